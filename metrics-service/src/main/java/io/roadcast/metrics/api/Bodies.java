package io.roadcast.metrics.api;

import io.roadcast.core.BadInputException;
import io.roadcast.core.input.TextFiles;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.util.WebUtils;

/** Reads a file from a request: its whole body, whatever the content type, or the part called {@code file}. */
final class Bodies {

    private static final int BUFFER_BYTES = 1 << 16;

    private Bodies() {}

    /** Curl calls any body a form. Tomcat would use it up in search of parameters, unless its stream is taken first. */
    static void keepRaw(HttpServletRequest request) throws IOException {
        if (!String.valueOf(request.getContentType()).toLowerCase(Locale.ROOT).startsWith("multipart/")) {
            request.getInputStream();
        }
    }

    static Optional<MultipartFile> part(HttpServletRequest request) {
        return Optional.ofNullable(WebUtils.getNativeRequest(request, MultipartHttpServletRequest.class))
                .map(parts -> Optional.ofNullable(parts.getFile("file"))
                        .orElseThrow(() -> new BadInputException(
                                "expected a file in a part called \"file\", as with curl -F file=@NAME")));
    }

    static byte[] bytes(HttpServletRequest request, String what, long maxBytes) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        copy(request, what, maxBytes, body);
        return body.toByteArray();
    }

    /** In any encoding that a file may have. */
    static String text(HttpServletRequest request, String what, long maxBytes) throws IOException {
        Path file = Files.createTempFile("roadcast-body-", null);
        try (Reader reader =
                TextFiles.open(Files.write(file, bytes(request, what, maxBytes)), maxBytes, warning -> {})) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (BadInputException e) {
            throw new BadInputException(String.valueOf(e.getMessage()).replace(file.toString(), what), e);
        } finally {
            Files.delete(file);
        }
    }

    /** Returns the number of bytes copied. */
    static long copy(HttpServletRequest request, String what, long maxBytes, OutputStream out) throws IOException {
        Optional<MultipartFile> part = part(request);
        refuseAbove(maxBytes, part.map(MultipartFile::getSize).orElseGet(request::getContentLengthLong), what);
        try (InputStream in = part.isPresent() ? part.get().getInputStream() : request.getInputStream()) {
            byte[] buffer = new byte[BUFFER_BYTES];
            long total = 0;
            for (int count = read(in, buffer); count >= 0; count = read(in, buffer)) {
                total += count;
                refuseAbove(maxBytes, total, what);
                out.write(buffer, 0, count);
            }
            return total;
        }
    }

    private static int read(InputStream in, byte[] buffer) {
        try {
            return in.read(buffer);
        } catch (IOException e) {
            throw new BadInputException("the request's body was cut short", e);
        }
    }

    private static void refuseAbove(long maxBytes, long bytes, String what) {
        if (bytes > maxBytes) {
            throw new Refusal(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "the " + what + " is larger than the limit of " + maxBytes + " bytes");
        }
    }
}
