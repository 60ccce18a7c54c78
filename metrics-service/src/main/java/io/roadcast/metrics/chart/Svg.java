package io.roadcast.metrics.chart;

import org.apache.commons.text.StringEscapeUtils;

/** Writes an SVG document and escapes all its text. It uses no ids and no styles, so many can share a page. */
final class Svg {

    static final String INK = "#1b1f24";

    private static final String[] TENTHS = {"", ".1", ".2", ".3", ".4", ".5", ".6", ".7", ".8", ".9"};

    private final StringBuilder xml = new StringBuilder();

    Svg(double widthPx, double heightPx, String title) {
        open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "width",
                widthPx,
                "height",
                heightPx,
                "viewBox",
                "0 0 " + number(widthPx) + " " + number(heightPx),
                "role",
                "img",
                "font-family",
                "Helvetica, Arial, Liberation Sans, sans-serif",
                "font-size",
                Lettering.SIZE_PX,
                "fill",
                INK);
        element("title", title);
        empty("rect", "width", widthPx, "height", heightPx, "fill", "#fff");
    }

    /** @param attributes names and values in turn; an empty value is left out */
    void open(String tag, Object... attributes) {
        begin(tag, attributes).append(">\n");
    }

    void close(String tag) {
        xml.append("</").append(tag).append(">\n");
    }

    void empty(String tag, Object... attributes) {
        begin(tag, attributes).append("/>\n");
    }

    void text(double xPx, double yPx, String anchor, String text) {
        element("text", text, "x", xPx, "y", yPx, "text-anchor", anchor);
    }

    void turnedText(double xPx, double yPx, int degrees, String anchor, String text) {
        element(
                "text",
                text,
                "transform",
                "translate(" + pair(xPx, yPx) + ") rotate(" + degrees + ")",
                "text-anchor",
                anchor);
    }

    void stroke(CharSequence path, String colour, double widthPx) {
        empty("path", "d", path, "fill", "none", "stroke", colour, "stroke-width", widthPx);
    }

    String finish() {
        close("svg");
        return xml.toString();
    }

    static String line(double x1, double y1, double x2, double y2) {
        return "M" + pair(x1, y1) + "L" + pair(x2, y2);
    }

    static String box(double x1, double y1, double x2, double y2) {
        return "M" + pair(x1, y1) + "H" + number(x2) + "V" + number(y2) + "H" + number(x1) + "z";
    }

    static String pair(double x, double y) {
        return number(x) + " " + number(y);
    }

    static String number(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        return (value < 0 && tenths > 0 ? "-" : "") + tenths / 10 + TENTHS[(int) (tenths % 10)];
    }

    private void element(String tag, String text, Object... attributes) {
        begin(tag, attributes).append('>').append(StringEscapeUtils.escapeXml10(text));
        close(tag);
    }

    private StringBuilder begin(String tag, Object... attributes) {
        xml.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            String value = attributes[i + 1] instanceof Double real ? number(real) : attributes[i + 1].toString();
            if (!value.isEmpty()) {
                // Paths are long, and hold only numbers.
                String escaped = attributes[i].equals("d") ? value : StringEscapeUtils.escapeXml10(value);
                xml.append(' ')
                        .append(attributes[i])
                        .append("=\"")
                        .append(escaped)
                        .append('"');
            }
        }
        return xml;
    }
}
