package io.roadcast.core.input.trace;

import io.roadcast.core.trace.SpreadsheetText;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Checks each row below the header and files it under its vehicle. */
final class RowReader {

    private static final int MAX_VEHICLES = 1_000_000;
    private static final int MAX_NAME_CHARS = 200;
    private static final double MAX_COORDINATE_M = 1e8;
    private static final double MAX_SPEED_MPS = 1000;
    private static final double MAX_RANGE_M = 100_000;
    private static final Pattern INTEGER_WITH_POINT = Pattern.compile("[0-9]+\\.0");

    private final Header header;
    private final Problems problems;
    private final DecimalMarks marks;
    private final Map<Column, NumberColumn> numbers = new EnumMap<>(Column.class);
    private final TimeColumn times;
    private final Map<String, VehicleRows> vehiclesByName = new HashMap<>();
    private final List<VehicleRows> vehicles = new ArrayList<>();
    private int firstRowWidth;

    RowReader(Header header, Problems problems) {
        this.header = header;
        this.problems = problems;
        this.marks = new DecimalMarks(problems);
        this.times = new TimeColumn(new NumberColumn(Column.TIME, header, marks, problems), problems);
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
        long timeUs = times.read(cell(cells, Column.TIME));
        VehicleRows vehicle = vehicle(cells);
        int row = vehicle.size();
        vehicle.lines.add(problems.line());
        vehicle.timesUs.add(timeUs);
        if (header.inDegrees()) {
            vehicle.north.add(required(cells, Column.LAT, 90, "-90 to 90 degrees"));
            vehicle.east.add(required(cells, Column.LON, 180, "-180 to 180 degrees"));
        } else {
            vehicle.east.add(required(cells, Column.X, MAX_COORDINATE_M, "at most 100000 km from 0"));
            vehicle.north.add(required(cells, Column.Y, MAX_COORDINATE_M, "at most 100000 km from 0"));
        }
        vehicle.speedsMps.set(row, optional(cells, Column.SPEED, MAX_SPEED_MPS, "0 to 1000 m/s"));
        double headingDeg = optional(cells, Column.HEADING, 360, "0 to 360 degrees, clockwise from north");
        vehicle.headingsDeg.set(row, headingDeg == 360 ? 0 : headingDeg);
        vehicle.rangesForwardM.set(row, optional(cells, Column.RANGE_FORWARD, MAX_RANGE_M, "0 to 100 km"));
        vehicle.rangesBackwardM.set(row, optional(cells, Column.RANGE_BACKWARD, MAX_RANGE_M, "0 to 100 km"));
        String equipped = cell(cells, Column.EQUIPPED);
        if (!equipped.isEmpty()) {
            vehicle.confirmEquipped(isYes(equipped), problems);
        }
    }

    /** Makes the checks that need the whole file, and hands over the vehicles in the order of their first rows. */
    List<VehicleRows> finish() {
        if (vehicles.isEmpty()) {
            throw problems.inFile("the trace is empty; expected rows below the header");
        }
        marks.refuseDoubts(header.delimiter());
        times.refuseSpreadsheetDates();
        vehiclesByName.clear();
        // Data frames write integers as 7.0. Beside a 7.1, though, that is the name SUMO gives a flow's first vehicle.
        if (vehicles.stream()
                .allMatch(vehicle -> INTEGER_WITH_POINT.matcher(vehicle.name).matches())) {
            vehicles.forEach(vehicle -> vehicle.name = vehicle.name.replace(".0", ""));
        }
        return vehicles;
    }

    long originUs() {
        return times.originUs();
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

    private VehicleRows vehicle(String[] cells) {
        String name = SpreadsheetText.unescape(Cells.composed(cell(cells, Column.ID)));
        String hazard = SpreadsheetText.unescape(Cells.composed(cell(cells, Column.HAZARD)));
        VehicleRows vehicle = vehiclesByName.get(name);
        if (vehicle != null) {
            vehicle.confirmHazard(hazard, problems);
            return vehicle;
        }
        if (name.isEmpty()) {
            throw problems.here("id is empty; expected the vehicle's name or number in every row");
        }
        checkName(Column.ID, name);
        checkName(Column.HAZARD, hazard);
        if (vehicles.size() == MAX_VEHICLES) {
            throw problems.here("more vehicles than the limit of " + MAX_VEHICLES);
        }
        vehicle = new VehicleRows(name, hazard);
        vehiclesByName.put(name, vehicle);
        vehicles.add(vehicle);
        return vehicle;
    }

    private void checkName(Column column, String name) {
        if (name.contains("\n") || name.contains("\r")) {
            throw problems.inCell(column, name, "spans several lines; is a closing quote missing?");
        }
        if (name.length() > MAX_NAME_CHARS) {
            throw problems.inCell(column, name, "is longer than the limit of " + MAX_NAME_CHARS + " characters");
        }
    }

    private boolean isYes(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "true", "1", "yes" -> true;
            case "false", "0", "no" -> false;
            default -> throw problems.inCell(Column.EQUIPPED, cell, "is not true, false, 1, 0, yes or no");
        };
    }

    private double required(String[] cells, Column column, double bound, String expected) {
        return numbers(column).measure(cell(cells, column), -bound, bound, expected);
    }

    private double optional(String[] cells, Column column, double max, String expected) {
        String cell = cell(cells, column);
        return cell.isEmpty() ? Double.NaN : numbers(column).measure(cell, 0, max, expected);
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
