package io.roadcast.core.input.sumo;

import io.roadcast.api.Point;
import io.roadcast.core.BadInputException;
import io.roadcast.core.input.scenario.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/**
 * An XML element with all that is in it. It remembers what was asked of it, so that the rest can be named as not
 * modelled. Letter case does not matter in the names of elements and attributes, and a blank attribute is absent.
 */
final class Element {

    private static final int[] SECONDS_OF_FIELD = {1, 60, 3600, 86_400};

    private final String tag;
    private final String kind;
    private final Place place;
    private final String[] names;
    private final String[] values;
    private final boolean[] asked;
    private final List<Element> children = new ArrayList<>();
    private String content = "";
    private boolean visited;

    Element(String tag, Place place, String[] names, String[] values) {
        this.tag = tag;
        this.kind = tag.toLowerCase(Locale.ROOT);
        this.place = place;
        this.names = names;
        this.values = values;
        asked = new boolean[names.length];
    }

    /** Its name as written. */
    String tag() {
        return tag;
    }

    /** Its name in lower case. */
    String kind() {
        return kind;
    }

    Place place() {
        return place;
    }

    List<Element> children() {
        return children;
    }

    List<Element> children(String ofKind) {
        return children.stream().filter(child -> child.kind.equals(ofKind)).toList();
    }

    /** The first text between its tags. */
    String content() {
        return content;
    }

    void offerContent(String text) {
        content = content.isEmpty() ? text.strip() : content;
    }

    boolean wasVisited() {
        return visited;
    }

    List<String> unaskedAttributes() {
        List<String> unasked = new ArrayList<>();
        for (int index = 0; index < names.length; index++) {
            if (!asked[index]) {
                unasked.add(names[index]);
            }
        }
        return unasked;
    }

    String text(String name, String otherwise) {
        visited = true;
        for (int index = 0; index < names.length; index++) {
            if (names[index].equalsIgnoreCase(name)) {
                asked[index] = true;
                return values[index].isBlank() ? otherwise : values[index].strip();
            }
        }
        return otherwise;
    }

    String text(String name) {
        String text = text(name, "");
        if (text.isEmpty()) {
            throw fault("has no " + name);
        }
        return text;
    }

    boolean has(String name) {
        return !text(name, "").isEmpty();
    }

    String keyword(String name, String otherwise) {
        return text(name, otherwise).toLowerCase(Locale.ROOT);
    }

    List<String> words(String name) {
        return List.of(StringUtils.split(text(name, "")));
    }

    boolean flag(String name) {
        return switch (keyword(name, "false")) {
            case "true", "1", "yes", "on", "x", "t" -> true;
            case "false", "0", "no", "off", "-", "f" -> false;
            default -> throw expected(name, "true or false");
        };
    }

    double number(String name, double least, double most) {
        double number = parse(text(name));
        if (number >= least && number <= most) {
            return number;
        }
        throw expected(name, "a number from " + plain(least) + " to " + plain(most));
    }

    double number(String name, double least, double most, double otherwise) {
        return has(name) ? number(name, least, most) : otherwise;
    }

    int whole(String name, int least, int most) {
        double number = parse(text(name));
        if (number >= least && number <= most && number == Math.rint(number)) {
            return (int) number;
        }
        throw expected(name, "a whole number from " + least + " to " + most);
    }

    double coordinateM(String name) {
        return number(name, -Limits.COORDINATE_M, Limits.COORDINATE_M);
    }

    /** Seconds or [days:]hours:minutes:seconds, to the millisecond as in SUMO. It may be negative. */
    long signedTimeMs(String name) {
        String text = text(name);
        boolean negative = text.startsWith("-");
        String[] fields = StringUtils.splitPreserveAllTokens(text.substring(negative ? 1 : 0), ':');
        double seconds = fields.length == 1 || fields.length == 3 || fields.length == 4 ? 0 : Double.NaN;
        for (int field = 0; field < fields.length && !Double.isNaN(seconds); field++) {
            seconds += parse(fields[fields.length - 1 - field]) * SECONDS_OF_FIELD[field];
        }
        if (seconds >= 0 && seconds <= Limits.TIME_S) {
            return Math.round(seconds * 1000) * (negative ? -1 : 1);
        }
        throw expected(name, "seconds up to " + plain(Limits.TIME_S) + ", or hours:minutes:seconds");
    }

    long timeMs(String name) {
        long timeMs = signedTimeMs(name);
        if (timeMs < 0) {
            throw expected(name, "a time that is not negative");
        }
        return timeMs;
    }

    long timeMs(String name, long otherwiseMs) {
        return has(name) ? timeMs(name) : otherwiseMs;
    }

    /** Heights are dropped. */
    List<Point> points(String name) {
        List<Point> points = new ArrayList<>();
        for (String word : words(name)) {
            String[] parts = StringUtils.splitPreserveAllTokens(word, ',');
            Point point = parts.length == 2 || parts.length == 3 ? new Point(parse(parts[0]), parse(parts[1])) : null;
            if (point == null || !isCoordinate(point.xM()) || !isCoordinate(point.yM())) {
                throw fault("has " + Place.quoted(word) + " in its " + name + ", expected x,y or x,y,z");
            }
            points.add(point);
        }
        return points;
    }

    private static boolean isCoordinate(double valueM) {
        return Math.abs(valueM) <= Limits.COORDINATE_M;
    }

    /** Not a number, for text that is none. */
    static double parse(String text) {
        String number = text.strip().replace(',', '.');
        try {
            // Java would also take "5d" and "Infinity".
            boolean plain = !number.isEmpty() && !Character.isLetter(number.charAt(number.length() - 1));
            return plain ? Double.parseDouble(number) : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static String plain(double number) {
        return number == Math.rint(number) ? Long.toString((long) number) : Double.toString(number);
    }

    BadInputException expected(String name, String expected) {
        return fault("has " + name + "=" + Place.quoted(text(name, "")) + ", expected " + expected);
    }

    /** For a name that nothing has, with the nearest that something does. */
    BadInputException unknown(String what, String name, Set<String> known) {
        return fault("names the unknown " + what + " " + Place.quoted(name)
                + Names.suggestion(name, known.stream().sorted().toList()));
    }

    /** Registers something under this element's id, which must be new. */
    <T> void define(Map<String, T> known, T value) {
        if (known.putIfAbsent(text("id"), value) != null) {
            throw fault("has an id that is already taken");
        }
    }

    /** The cause continues a sentence that starts with this element. */
    BadInputException fault(String cause) {
        return place.fault("<" + tag + "> " + (has("id") ? Place.quoted(text("id")) + " " : "") + cause);
    }
}
