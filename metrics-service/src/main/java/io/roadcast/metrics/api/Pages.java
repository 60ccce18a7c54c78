package io.roadcast.metrics.api;

import io.roadcast.metrics.page.Page;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.springframework.http.MediaType;

/** Sends reports. They hold what users wrote and share an origin with the API, so no script but the player may run in one. */
final class Pages {

    private Pages() {}

    static void send(String html, HttpServletResponse response) throws IOException {
        byte[] bytes = html.getBytes(StandardCharsets.UTF_8);
        response.setHeader("Content-Security-Policy", Page.POLICY + "; frame-ancestors 'none'");
        response.setContentType(MediaType.TEXT_HTML_VALUE + ";charset=UTF-8");
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }
}
