package io.roadcast.core.trace;

import java.nio.LongBuffer;
import java.util.function.LongConsumer;

/** How a row is kept as 64-bit words. The values that a trace never gives are left off its end. */
public enum RowLayout {
    PLAIN(4),
    WITH_SPEED(5),
    WITH_RANGES(7);

    static final int TIME = 0;
    static final int X = 1;
    static final int Y = 2;
    static final int HEADING = 3;
    static final int SPEED = 4;
    static final int RANGE_FORWARD = 5;
    static final int RANGE_BACKWARD = 6;

    private final int words;

    RowLayout(int words) {
        this.words = words;
    }

    public static RowLayout of(boolean speeds, boolean ranges) {
        if (ranges) {
            return WITH_RANGES;
        }
        return speeds ? WITH_SPEED : PLAIN;
    }

    public int words() {
        return words;
    }

    /** The time is the first word. */
    public void write(Row row, LongConsumer out) {
        out.accept(row.timeUs);
        out.accept(Double.doubleToRawLongBits(row.xM));
        out.accept(Double.doubleToRawLongBits(row.yM));
        out.accept(Double.doubleToRawLongBits(row.headingDeg));
        if (words > SPEED) {
            out.accept(Double.doubleToRawLongBits(row.speedMps));
        }
        if (words > RANGE_FORWARD) {
            out.accept(Double.doubleToRawLongBits(row.rangeForwardM));
            out.accept(Double.doubleToRawLongBits(row.rangeBackwardM));
        }
    }

    public void read(LongBuffer in, int start, Row row) {
        row.place(in.get(start + TIME), value(in, start, X), value(in, start, Y));
        row.headingDeg = value(in, start, HEADING);
        row.speedMps = value(in, start, SPEED);
        row.rangeForwardM = value(in, start, RANGE_FORWARD);
        row.rangeBackwardM = value(in, start, RANGE_BACKWARD);
    }

    double value(LongBuffer in, int start, int word) {
        return word < words ? Double.longBitsToDouble(in.get(start + word)) : Double.NaN;
    }
}
