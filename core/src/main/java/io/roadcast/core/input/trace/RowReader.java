package io.roadcast.core.input.trace;

import io.roadcast.core.road.Projection;
import io.roadcast.core.trace.Row;
import io.roadcast.core.trace.SpreadsheetText;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks each row below the header and files it under its vehicle. */
final class RowReader {

    private static final double MAX_RANGE_M = 100_000;
    private static final Pattern INTEGER_WITH_POINT = Pattern.compile("[0-9]+\\.0");
    private static final String ONLY_VEHICLE = "1";

    /** What loggers and data frames write for a value that they do not have. */
    private static final Pattern NO_VALUE = Pattern.compile("(?i)-|nan|n/?a|null|none");

    private static final Pattern MINUS_ONE = Pattern.compile("-1([.,]0*)?");

    /** A trace that is all this near to latitude and longitude 0 is made up, and means its rows there. */
    private static final double NEAR_ZERO_DEG = 1;

    private static final int MAX_ROWS_AT_ZERO = 10_000;

    private record Held(int line, List<String> cells) {}

    private final Header header;
    private final TraceDraft draft;
    private final Problems problems;
    private final DecimalMarks marks;
    private final Map<Column, NumberColumn> numbers = new EnumMap<>(Column.class);
    private final TimeColumn times;
    private final DegreeColumn latitudes;
    private final DegreeColumn longitudes;
    private final GeoPositions geo;
    private final Row row = new Row();

    /** A receiver without a fix reports 0, 0, and often a time that is none. Only the other rows tell. */
    private final List<Held> atZero = new ArrayList<>();

    private long rowsAtZero;
    private long rowsWithoutFix;
    private int firstRowWidth;

    RowReader(Header header, TraceDraft draft, Problems problems) {
        this.header = header;
        this.draft = draft;
        this.problems = problems;
        marks = new DecimalMarks(problems);
        times = new TimeColumn(numbers(Column.TIME), problems);
        latitudes = new DegreeColumn(Column.LAT, numbers(Column.LAT), problems);
        longitudes = new DegreeColumn(Column.LON, numbers(Column.LON), problems);
        geo = new GeoPositions(draft.rows, problems);
    }

    void read(String[] cells) {
        int filledWidth = 0;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Cells.trim(cells[i]);
            filledWidth = cells[i].isEmpty() ? filledWidth : i + 1;
        }
        boolean comment = filledWidth == 1 && cells[0].startsWith("#");
        if (filledWidth == 0 || comment || header.isRepeatedBy(cells)) {
            return;
        }
        checkWidth(cells.length, filledWidth);
        if (!header.inDegrees()) {
            row.xM = coordinate(cells, Column.X);
            row.yM = coordinate(cells, Column.Y);
            add(cells);
        } else if (isNoValue(cell(cells, Column.LAT)) && isNoValue(cell(cells, Column.LON))) {
            rowsWithoutFix++;
        } else {
            row.yM = latitudes.read(cell(cells, Column.LAT), hemisphere(cells, Column.NORTH_SOUTH));
            row.xM = longitudes.read(cell(cells, Column.LON), hemisphere(cells, Column.EAST_WEST));
            if (row.xM != 0 || row.yM != 0) {
                add(cells);
            } else if (++rowsAtZero <= MAX_ROWS_AT_ZERO) {
                atZero.add(new Held(problems.line(), List.of(cells)));
            }
        }
    }

    /** Makes the checks that need the whole file. */
    TraceDraft.Terms finish(Optional<Projection> map) {
        settleRowsAtZero();
        List<Vehicle> vehicles = draft.vehicles.all();
        if (vehicles.isEmpty()) {
            throw problems.inFile(
                    rowsWithoutFix > 0
                            ? "no row has a GPS fix, as lat and lon are empty or 0 in all"
                            : "the trace is empty; expected rows below the header");
        }
        marks.refuseDoubts(header.delimiter());
        times.finish();
        if (rowsWithoutFix > 0) {
            problems.warn("skipped the rows without a GPS fix, whose lat and lon are empty or 0: " + rowsWithoutFix);
        }
        // Data frames write integers as 7.0. Beside a 7.1, though, that is the name SUMO gives a flow's first vehicle.
        if (vehicles.stream()
                .allMatch(vehicle -> INTEGER_WITH_POINT.matcher(vehicle.name).matches())) {
            vehicles.forEach(vehicle -> vehicle.name = vehicle.name.replace(".0", ""));
        }
        return new TraceDraft.Terms(
                times.originUs(),
                header.inDegrees() ? Optional.of(geo.projection(map)) : Optional.empty(),
                true,
                (from, to) -> false,
                (header.has(Column.ID) ? "" : "name the column that tells the vehicles apart 'id', or ")
                        + "remove one, or give the times more digits");
    }

    private void settleRowsAtZero() {
        if (!geo.allWithin(NEAR_ZERO_DEG, NEAR_ZERO_DEG)) {
            rowsWithoutFix += rowsAtZero;
            return;
        }
        if (rowsAtZero > MAX_ROWS_AT_ZERO) {
            throw problems.inFile("more rows at lat 0, lon 0 than the limit of " + MAX_ROWS_AT_ZERO
                    + "; remove them if they have no GPS fix, or else move the trace away from there");
        }
        for (Held held : atZero) {
            problems.moveTo(held.line());
            row.place(0, 0, 0);
            add(held.cells().toArray(String[]::new));
        }
    }

    /** Completes the row, which has its position. */
    private void add(String[] cells) {
        row.timeUs = times.read(cell(cells, Column.TIME), cell(cells, Column.DATE));
        Vehicle vehicle = draft.vehicles.named(
                header.has(Column.ID) ? name(cells, Column.ID) : ONLY_VEHICLE, name(cells, Column.HAZARD));
        row.speedMps = optional(cells, Column.SPEED, TraceDraft.MAX_SPEED_MPS, "0 to 1000 m/s");
        row.headingDeg = optional(cells, Column.HEADING, 360, "0 to 360 degrees, clockwise from north") % 360;
        row.rangeForwardM = optional(cells, Column.RANGE_FORWARD, MAX_RANGE_M, "0 to 100 km");
        row.rangeBackwardM = optional(cells, Column.RANGE_BACKWARD, MAX_RANGE_M, "0 to 100 km");
        String equipped = cell(cells, Column.EQUIPPED);
        if (!equipped.isEmpty()) {
            vehicle.confirmEquipped(isYes(equipped), problems);
        }
        geo.note(row);
        draft.rows.add(vehicle.index, problems.line(), row);
    }

    /** A cell too few or too many shifts the others into wrong columns, even if the last ones are empty. */
    private void checkWidth(int width, int filledWidth) {
        boolean commas = header.delimiter() == ',';
        if (width < header.width()) {
            throw problems.here("expected " + header.width() + " cells as in the header, but found " + width
                    + "; give each column a cell, even if empty, and remove lines that are not rows");
        }
        firstRowWidth = firstRowWidth == 0 ? width : firstRowWidth;
        if (filledWidth > header.width() || (commas && width != firstRowWidth)) {
            String expected = filledWidth > header.width()
                    ? header.width() + " cells as in the header"
                    : firstRowWidth + " cells as in the first row";
            throw problems.here("expected " + expected + ", but found " + width
                    + (commas ? "; with decimal commas, quote the numbers or separate the cells by semicolons" : ""));
        }
    }

    private String name(String[] cells, Column column) {
        return SpreadsheetText.unescape(Cells.composed(cell(cells, column)));
    }

    private boolean isYes(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "true", "1", "yes" -> true;
            case "false", "0", "no" -> false;
            default -> throw problems.inCell(Column.EQUIPPED, cell, "is not true, false, 1, 0, yes or no");
        };
    }

    private @Nullable String hemisphere(String[] cells, Column column) {
        return header.has(column) ? cell(cells, column) : null;
    }

    private double coordinate(String[] cells, Column column) {
        double maxM = TraceDraft.MAX_COORDINATE_M;
        return numbers(column).measure(cell(cells, column), -maxM, maxM, "at most 100000 km from 0");
    }

    private double optional(String[] cells, Column column, double max, String expected) {
        String cell = cell(cells, column);
        // Phones write -1 for a speed or course that they do not know.
        boolean unknown = header.inDegrees()
                && (isNoValue(cell)
                        || (cell.startsWith("-1") && MINUS_ONE.matcher(cell).matches()));
        return cell.isEmpty() || unknown ? Double.NaN : numbers(column).measure(cell, 0, max, expected);
    }

    private static boolean isNoValue(String cell) {
        return cell.isEmpty()
                || (cell.length() <= "null".length() && NO_VALUE.matcher(cell).matches());
    }

    private NumberColumn numbers(Column column) {
        NumberColumn reader = numbers.get(column);
        if (reader == null) {
            reader = new NumberColumn(column, header, marks, problems);
            numbers.put(column, reader);
        }
        return reader;
    }

    private String cell(String[] cells, Column column) {
        return header.has(column) ? cells[header.index(column)] : "";
    }
}
