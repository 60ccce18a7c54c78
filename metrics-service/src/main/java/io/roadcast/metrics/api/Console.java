package io.roadcast.metrics.api;

import io.roadcast.metrics.page.Page;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;

/** Serves the console's files. They hold no data, so they need no token. */
@Controller
final class Console {

    /** Matched against a raw path, so it allows no escapes and no dot segments. */
    static final String FILE = "[a-z][a-z-]*\\.(?:js|css|json|yaml)";

    private static final String FOLDER = "io/roadcast/metrics/console/";
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html",
            "js",
            "text/javascript",
            "css",
            "text/css",
            "json",
            "application/json",
            "yaml",
            "text/plain");
    /** A report in a frame is bound by this too, so it allows a report's own style and script. */
    private static final String POLICY = "default-src 'none'; connect-src 'self'; frame-src blob:; img-src data:;"
            + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'; style-src 'self' " + Page.STYLE_HASH
            + "; script-src 'self' " + Page.SCRIPT_HASH;

    private final ApiSettings settings;

    Console(ApiSettings settings) {
        this.settings = settings;
    }

    @GetMapping("/console/access.json")
    @ResponseBody
    Map<String, Boolean> getAccess() {
        return Map.of("needsToken", !settings.token().isEmpty());
    }

    @GetMapping("/")
    void getPage(HttpServletResponse response) throws IOException {
        getFile("index.html", response);
    }

    @GetMapping("/console/{name:" + FILE + "}")
    void getFile(@PathVariable String name, HttpServletResponse response) throws IOException {
        ClassPathResource file = new ClassPathResource(FOLDER + name, Console.class.getClassLoader());
        if (!file.exists()) {
            throw new Refusal(HttpStatus.NOT_FOUND, "the console has no file " + name);
        }
        response.setHeader("Content-Security-Policy", POLICY);
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-cache");
        response.setContentType(TYPES.get(name.substring(name.lastIndexOf('.') + 1)) + ";charset=UTF-8");
        response.getOutputStream().write(file.getContentAsByteArray());
    }
}
