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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * A report: one HTML file that holds its own style and charts, and no script but the player of a recorded run.
 *
 * @param kind what it reports on, such as {@code run}
 * @param warning shown above all else, unless it is empty
 */
public record Page(
        String kind, String title, String about, String warning, List<Headline> headlines, List<Section> sections) {

    public static final String FILE = "report.html";

    private static final String STYLE = resource("page/page.css") + resource("console/player.css");

    /** The console's own modules, as one script. */
    private static final String SCRIPT = Stream.of(
                    "dom", "viewport", "painter", "playhead", "details", "player", "reel")
            .map(module -> resource("console/" + module + ".js").replaceAll("(?m)^(import [^;]*;\n|export )", ""))
            .collect(Collectors.joining());

    public static final String STYLE_HASH = hashOf(STYLE);
    public static final String SCRIPT_HASH = hashOf(SCRIPT);

    /** Allows the page's own style, player and empty icon, and nothing else. */
    public static final String POLICY = "default-src 'none'; style-src " + STYLE_HASH + "; script-src " + SCRIPT_HASH
            + "; img-src data:; base-uri 'none'; form-action 'none'";

    private static final Template TEMPLATE =
            Mustache.compiler().emptyStringIsFalse(true).compile(resource("page/page.mustache"));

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
        TEMPLATE.execute(this, Map.of("style", STYLE, "script", SCRIPT, "policy", POLICY), html);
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

    private static String hashOf(String text) {
        return "'sha256-" + Base64.getEncoder().encodeToString(DigestUtils.sha256(text)) + "'";
    }

    private static String resource(String name) {
        try (InputStream in =
                Objects.requireNonNull(Page.class.getResourceAsStream("/io/roadcast/metrics/" + name), name)) {
            // A browser hashes the style after it has made its line ends alike.
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
