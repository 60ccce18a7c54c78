package io.roadcast.core.input.trace;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers that simulators write, which have no units and no thousands separators. */
final class PlainNumbers {

    /** Three years. No trace lasts as long. */
    static final long END_OF_TIME_US = 100_000_000_000_000L;

    private static final int MAX_CHARS = 100;
    private static final Pattern NUMBER = Pattern.compile("[-+]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][-+]?[0-9]{1,3})?");
    private static final Pattern CLOCK =
            Pattern.compile("(?:([0-9]{1,4}):)?([0-9]{1,5}):([0-5]?[0-9]):([0-5]?[0-9](?:\\.[0-9]{1,18})?)");

    private final Problems problems;
    private String lastTime = "0";
    private long lastUs;

    PlainNumbers(Problems problems) {
        this.problems = problems;
    }

    double coordinate(String what, String text) {
        return within(
                what, text, -TraceDraft.MAX_COORDINATE_M, TraceDraft.MAX_COORDINATE_M, "at most 100000 km from 0");
    }

    double within(String what, String text, double min, double max, String expected) {
        double value = Decimals.parse(plain(what, text));
        if (value < min || value > max) {
            throw problems.here(what + " " + Problems.quote(text) + " is out of range; expected " + expected);
        }
        return value;
    }

    /** Seconds, or SUMO's [days:]hours:minutes:seconds. */
    long timeUs(String text) {
        if (!text.equals(lastTime)) {
            Matcher clock = CLOCK.matcher(text.strip());
            BigDecimal seconds = clock.matches() ? secondsOf(clock) : new BigDecimal(plain("time", text));
            if (seconds.signum() < 0 || seconds.compareTo(TimeColumn.MAX_ELAPSED_SECONDS) >= 0) {
                throw problems.here("time " + Problems.quote(text)
                        + " is out of range; expected the seconds since the start, from 0 to three years");
            }
            lastUs = TimeColumn.toUs(seconds);
            lastTime = text;
        }
        return lastUs;
    }

    private static BigDecimal secondsOf(Matcher clock) {
        long days = clock.group(1) == null ? 0 : Long.parseLong(clock.group(1));
        long minutes = (days * 24 + Long.parseLong(clock.group(2))) * 60 + Long.parseLong(clock.group(3));
        return new BigDecimal(clock.group(4)).add(BigDecimal.valueOf(minutes * 60));
    }

    private String plain(String what, String text) {
        if (text.length() <= MAX_CHARS && isSimple(text)) {
            return text;
        }
        String number = Cells.trim(text);
        if (number.length() > MAX_CHARS || !NUMBER.matcher(number).matches()) {
            throw problems.here(what + " " + Problems.quote(text) + " is not a number; expected one such as 12.5");
        }
        return number.replace(',', '.');
    }

    /** Nearly all are, and the pattern would double the time to read a file. */
    private static boolean isSimple(String text) {
        int digits = 0;
        int points = 0;
        for (int at = text.startsWith("-") ? 1 : 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                digits++;
            } else if (c != '.' || ++points > 1) {
                return false;
            }
        }
        return digits > 0;
    }
}
