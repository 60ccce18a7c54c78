package io.roadcast.metrics.api;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.regex.Pattern;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;

/** Decides who may use the API, before any body is read. Whatever is not listed as open is guarded. */
@Component
final class Gate extends OncePerRequestFilter {

    /** Matched against the raw path, so it allows no escapes and no dot segments. */
    private static final Pattern OPEN = Pattern.compile(
            "/|/console/" + Console.FILE
                    + "|/actuator/(prometheus|health(/\\w+)?)|/v3/api-docs(\\.yaml|/swagger-config)?|/swagger-ui(\\.html|/\\w[\\w.-]*)");

    private static final Pattern LOOPBACK_HOST =
            Pattern.compile("(?i)localhost\\.?|127(\\.\\d{1,3}){3}|\\[(::1|0(:0){6}:1)]");
    private static final String BEARER = "Bearer ";

    private final ApiSettings settings;
    private final RateLimit rate;
    private final HandlerExceptionResolver problems;

    Gate(ApiSettings settings, @Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        this.settings = settings;
        this.problems = problems;
        rate = new RateLimit(settings.requestsPerSecond());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("X-Frame-Options", "DENY");
        try {
            if (!OPEN.matcher(request.getRequestURI()
                            .substring(request.getContextPath().length()))
                    .matches()) {
                checkOrigin(request);
                checkRate(request);
                checkCaller(request);
            }
        } catch (Refusal refusal) {
            problems.resolveException(request, response, null, refusal);
            return;
        }
        Bodies.keepRaw(request);
        chain.doFilter(request, response);
    }

    private static void checkOrigin(HttpServletRequest request) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        String site = request.getHeader("Sec-Fetch-Site");
        // The scheme is left out, because a proxy in front may be the one that speaks TLS.
        boolean otherOrigin = origin != null
                && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader(HttpHeaders.HOST));
        if (otherOrigin || (site != null && !site.equals("same-origin") && !site.equals("none"))) {
            throw new Refusal(HttpStatus.FORBIDDEN, "a page on another origin may not use this API");
        }
    }

    private void checkRate(HttpServletRequest request) {
        if (!rate.allows(request.getRemoteAddr(), System.nanoTime())) {
            throw new Refusal(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "too many requests: the limit is " + settings.requestsPerSecond() + " a second");
        }
    }

    private void checkCaller(HttpServletRequest request) {
        if (settings.token().isEmpty()) {
            // A page whose name has been pointed at this machine is of its own origin, but its name gives it away.
            String host = Objects.requireNonNullElse(request.getHeader(HttpHeaders.HOST), "localhost");
            if (!LOOPBACK_HOST.matcher(host.replaceFirst(":\\d+$", "")).matches()) {
                throw new Refusal(
                        HttpStatus.FORBIDDEN,
                        "with no ROADCAST_API_TOKEN set, the API answers only as localhost or 127.0.0.1, and not as "
                                + host);
            }
            return;
        }
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header == null || !header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            throw new Refusal(
                    HttpStatus.UNAUTHORIZED,
                    "this server needs its token: send the header \"Authorization: Bearer TOKEN\", with the value of ROADCAST_API_TOKEN");
        }
        // The time that this takes depends only on the length of what was sent.
        byte[] sent = header.substring(BEARER.length()).strip().getBytes(StandardCharsets.ISO_8859_1);
        if (!MessageDigest.isEqual(sent, settings.token().getBytes(StandardCharsets.UTF_8))) {
            throw new Refusal(HttpStatus.UNAUTHORIZED, "the token is wrong: expected the server's ROADCAST_API_TOKEN");
        }
    }
}
