package io.roadcast.core.input.trace;

import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads times as microseconds, without passing through floating point. All rows must use one kind of time. */
final class TimeColumn {

    private static final long US_PER_SECOND = 1_000_000;
    private static final int US_DIGITS = 6;
    private static final int MAX_RECENT = 1 << 14;
    private static final long SPREADSHEET_1982 = 30_000;
    private static final long SPREADSHEET_2091 = 70_000;
    private static final String EXAMPLE = "2024-05-01T12:00:00Z";

    /** Three years. No trace lasts as long, so a larger number is no time since its start. */
    private static final BigDecimal MAX_ELAPSED_SECONDS = BigDecimal.valueOf(100_000_000);

    // From 1989 to 2103: so narrow that an epoch time's size shows its unit, and 20240501120000 passes for none.
    private static final BigDecimal MIN_EPOCH_SECONDS = BigDecimal.valueOf(600_000_000);
    private static final BigDecimal MAX_EPOCH_SECONDS = BigDecimal.valueOf(4_200_000_000L);
    private static final List<Unit> EPOCH_UNITS =
            List.of(Unit.SECOND, Unit.MILLISECOND, Unit.MICROSECOND, Unit.NANOSECOND);

    private static final Pattern DATE_TIME = Pattern.compile(
            "(?<date>(?<first>\\d{1,4})(?<mark>[-/.])(?<middle>\\d\\d?)\\k<mark>(?<last>\\d{1,4}))(?:T|,?\\h+)"
                    + "(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?<fraction>[.,]\\d{1,18})?)?"
                    + "\\h*(?<half>[AP]M)?\\h*(?<utc>Z|UTC|GMT)?(?<offset>[-+]\\d\\d(?::?\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);

    private static final String ELAPSED = "a time since the start";

    private final NumberColumn numbers;
    private final Problems problems;
    private final Matcher dateTime = DATE_TIME.matcher("");

    /** Vehicles mostly share their times, so few cells need parsing. */
    private final Object2LongOpenHashMap<String> recentUs = new Object2LongOpenHashMap<>();

    private String kind = "";
    private int firstLine;
    private String onlyDate = "";
    private long latestUs = Long.MIN_VALUE;
    private long earliestUs = Long.MAX_VALUE;

    TimeColumn(NumberColumn numbers, Problems problems) {
        this.numbers = numbers;
        this.problems = problems;
    }

    long read(String cell) {
        long us = recentUs.getOrDefault(cell, Long.MIN_VALUE);
        if (us == Long.MIN_VALUE) {
            us = cell.indexOf(':') >= 0 ? readDateTime(cell) : readNumber(cell);
            earliestUs = Math.min(earliestUs, us);
            latestUs = Math.max(latestUs, us);
            if (recentUs.size() == MAX_RECENT) {
                recentUs.clear();
            }
            recentUs.put(cell, us);
        }
        return us;
    }

    /** The time read that is 0 in the simulation. Known once all rows are read. */
    long originUs() {
        return kind.equals(ELAPSED) ? 0 : earliestUs;
    }

    /** A spreadsheet keeps a date as days since 1900. Read as seconds, a whole day's trace is over in one. */
    void refuseSpreadsheetDates() {
        boolean bare = kind.equals(ELAPSED) && numbers.unit() == Unit.UNSTATED;
        long days = earliestUs / US_PER_SECOND;
        if (bare && days > SPREADSHEET_1982 && days < SPREADSHEET_2091 && latestUs - earliestUs < US_PER_SECOND) {
            throw problems.at(
                    firstLine,
                    "times near " + days + " look like a spreadsheet's dates, in days; format them as " + EXAMPLE
                            + " or, if they are seconds, name the column time_s");
        }
    }

    private long readNumber(String cell) {
        BigDecimal value = numbers.exact(cell);
        if (value.signum() < 0) {
            throw problems.inCell(Column.TIME, cell, "is negative; shift the times so that they start at 0");
        }
        BigDecimal seconds = numbers.unit().toSeconds(value);
        if (seconds.compareTo(MAX_ELAPSED_SECONDS) < 0) {
            useKind(ELAPSED, cell);
            return toUs(seconds);
        }
        for (Unit unit : numbers.unit() == Unit.UNSTATED ? EPOCH_UNITS : List.of(numbers.unit())) {
            seconds = unit.toSeconds(value);
            if (seconds.compareTo(MIN_EPOCH_SECONDS) >= 0 && seconds.compareTo(MAX_EPOCH_SECONDS) <= 0) {
                useKind("an epoch time in " + unit.symbol(), cell);
                return toUs(seconds);
            }
        }
        throw problems.inCell(
                Column.TIME,
                cell,
                "is too large for a time since the start, and is no epoch time from 1989 to 2103; name its unit in the"
                        + " header, as in time_ms, or write it as " + EXAMPLE);
    }

    private long readDateTime(String cell) {
        if (!dateTime.reset(cell).matches()) {
            throw problems.inCell(
                    Column.TIME, cell, "is not understood; expected seconds, or a date and time such as " + EXAMPLE);
        }
        String offset = dateTime.group("offset");
        boolean zoned = offset != null || dateTime.group("utc") != null;
        useKind(zoned ? "a date with a time zone" : "a date without a time zone", cell);
        String fraction = dateTime.group("fraction");
        try {
            ZoneOffset zone = offset == null ? ZoneOffset.UTC : ZoneOffset.of(offset);
            return date(cell).toEpochSecond(timeOfDay(), zone) * US_PER_SECOND
                    + (fraction == null ? 0 : toUs(new BigDecimal(fraction.replace(',', '.'))));
        } catch (DateTimeException e) {
            throw problems.inCell(Column.TIME, cell, "is no real date and time; expected one such as " + EXAMPLE);
        }
    }

    private LocalDate date(String cell) {
        boolean yearFirst = dateTime.group("first").length() == 4;
        boolean dayFirst =
                dateTime.group("mark").equals(".") && dateTime.group("last").length() == 4;
        if (!yearFirst && !dayFirst) {
            return undecidedDate(cell);
        }
        useDate("-", cell);
        return LocalDate.of(part(yearFirst ? "first" : "last"), part("middle"), part(yearFirst ? "last" : "first"));
    }

    /** Whether 01/02/2024 is in January or February does not matter while all rows have that date. */
    private LocalDate undecidedDate(String cell) {
        useDate(dateTime.group("date"), cell);
        return LocalDate.EPOCH;
    }

    private void useDate(String date, String cell) {
        if (!onlyDate.isEmpty() && !onlyDate.equals(date)) {
            throw problems.inCell(
                    Column.TIME,
                    cell,
                    "has another date than line " + firstLine + ", and the order of day and month is ambiguous; write"
                            + " the year first, as in " + EXAMPLE);
        }
        onlyDate = date;
    }

    private LocalTime timeOfDay() {
        int hour = part("hour");
        String half = dateTime.group("half");
        if (half != null) {
            if (hour < 1 || hour > 12) {
                throw new DateTimeException("not an hour of a 12-hour clock");
            }
            hour = hour % 12 + (half.toLowerCase(Locale.ROOT).equals("pm") ? 12 : 0);
        }
        return LocalTime.of(hour, part("minute"), dateTime.group("second") == null ? 0 : part("second"));
    }

    private int part(String group) {
        return Integer.parseInt(dateTime.group(group));
    }

    private void useKind(String cellKind, String cell) {
        if (kind.isEmpty()) {
            kind = cellKind;
            firstLine = problems.line();
        } else if (!kind.equals(cellKind)) {
            throw problems.inCell(
                    Column.TIME,
                    cell,
                    "is " + cellKind + ", but line " + firstLine + " has " + kind + "; write all times in one way");
        }
    }

    private static long toUs(BigDecimal seconds) {
        return seconds.movePointRight(US_DIGITS)
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact();
    }
}
