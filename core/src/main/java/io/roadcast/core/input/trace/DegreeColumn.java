package io.roadcast.core.input.trace;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a latitude or longitude: signed or with a hemisphere's letter, in decimals or in minutes and seconds. */
final class DegreeColumn {

    private static final String PART = "([0-9]{1,2}(?:[.,][0-9]{1,18})?)";
    private static final Pattern SEXAGESIMAL = Pattern.compile(
            "([-+]?)([0-9]{1,3})\\h*[°º]\\h*" + PART + "\\h*['′’]?(?:(?<![0-9])\\h*" + PART + "\\h*(?:[\"″”]|'')?)?");

    private final Column column;
    private final NumberColumn numbers;
    private final Problems problems;
    private final int maxDeg;
    private final String positive;
    private final String negative;

    DegreeColumn(Column column, NumberColumn numbers, Problems problems) {
        this.column = column;
        this.numbers = numbers;
        this.problems = problems;
        maxDeg = column == Column.LAT ? 90 : 180;
        positive = column == Column.LAT ? "N" : "E";
        negative = column == Column.LAT ? "S" : "W";
    }

    /** Takes the letter from a column of its own, or null if there is no such column. */
    double read(String cell, @Nullable String hemisphereCell) {
        String number = cell;
        String letter = hemisphereCell;
        int last = cell.length() - 1;
        if (last > 0 && isHemisphere(cell.charAt(0)) && endsLetter(cell.charAt(1))) {
            letter = cell.substring(0, 1);
            number = Cells.trim(cell.substring(1));
        } else if (last > 0 && isHemisphere(cell.charAt(last)) && endsLetter(cell.charAt(last - 1))) {
            letter = cell.substring(last);
            number = Cells.trim(cell.substring(0, last));
        }
        double deg = degrees(number);
        if (Math.abs(deg) > maxDeg) {
            boolean nmea = Math.abs(deg) > 360 && Math.abs(deg) <= 100 * maxDeg;
            throw problems.inCell(
                    column,
                    cell,
                    "is out of range; expected -" + maxDeg + " to " + maxDeg + " degrees"
                            + (nmea ? ", so convert degrees and minutes that are run together as in NMEA" : ""));
        }
        return letter == null || (letter.isEmpty() && deg <= 0)
                ? deg
                : signed(deg, letter.toUpperCase(Locale.ROOT), cell);
    }

    /** Some loggers write both the sign and the letter. */
    private double signed(double deg, String letter, String cell) {
        if (letter.equals(negative)) {
            return deg == 0 ? 0 : -Math.abs(deg);
        }
        if (!letter.equals(positive)) {
            throw problems.inCell(
                    column,
                    cell,
                    "has the hemisphere " + Problems.quote(letter) + "; expected " + positive + " or " + negative
                            + ", and lat and lon not swapped");
        }
        if (deg < 0) {
            throw problems.inCell(column, cell, "is negative, but has the hemisphere " + positive);
        }
        return deg;
    }

    private double degrees(String number) {
        if (number.indexOf('°') >= 0 || number.indexOf('º') >= 0) {
            Matcher parts = SEXAGESIMAL.matcher(number);
            if (parts.matches()) {
                double minutes = Decimals.parse(parts.group(3).replace(',', '.'));
                double seconds = parts.group(4) == null
                        ? 0
                        : Decimals.parse(parts.group(4).replace(',', '.'));
                if (minutes >= 60 || seconds > 60) {
                    throw problems.inCell(column, number, "has more than 59 minutes or seconds");
                }
                double deg = Integer.parseInt(parts.group(2)) + minutes / 60 + seconds / 3600;
                return parts.group(1).equals("-") ? -deg : deg;
            }
        }
        return numbers.measure(number, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "degrees");
    }

    /** Keeps words such as NaN and n/a whole. */
    private static boolean endsLetter(char neighbour) {
        return !Character.isLetter(neighbour) && neighbour != '/';
    }

    private static boolean isHemisphere(char c) {
        return "NSEWnsew".indexOf(c) >= 0;
    }
}
