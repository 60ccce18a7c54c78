package io.roadcast.core.input.trace;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers of one column, with either decimal mark, thousands separators or a unit. */
final class NumberColumn {

    private static final int MAX_CHARS = 100;
    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("([-+]?)([0-9.,](?:[0-9.,'’]| (?=[0-9]))*)([eE][-+]?[0-9]{1,3})? *([\\p{L}°][\\p{L}/]*)?");
    private static final Pattern SPACE = Pattern.compile("\\h");
    private static final Pattern GROUPED =
            Pattern.compile("([1-9][0-9]{0,2}([.,'’ ])[0-9]{3}(?:\\2[0-9]{3})*)(?:(?!\\2)[.,]([0-9]+))?");

    private final Column column;
    private final Unit headerUnit;
    private final DecimalMarks marks;
    private final Problems problems;
    private Unit unit;
    private int firstLine;
    private String lastUnitText = "";
    private Unit lastUnit;

    NumberColumn(Column column, Header header, DecimalMarks marks, Problems problems) {
        this.column = column;
        this.headerUnit = header.unit(column);
        this.marks = marks;
        this.problems = problems;
        this.unit = headerUnit;
        this.lastUnit = headerUnit;
    }

    /** The unit of the cell read last. */
    Unit unit() {
        return unit;
    }

    /** The number as written, in {@link #unit}. */
    BigDecimal exact(String cell) {
        return new BigDecimal(plain(cell));
    }

    /** In metres, metres a second or degrees, and within the given bounds. */
    double measure(String cell, double min, double max, String expected) {
        double written = Decimals.parse(plain(cell));
        double value = unit.toBase(written);
        if (value < min || value > max) {
            throw problems.inCell(column, cell, "is out of range; expected " + expected);
        }
        return value;
    }

    /** The number as Java writes it. Java's own parsers are not the check: they take "NaN", "0x1p3" and "5f". */
    private String plain(String cell) {
        if (cell.isEmpty()) {
            throw problems.here(column.label() + " is empty; expected a number");
        }
        String simple = cell.length() > MAX_CHARS ? "" : simple(cell, cell, true);
        if (simple.isEmpty()) {
            return elaborate(cell);
        }
        useUnit(headerUnit, cell);
        return simple;
    }

    /** Digits with at most a minus and one decimal mark, as nearly every cell is; otherwise the empty string. */
    private String simple(String number, String cell, boolean mayBeGrouped) {
        int start = number.charAt(0) == '-' ? 1 : 0;
        int markAt = -1;
        for (int at = start; at < number.length(); at++) {
            char c = number.charAt(at);
            if (markAt < 0 && (c == '.' || c == ',')) {
                markAt = at;
            } else if (c < '0' || c > '9') {
                return "";
            }
        }
        if (number.length() - start == (markAt < 0 ? 0 : 1)) {
            return "";
        }
        if (markAt < 0) {
            return number;
        }
        boolean reachesThousands = column != Column.LAT && column != Column.LON && column != Column.HEADING;
        boolean looksGrouped =
                number.length() - markAt == 4 && markAt > start && markAt - start <= 3 && number.charAt(start) != '0';
        if (mayBeGrouped && looksGrouped && reachesThousands) {
            marks.doubt(number.charAt(markAt), column, cell);
        } else {
            marks.prove(number.charAt(markAt));
        }
        return number.replace(',', '.');
    }

    private String elaborate(String cell) {
        String text = cell.length() > MAX_CHARS
                ? ""
                : SPACE.matcher(cell.replace('−', '-')).replaceAll(" ");
        Matcher parts = NUMBER_AND_UNIT.matcher(text);
        String digits = "";
        if (parts.matches()) {
            digits = simple(parts.group(2), cell, parts.group(3) == null);
            digits = digits.isEmpty() ? ungrouped(parts.group(2)) : digits;
        }
        if (digits.isEmpty()) {
            throw problems.inCell(column, cell, "is not a number; expected " + example());
        }
        useUnit(parts.group(4) == null ? headerUnit : unitInCell(parts.group(4), cell), cell);
        return parts.group(1) + digits + (parts.group(3) == null ? "" : parts.group(3));
    }

    private String ungrouped(String number) {
        Matcher groups = GROUPED.matcher(number);
        if (!groups.matches()) {
            return "";
        }
        String whole = groups.group(1).replace(groups.group(2), "");
        if (groups.group(3) != null) {
            marks.prove(number.charAt(groups.end(1)));
            return whole + "." + groups.group(3);
        }
        if (".,".contains(groups.group(2))) {
            marks.prove(groups.group(2).equals(".") ? ',' : '.');
        }
        return whole;
    }

    private Unit unitInCell(String text, String cell) {
        if (!text.equals(lastUnitText)) {
            lastUnit = column.unit(Cells.key(text))
                    .orElseThrow(() -> problems.inCell(column, cell, "has an unknown unit; " + column.expectedUnits()));
            lastUnitText = text;
        }
        if (headerUnit != Unit.UNSTATED && lastUnit != headerUnit) {
            throw problems.inCell(column, cell, "is not in the header's unit, " + headerUnit.symbol());
        }
        return lastUnit;
    }

    /** Among cells in km/h, a bare number may be meant in either unit. */
    private void useUnit(Unit cellUnit, String cell) {
        if (firstLine == 0) {
            firstLine = problems.line();
        } else if (cellUnit != unit && cellUnit.toBase(1) != unit.toBase(1)) {
            throw problems.inCell(
                    column, cell, "is not in the unit of line " + firstLine + "; use one unit in the whole column");
        }
        unit = cellUnit;
    }

    private String example() {
        return switch (column) {
            case TIME -> "seconds such as 12.5, or a date and time such as 2024-05-01T12:00:00Z";
            case X, Y, LAT, LON -> "one such as 12.5";
            default -> "one such as 12.5, or an empty cell";
        };
    }
}
