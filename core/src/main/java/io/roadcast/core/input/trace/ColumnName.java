package io.roadcast.core.input.trace;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** What one header cell means. The unit is empty if the cell names one that its column does not take. */
record ColumnName(Column column, Optional<Unit> unit) {

    /** No column's name is longer, and a file without a header may have huge cells. */
    private static final int MAX_CHARS = 100;

    static Optional<ColumnName> parse(String cell) {
        if (cell.length() > MAX_CHARS) {
            return Optional.empty();
        }
        String key = Cells.key(cell);
        for (Column column : Column.values()) {
            for (String name : column.keys()) {
                Optional<Unit> unit =
                        key.startsWith(name) ? unitAfterName(column, key.substring(name.length())) : Optional.empty();
                if (unit.isPresent()) {
                    return Optional.of(new ColumnName(column, unit));
                }
            }
        }
        String name = Cells.key(withoutUnit(cell));
        return Arrays.stream(Column.values())
                .filter(column -> column.keys().contains(name))
                .findFirst()
                .map(column -> new ColumnName(column, Optional.empty()));
    }

    /** The column whose name is the fewest slips of the finger away, if any is near. */
    static Optional<Column> nearest(String cell) {
        String key = cell.length() > MAX_CHARS ? "" : Cells.key(withoutUnit(cell));
        int fewestEdits = key.length() > 5 ? 3 : 2;
        Optional<Column> nearest = Optional.empty();
        for (Column column : Column.values()) {
            for (String name : column.keys()) {
                int edits = new DamerauLevenshteinDistance().apply(key, name);
                if (edits < fewestEdits && edits < Math.max(key.length(), name.length())) {
                    fewestEdits = edits;
                    nearest = Optional.of(column);
                }
            }
        }
        return nearest;
    }

    private static Optional<Unit> unitAfterName(Column column, String rest) {
        return column.unit(rest.replaceFirst("^in(?=.)", "").replaceFirst("^(epoch|unix)", ""));
    }

    /** Whatever is in brackets is a unit. A last word is one only if known as such: speed_limit is no speed. */
    private static String withoutUnit(String cell) {
        String beforeBracket = cell.replaceFirst("(?s)[(\\[].*", "");
        String lastWord = Cells.key(beforeBracket.replaceFirst("(?s).*[_ ]", ""));
        boolean endsInUnit = Arrays.stream(Unit.values()).anyMatch(unit -> unit.isSpelt(lastWord));
        return endsInUnit ? beforeBracket.replaceFirst("[_ ][^_ ]*$", "") : beforeBracket;
    }
}
