package io.roadcast.metrics.page;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * A report: one HTML file that holds its own style and charts, and has no script.
 *
 * @param kind what it reports on, such as {@code run}
 * @param warning shown above all else, unless it is empty
 */
public record Page(
        String kind, String title, String about, String warning, List<Headline> headlines, List<Section> sections) {

    public static final String FILE = "report.html";

    private static final String STYLE = resource("page.css");

    /** Allows the page's own style and its empty icon, and nothing else. */
    public static final String POLICY =
            "default-src 'none'; style-src 'sha256-" + Base64.getEncoder().encodeToString(DigestUtils.sha256(STYLE))
                    + "'; img-src data:; base-uri 'none'; form-action 'none'";

    private static final Template TEMPLATE =
            Mustache.compiler().emptyStringIsFalse(true).compile(resource("page.mustache"));

    /** A user's text cannot look like this, because its quotes are escaped. */
    private static final Pattern DOWNLOAD = Pattern.compile(
            "<a download=\"([a-z0-9-]+\\.svg)\" href=\"" + Pattern.quote(Figure.DATA_URL) + "([A-Za-z0-9+/=]*)\">");

    public record Headline(String name, String value, String detail) {}

    public Page {
        sections = sections.stream().filter(section -> !section.isEmpty()).toList();
        Set<String> names = new HashSet<>();
        sections.forEach(section -> section.figures.replaceAll(figure -> figure.namedApartFrom(names)));
    }

    public String toHtml() {
        StringWriter html = new StringWriter();
        TEMPLATE.execute(this, Map.of("style", STYLE, "policy", POLICY), html);
        return html.toString();
    }

    /** The files of a page, by path: each chart that it offers for download, and last the page itself. */
    public static Map<String, String> filesOf(String html) {
        Map<String, String> files = new LinkedHashMap<>();
        DOWNLOAD.matcher(html)
                .results()
                .forEach(link -> files.put(
                        "charts/" + link.group(1),
                        new String(Base64.getDecoder().decode(link.group(2)), StandardCharsets.UTF_8)));
        files.put(FILE, html);
        return files;
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            // A browser hashes the style after it has made its line ends alike.
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
