package io.roadcast.metrics.api;

import io.roadcast.core.BadInputException;
import io.roadcast.metrics.control.BusyException;
import io.roadcast.metrics.control.UnavailableException;
import io.roadcast.metrics.store.ConflictException;
import io.roadcast.metrics.store.Faults;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.Optional;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** Turns every fault into an RFC 9457 problem whose detail names the cause. */
@RestControllerAdvice
final class Problems {

    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);
    private static final Map<Class<? extends Exception>, HttpStatus> STATUSES = Map.of(
            BadInputException.class,
            HttpStatus.BAD_REQUEST,
            ConflictException.class,
            HttpStatus.CONFLICT,
            BusyException.class,
            HttpStatus.TOO_MANY_REQUESTS,
            UnavailableException.class,
            HttpStatus.SERVICE_UNAVAILABLE);

    private final ApiSettings settings;

    Problems(ApiSettings settings) {
        this.settings = settings;
    }

    @ExceptionHandler
    ResponseEntity<ProblemDetail> answer(Exception fault, HttpServletResponse response) throws Exception {
        if (response.isCommitted()) {
            // The server then breaks the connection, so that half a file cannot pass for a whole one.
            throw fault;
        }
        response.resetBuffer();
        ProblemDetail problem = problemOf(fault);
        HttpHeaders headers = new HttpHeaders();
        if (fault instanceof ErrorResponse known) {
            headers.addAll(known.getHeaders());
        }
        switch (HttpStatus.valueOf(problem.getStatus())) {
            case UNAUTHORIZED -> headers.set(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
            case TOO_MANY_REQUESTS, SERVICE_UNAVAILABLE -> headers.set(HttpHeaders.RETRY_AFTER, "2");
            default -> {}
        }
        return ResponseEntity.status(problem.getStatus())
                .headers(headers)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(problem);
    }

    private ProblemDetail problemOf(Exception fault) {
        Optional<HttpStatus> own = statusOfOwn(fault);
        if (own.isPresent()) {
            return problem(own.get(), String.valueOf(fault.getMessage()));
        }
        if (fault instanceof MethodArgumentTypeMismatchException mismatch) {
            return problem(
                    HttpStatus.BAD_REQUEST,
                    mismatch.getName() + ": expected a whole number, found \"" + mismatch.getValue() + '"');
        }
        if (fault instanceof MaxUploadSizeExceededException) {
            return problem(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "the upload is larger than the limit of "
                            + settings.maxAssetSize().toBytes() + " bytes");
        }
        if (fault instanceof MultipartException) {
            return problem(HttpStatus.BAD_REQUEST, "the body is not the multipart form that its Content-Type says");
        }
        if (fault instanceof InvalidParameterException) {
            return problem(HttpStatus.BAD_REQUEST, "the query cannot be decoded: expected percent-encoded UTF-8");
        }
        if (fault instanceof NoResourceFoundException) {
            return problem(HttpStatus.NOT_FOUND, "there is no such route. They are listed at /swagger-ui.html");
        }
        if (fault instanceof ErrorResponse known) {
            return known.getBody();
        }
        if (Faults.isDatabaseTrouble(fault)) {
            LOG.warn("A request found the database away: {}", Faults.describe(fault));
            return problem(HttpStatus.SERVICE_UNAVAILABLE, "the database is not answering. Try again shortly");
        }
        LOG.error("A request failed", fault);
        return problem(HttpStatus.INTERNAL_SERVER_ERROR, "metrics-service failed, and its log has the cause");
    }

    /** For the exceptions whose messages are written for users. */
    private static Optional<HttpStatus> statusOfOwn(Exception fault) {
        if (fault instanceof Refusal refusal) {
            return Optional.of(refusal.status);
        }
        return Optional.ofNullable(STATUSES.get(fault.getClass()));
    }

    private static ProblemDetail problem(HttpStatus status, String detail) {
        return ProblemDetail.forStatusAndDetail(status, detail);
    }
}
