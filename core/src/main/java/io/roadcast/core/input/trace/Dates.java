package io.roadcast.core.input.trace;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one file. Only the days between them count, so a first date need not be understood at once. */
final class Dates {

    private static final int MONTHS_A_YEAR = 12;
    private static final List<String> MONTHS =
            List.of("january february march april may june july august september october november december".split(" "));
    private static final Pattern WITH_MONTH_NAME = Pattern.compile(
            "(?:(?<before>\\d\\d?)[- ])?(?<month>[A-Za-z]{3,9})\\.?(?: (?<after>\\d\\d?),?)?[- ](?<year>\\d{4})");

    /** A date's three numbers as written, and the mark between them. */
    record Written(String first, String mark, String middle, String last) {

        private boolean yearIsFirst() {
            return first.length() == 4;
        }

        private LocalDate in(Order order) {
            int head = Integer.parseInt(first);
            int centre = Integer.parseInt(middle);
            int tail = Integer.parseInt(last);
            if (yearIsFirst()) {
                return LocalDate.of(head, centre, tail);
            }
            return order == Order.DAY_FIRST ? LocalDate.of(tail, centre, head) : LocalDate.of(tail, head, centre);
        }

        private Order provenOrder() {
            if (last.length() != 4) {
                return Order.UNKNOWN;
            }
            if (mark.equals(".") || Integer.parseInt(first) > MONTHS_A_YEAR) {
                return Order.DAY_FIRST;
            }
            return Integer.parseInt(middle) > MONTHS_A_YEAR ? Order.MONTH_FIRST : Order.UNKNOWN;
        }
    }

    private enum Order {
        UNKNOWN,
        DAY_FIRST,
        MONTH_FIRST
    }

    private final Problems problems;
    private Order order = Order.UNKNOWN;
    private @Nullable Written first;
    private int firstLine;

    Dates(Problems problems) {
        this.problems = problems;
    }

    /** Rewrites a leading date such as 13 May 2024, 13-May-2024 or May 13, 2024 with the year first. */
    static String inDigits(String text) {
        Matcher date = WITH_MONTH_NAME.matcher(text);
        if (!date.lookingAt() || (date.group("before") == null) == (date.group("after") == null)) {
            return text;
        }
        String day = date.group(date.group("before") == null ? "after" : "before");
        for (int month = 0; month < MONTHS_A_YEAR; month++) {
            if (MONTHS.get(month).startsWith(date.group("month").toLowerCase(Locale.ROOT))) {
                return date.group("year") + "-" + (month + 1) + "-" + day + text.substring(date.end());
            }
        }
        return text;
    }

    /**
     * The days since the file's first date.
     *
     * @throws java.time.DateTimeException if there is no such date, in the order that the file has shown
     */
    long day(Written date, String cell) {
        if (first == null) {
            first = date;
            firstLine = problems.line();
        }
        order = order == Order.UNKNOWN ? date.provenOrder() : order;
        if (isKnown(first) && isKnown(date)) {
            return ChronoUnit.DAYS.between(first.in(order), date.in(order));
        }
        if (!date.equals(first)) {
            throw problems.inCell(
                    Column.TIME,
                    cell,
                    "has another date than line " + firstLine + ", and the order of day and month is ambiguous; write"
                            + " the year first, as in " + TimeColumn.EXAMPLE);
        }
        return 0;
    }

    private boolean isKnown(Written date) {
        return date.yearIsFirst() || (order != Order.UNKNOWN && date.last().length() == 4);
    }
}
