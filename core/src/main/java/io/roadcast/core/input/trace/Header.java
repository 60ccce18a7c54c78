package io.roadcast.core.input.trace;

import static io.roadcast.core.input.trace.Problems.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where each column is in a row, and in which unit. */
final class Header {

    static final String EXPECTED = "expected the columns time, id, and x, y or lat, lon";

    private static final int ABSENT = -1;

    private final char delimiter;
    private final List<String> cells;
    private final int[] indexes = new int[Column.values().length];
    private final Unit[] units = new Unit[Column.values().length];
    private final List<String> unknown = new ArrayList<>();

    /** Takes the trimmed cells up to the last that has a name. */
    Header(char delimiter, List<String> cells, Problems problems) {
        this.delimiter = delimiter;
        this.cells = cells;
        Arrays.fill(indexes, ABSENT);
        Arrays.fill(units, Unit.UNSTATED);
        List<Optional<ColumnName>> names = cells.stream().map(ColumnName::parse).toList();
        Map<Column, Integer> bestRanks = new EnumMap<>(Column.class);
        names.forEach(name -> name.ifPresent(known -> bestRanks.merge(known.column(), known.rank(), Math::min)));
        for (int index = 0; index < cells.size(); index++) {
            place(
                    index,
                    names.get(index).filter(name -> bestRanks.getOrDefault(name.column(), 0) == name.rank()),
                    problems);
        }
        takeDateAsTimeIfAlone();
        if (has(Column.X) && has(Column.Y) && has(Column.LAT) && has(Column.LON)) {
            throw problems.here("both x, y and lat, lon give a position; remove or rename one pair");
        }
        List<Column> position = inDegrees() ? List.of(Column.LAT, Column.LON) : List.of(Column.X, Column.Y);
        require(Column.TIME, problems);
        // A GPS logger knows of one vehicle, and gives it no id.
        if (!inDegrees() || misspelling(Column.ID).isPresent()) {
            require(Column.ID, problems);
        }
        position.forEach(coordinate -> require(coordinate, problems));
        List<Column> unused = inDegrees()
                ? List.of(Column.X, Column.Y)
                : List.of(Column.LAT, Column.LON, Column.NORTH_SOUTH, Column.EAST_WEST);
        for (Column coordinate : unused) {
            if (has(coordinate)) {
                unknown.add(cells.get(index(coordinate)));
            }
        }
        requireUnitsOfBoth(position.get(0), position.get(1), problems);
        if (!unknown.isEmpty()) {
            problems.warn("ignored the columns "
                    + Problems.list(
                            unknown.stream().map(this::describe).distinct().toList()));
        }
    }

    char delimiter() {
        return delimiter;
    }

    int width() {
        return cells.size();
    }

    boolean has(Column column) {
        return index(column) != ABSENT;
    }

    @SuppressWarnings("EnumOrdinal") // An array look-up, done for every cell.
    int index(Column column) {
        return indexes[column.ordinal()];
    }

    @SuppressWarnings("EnumOrdinal")
    Unit unit(Column column) {
        return units[column.ordinal()];
    }

    boolean inDegrees() {
        return (has(Column.LAT) || has(Column.LON)) && !(has(Column.X) && has(Column.Y));
    }

    /** Files that were joined repeat their header. */
    boolean isRepeatedBy(String[] row) {
        int time = index(Column.TIME);
        if (row.length < width() || !row[time].equalsIgnoreCase(cells.get(time))) {
            return false;
        }
        return Arrays.equals(row, 0, width(), cells.toArray(String[]::new), 0, width(), String::compareToIgnoreCase);
    }

    @SuppressWarnings("EnumOrdinal")
    private void takeDateAsTimeIfAlone() {
        if (!has(Column.TIME) && misspelling(Column.TIME).isEmpty()) {
            indexes[Column.TIME.ordinal()] = index(Column.DATE);
            indexes[Column.DATE.ordinal()] = ABSENT;
        }
    }

    @SuppressWarnings("EnumOrdinal")
    private void place(int index, Optional<ColumnName> name, Problems problems) {
        String cell = cells.get(index);
        if (name.isEmpty()) {
            unknown.add(cell);
            return;
        }
        Column column = name.get().column();
        if (has(column)) {
            throw problems.here("both " + quote(cells.get(index(column))) + " and " + quote(cell) + " could be the "
                    + column.label() + " column; remove or rename one");
        }
        indexes[column.ordinal()] = index;
        units[column.ordinal()] = name.get()
                .unit()
                .orElseThrow(() -> problems.here("unknown unit in " + quote(cell) + "; " + column.expectedUnits()));
    }

    private void require(Column column, Problems problems) {
        if (has(column)) {
            return;
        }
        String hint = misspelling(column)
                .map(cell -> "did you mean '" + column.label() + "' for " + quote(cell) + "?")
                .orElse(EXPECTED + ", but found "
                        + Problems.list(cells.stream().map(Problems::quote).toList()));
        throw problems.here("there is no column '" + column.label() + "'; " + hint);
    }

    private Optional<String> misspelling(Column column) {
        return unknown.stream()
                .filter(cell -> ColumnName.nearest(cell).equals(Optional.of(column)))
                .findFirst();
    }

    /** In "x, y (km)" the unit may be meant for both. */
    private void requireUnitsOfBoth(Column first, Column second, Problems problems) {
        boolean oneIsBare = unit(first) == Unit.UNSTATED || unit(second) == Unit.UNSTATED;
        if (oneIsBare && unit(first).toBase(1) != unit(second).toBase(1)) {
            throw problems.here("only one of " + quote(cells.get(index(first))) + " and "
                    + quote(cells.get(index(second))) + " names its unit; name it in both");
        }
    }

    private String describe(String cell) {
        if (cell.isEmpty()) {
            return "(without a name)";
        }
        List<Column> optional = List.of(
                Column.SPEED,
                Column.HEADING,
                Column.RANGE_FORWARD,
                Column.RANGE_BACKWARD,
                Column.EQUIPPED,
                Column.HAZARD);
        return quote(cell)
                + ColumnName.nearest(cell)
                        .filter(column -> optional.contains(column) && !has(column))
                        .map(column -> " (did you mean '" + column.label() + "'?)")
                        .orElse("");
    }
}
