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
    static final String EXAMPLE = "2024-05-01T12:00:00Z";

    /** Three years. No trace lasts as long, so a larger number is no time since its start. */
    static final BigDecimal MAX_ELAPSED_SECONDS = BigDecimal.valueOf(100_000_000);

    // From 1989 to 2103: so narrow that an epoch time's size shows its unit, and 20240501120000 passes for none.
    private static final BigDecimal MIN_EPOCH_SECONDS = BigDecimal.valueOf(600_000_000);
    private static final BigDecimal MAX_EPOCH_SECONDS = BigDecimal.valueOf(4_200_000_000L);
    private static final List<Unit> EPOCH_UNITS =
            List.of(Unit.SECOND, Unit.MILLISECOND, Unit.MICROSECOND, Unit.NANOSECOND);

    private static final Pattern DATE_TIME = Pattern.compile(
            "(?<first>\\d{1,4})(?<mark>[-/.])(?<middle>\\d\\d?)\\k<mark>(?<last>\\d{1,4})(?:T|,?\\h+)"
                    + "(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?<fraction>[.,]\\d{1,18})?)?"
                    + "\\h*(?<half>[AP]M)?\\h*(?<utc>Z|UTC|GMT)?(?<offset>[-+]\\d\\d(?::?\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern TIME_OF_DAY = Pattern.compile("\\d\\d?:\\d\\d.*");
    private static final Pattern TIME_WITH_SECONDS = Pattern.compile("\\d\\d?:\\d\\d:\\d\\d.*");
    private static final Pattern PACKED_TIME = Pattern.compile("(\\d\\d)(\\d\\d)(\\d\\d(?:[.,]\\d+)?)");
    private static final Pattern PACKED_DATE = Pattern.compile("((?:19|20)\\d\\d|\\d\\d)(\\d\\d)(\\d\\d)");

    /** Spreadsheets and data frames give a date the time of midnight. */
    private static final Pattern MIDNIGHT = Pattern.compile("[T ]0?0:00(:00)?$");

    private static final long HALF_A_DAY_US = 12 * 3600 * US_PER_SECOND;

    private static final String ELAPSED = "a time since the start";

    private final NumberColumn numbers;
    private final Problems problems;
    private final Dates dates;
    private final Matcher dateTime = DATE_TIME.matcher("");

    /** Vehicles mostly share their times, so few cells need parsing. */
    private final Object2LongOpenHashMap<String> recentUs = new Object2LongOpenHashMap<>();

    private String kind = "";
    private int firstLine;
    private String recentDate = "";
    private boolean dateless;
    private boolean dated;
    private long latestUs = Long.MIN_VALUE;
    private long earliestUs = Long.MAX_VALUE;

    TimeColumn(NumberColumn numbers, Problems problems) {
        this.numbers = numbers;
        this.problems = problems;
        dates = new Dates(problems);
    }

    /** The date is from a column of its own, or empty. */
    long read(String cell, String dateCell) {
        if (!dateCell.equals(recentDate)) {
            recentDate = dateCell;
            recentUs.clear();
        }
        long us = recentUs.getOrDefault(cell, Long.MIN_VALUE);
        if (us == Long.MIN_VALUE) {
            us = parse(cell, dateCell);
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

    /** Makes the checks that need all rows. */
    void finish() {
        refuseSpreadsheetDates();
        if (dateless && latestUs - earliestUs > HALF_A_DAY_US) {
            throw problems.inFile("the times of day lie more than 12 hours apart, so the trace may pass midnight; add"
                    + " a date column, or write them as " + EXAMPLE);
        }
    }

    private long parse(String cell, String dateCell) {
        Matcher packed = PACKED_TIME.matcher(cell);
        boolean isPacked = !dateCell.isEmpty() && numbers.unit() == Unit.UNSTATED && packed.matches();
        String time = isPacked ? packed.replaceFirst("$1:$2:$3") : cell;
        if (time.indexOf(':') < 0) {
            return readNumber(cell);
        }
        // Without a date, 12:30 may as well be minutes and seconds.
        boolean lacksDate =
                dateCell.isEmpty() && TIME_WITH_SECONDS.matcher(time).matches();
        dateless |= lacksDate;
        dated |= !lacksDate;
        if (dateless && dated) {
            throw problems.inCell(
                    Column.TIME, cell, "is not like line " + firstLine + "; give all rows a date, or none");
        }
        if (lacksDate) {
            return readDateTime("1970-01-01 " + time, cell);
        }
        if (!dateCell.isEmpty() && TIME_OF_DAY.matcher(time).matches()) {
            Matcher date = PACKED_DATE.matcher(dateCell);
            String day = date.matches()
                    ? date.replaceFirst("$1-$2-$3")
                    : MIDNIGHT.matcher(dateCell).replaceFirst("");
            return readDateTime(day + " " + time, dateCell + " " + cell);
        }
        return readDateTime(cell, cell);
    }

    /** A spreadsheet keeps a date as days since 1900. Read as seconds, a whole day's trace is over in one. */
    private void refuseSpreadsheetDates() {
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

    private long readDateTime(String text, String cell) {
        if (!dateTime.reset(Dates.inDigits(text)).matches()) {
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
        Dates.Written written = new Dates.Written(
                dateTime.group("first"), dateTime.group("mark"), dateTime.group("middle"), dateTime.group("last"));
        return LocalDate.ofEpochDay(dates.day(written, cell));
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

    static long toUs(BigDecimal seconds) {
        return seconds.movePointRight(US_DIGITS)
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact();
    }
}
