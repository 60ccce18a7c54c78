package io.roadcast.metrics.page;

import io.roadcast.metrics.chart.Chart;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.Set;

/**
 * A picture on a page.
 *
 * @param name of its file, without the ending; cut down to what is safe on any file system
 * @param wide whether it takes a whole row
 */
public record Figure(String name, String title, String note, String svg, boolean wide) {

    static final String DATA_URL = "data:image/svg+xml;base64,";

    private static final int MAX_NAME_CHARS = 100;

    public Figure {
        name = name.replaceAll("(?<=[a-z])(?=[A-Z][a-z])", "-")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        name = name.isEmpty() ? "chart" : name;
    }

    public static Figure of(String name, Chart chart, String note) {
        return new Figure(name, chart.title(), note, chart.toSvg(), false);
    }

    /** Under a name of bounded length that is not among these, and is then added to them. */
    Figure namedApartFrom(Set<String> taken) {
        String stem = name.substring(0, Math.min(MAX_NAME_CHARS, name.length()));
        String free = stem;
        for (int number = 2; !taken.add(free); number++) {
            free = stem + "-" + number;
        }
        return new Figure(free, title, note, svg, wide);
    }

    String dataUrl() {
        return DATA_URL + Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8));
    }
}
