package io.roadcast.core.wire;

/**
 * Writes one column of a table of doubles, exactly and in few bytes. Most columns of vehicle movement are constant or
 * in whole thousandths, and these are most of what travels between services.
 */
public final class DoubleColumns {

    /** In place of a column to take differences from: use the row before. */
    public static final int PREVIOUS_ROW = -1;

    private static final int CONSTANT = 0;
    private static final int THOUSANDTHS = 1;
    private static final int RAW = 2;

    private final double[] cells;
    private final int width;

    /** A table stored row after row. */
    public DoubleColumns(double[] cells, int width) {
        this.cells = cells;
        this.width = width;
    }

    /** Writes a column. Its values should be near those of {@code near}, an earlier column or {@link #PREVIOUS_ROW}. */
    public void write(int column, int near, WireWriter out) {
        if (cells.length == 0) {
            return;
        }
        int form = formOf(column);
        out.writeInt(form);
        if (form == CONSTANT) {
            out.writeDouble(cells[column]);
            return;
        }
        for (int at = column; at < cells.length; at += width) {
            if (form == RAW) {
                out.writeDouble(cells[at]);
            } else {
                out.writeLong(thousandths(cells[at]) - reference(at, column, near));
            }
        }
    }

    public void read(int column, int near, WireReader in) {
        if (cells.length == 0) {
            return;
        }
        int form = in.readInt();
        double constant = form == CONSTANT ? in.readDouble() : 0;
        for (int at = column; at < cells.length; at += width) {
            cells[at] = switch (form) {
                case CONSTANT -> constant;
                case THOUSANDTHS -> (in.readLong() + reference(at, column, near)) / 1000.0;
                case RAW -> in.readDouble();
                default -> throw new WireFormatException("a column has the unknown form " + form);
            };
        }
    }

    private int formOf(int column) {
        int at = column;
        while (at < cells.length && same(cells[at], cells[column])) {
            at += width;
        }
        if (at >= cells.length) {
            return CONSTANT;
        }
        for (at = column; at < cells.length; at += width) {
            if (!same(cells[at], thousandths(cells[at]) / 1000.0)) {
                return RAW;
            }
        }
        return THOUSANDTHS;
    }

    private long reference(int at, int column, int near) {
        int other = near == PREVIOUS_ROW ? at - width : at - column + near;
        return other < 0 ? 0 : thousandths(cells[other]);
    }

    private static long thousandths(double value) {
        return (long) Math.rint(value * 1000);
    }

    private static boolean same(double first, double second) {
        return Double.doubleToRawLongBits(first) == Double.doubleToRawLongBits(second);
    }
}
