package io.roadcast.api;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as typed, and the word after it.
 *
 * @param unit empty if there is none
 */
record Numeral(BigDecimal number, String unit) {

    /** With the three-digit exponent, this keeps exact arithmetic cheap. */
    private static final int MAX_LENGTH = 100;

    private static final Pattern SHAPE = Pattern.compile(
            "([+-]?(?:(?:\\d{1,3}(?:[ _]\\d{3})+|\\d+)(?:[.,]\\d+|\\.)?|[.,]\\d+)(?:e[+-]?\\d{1,3})?) ?([a-z%][a-z/ ]*)?");
    private static final Pattern THOUSANDS_COMMA = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}(?!\\d)");
    private static final Pattern THOUSANDS_POINT = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");

    /** Splits a text. {@code count} says that it counts things, which makes {@code 10.000} doubtful too. */
    static Numeral parse(String text, String expected, boolean count) {
        String tidy = Spelling.tidy(text);
        if (THOUSANDS_COMMA.matcher(tidy).lookingAt()
                || (count && THOUSANDS_POINT.matcher(tidy).matches())) {
            throw new IllegalArgumentException('"' + text + "\" is ambiguous: write thousands with no separator"
                    + (count ? "" : ", and decimals with a point"));
        }
        Matcher parts = SHAPE.matcher(tidy);
        if (tidy.length() > MAX_LENGTH || !parts.matches()) {
            throw new IllegalArgumentException(Spelling.mismatch(expected, text));
        }
        String digits = parts.group(1).replace(',', '.').replace(" ", "").replace("_", "");
        return new Numeral(new BigDecimal(digits), parts.group(2) == null ? "" : parts.group(2));
    }

    /** The shortest plain spelling, or one with an exponent if that would be very long. */
    static String write(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        return Math.abs(bare.scale()) > 24 ? bare.toString() : bare.toPlainString();
    }
}
