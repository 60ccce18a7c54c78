package io.roadcast.core.trace;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;

/** A number for each row, NaN where none is given. A column that is never given takes no room. */
public final class OptionalColumn {

    private final DoubleArrayList values;

    public OptionalColumn() {
        this(new DoubleArrayList());
    }

    private OptionalColumn(DoubleArrayList values) {
        this.values = values;
    }

    public double get(int row) {
        return row < values.size() ? values.getDouble(row) : Double.NaN;
    }

    public void set(int row, double value) {
        if (row < values.size()) {
            values.set(row, value);
        } else if (!Double.isNaN(value)) {
            while (values.size() < row) {
                values.add(Double.NaN);
            }
            values.add(value);
        }
    }

    OptionalColumn copy() {
        return new OptionalColumn(new DoubleArrayList(values));
    }

    boolean isEverGiven() {
        return values.doubleStream().anyMatch(value -> !Double.isNaN(value));
    }

    double maxOrZero() {
        double max = 0;
        for (int row = 0; row < values.size(); row++) {
            if (values.getDouble(row) > max) {
                max = values.getDouble(row);
            }
        }
        return max;
    }
}
