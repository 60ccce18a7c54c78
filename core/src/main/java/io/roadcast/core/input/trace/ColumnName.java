package io.roadcast.core.input.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/**
 * What one header cell means.
 *
 * @param unit empty if the cell names one that its column does not take
 * @param rank 0 for one of the column's own names, and the higher the poorer a stand-in it is
 */
record ColumnName(Column column, Optional<Unit> unit, int rank) {

    /** No column's name is longer, and a file without a header may have huge cells. */
    private static final int MAX_CHARS = 100;

    static Optional<ColumnName> parse(String cell) {
        if (cell.length() > MAX_CHARS) {
            return Optional.empty();
        }
        String key = Cells.key(cell);
        for (Column column : Column.values()) {
            List<String> names = new ArrayList<>(column.keys());
            int ownNames = names.size();
            names.addAll(column.lesserKeys());
            for (int i = 0; i < names.size(); i++) {
                String name = names.get(i);
                Optional<Unit> unit =
                        key.startsWith(name) ? unitAfterName(column, key.substring(name.length())) : Optional.empty();
                if (unit.isPresent()) {
                    return Optional.of(new ColumnName(column, unit, Math.max(0, i + 1 - ownNames)));
                }
            }
        }
        String name = Cells.key(withoutUnit(cell));
        return Arrays.stream(Column.values())
                .filter(column -> column.keys().contains(name))
                .findFirst()
                // The brackets after a date hold its format.
                .map(column -> new ColumnName(
                        column, column == Column.DATE ? Optional.of(Unit.UNSTATED) : Optional.empty(), 0));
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
