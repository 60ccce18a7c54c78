package io.roadcast.core.trace;

import io.roadcast.api.Point;
import java.nio.LongBuffer;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/**
 * One vehicle's rows, sorted by time. A time outside the track is answered as at its nearer end. The rows are in a
 * buffer, which need not be on the heap.
 */
public final class Track {

    private static final double EAST_DEG = 90;
    private static final double US_PER_SECOND = 1e6;

    private final long id;
    private final String name;
    private final Optional<Boolean> equipped;
    private final Optional<String> hazard;
    private final LongBuffer words;
    private final RowLayout layout;
    private final int rowCount;
    private final long firstUs;
    private final long lastUs;
    private final double rowsPerUs;
    private final Envelope bounds;
    private final double firstHeadingDeg;
    private final boolean hasOwnRanges;
    private final double maxRangeM;
    private final double maxSpeedMps;

    Track(
            TrackEncoder rows,
            LongBuffer words,
            long id,
            String name,
            Optional<Boolean> equipped,
            Optional<String> hazard) {
        this.id = id;
        this.name = name;
        this.equipped = equipped;
        this.hazard = hazard;
        this.words = words;
        layout = rows.layout;
        rowCount = rows.rowCount;
        firstUs = timeUs(0);
        lastUs = timeUs(rowCount - 1);
        rowsPerUs = (rowCount - 1.0) / Math.max(1, lastUs - firstUs);
        bounds = rows.bounds;
        firstHeadingDeg = Double.isNaN(rows.firstHeadingDeg) ? EAST_DEG : rows.firstHeadingDeg;
        hasOwnRanges = rows.hasOwnRanges;
        maxRangeM = rows.maxRangeM;
        maxSpeedMps = rows.maxSpeedMps;
    }

    public static TrackBuilder builder(long id, String name) {
        return new TrackBuilder(id, name);
    }

    /** The number that protocols see; {@link VehicleIds} says how it follows from the name. */
    public long id() {
        return id;
    }

    /** The id as written in the file. */
    public String name() {
        return name;
    }

    /** Whether the vehicle has a radio, if the trace says. */
    public Optional<Boolean> equipped() {
        return equipped;
    }

    /** The name of the scenario's hazard entry that this vehicle plays. */
    public Optional<String> hazard() {
        return hazard;
    }

    public long firstUs() {
        return firstUs;
    }

    public long lastUs() {
        return lastUs;
    }

    public int rowCount() {
        return rowCount;
    }

    public long timeUs(int row) {
        return words.get(row * layout.words() + RowLayout.TIME);
    }

    public double xM(int row) {
        return value(row, RowLayout.X);
    }

    public double yM(int row) {
        return value(row, RowLayout.Y);
    }

    /** The rectangle around all rows. */
    public Envelope bounds() {
        return bounds.copy();
    }

    /** Linear between rows, and bit for bit the row's value at a row's time. */
    public Point positionAt(long us) {
        int row = rowAt(us);
        if (!isPastRow(row, us)) {
            return new Point(xM(row), yM(row));
        }
        return new Point(between(xM(row), xM(row + 1), row, us), between(yM(row), yM(row + 1), row, us));
    }

    /** In metres a second: the given speed, linear between rows, or else that of the movement from this moment on. */
    public double speedAt(long us) {
        int row = rowAt(us);
        double givenMps = isPastRow(row, us)
                ? between(value(row, RowLayout.SPEED), value(row + 1, RowLayout.SPEED), row, us)
                : value(row, RowLayout.SPEED);
        return Double.isNaN(givenMps) ? movementSpeedMps(row) : givenMps;
    }

    /**
     * In degrees clockwise from north: the given heading, held until the next row, or else that of the movement. A
     * standing vehicle keeps its last heading, or takes its first coming one, or faces east if it never moves.
     */
    public double headingAt(long us) {
        double headingDeg = value(rowAt(us), RowLayout.HEADING);
        return Double.isNaN(headingDeg) ? firstHeadingDeg : headingDeg;
    }

    /** In metres, held until the next row; NaN when not given. */
    public double rangeForwardAt(long us) {
        return hasOwnRanges ? value(rowAt(us), RowLayout.RANGE_FORWARD) : Double.NaN;
    }

    /** In metres, held until the next row; NaN when not given. */
    public double rangeBackwardAt(long us) {
        return hasOwnRanges ? value(rowAt(us), RowLayout.RANGE_BACKWARD) : Double.NaN;
    }

    /** Whether any row gives a range, even one of 0. */
    public boolean hasOwnRanges() {
        return hasOwnRanges;
    }

    /** The longest range in any row, or 0 when none is given. */
    public double maxRangeM() {
        return maxRangeM;
    }

    /** The fastest movement between two rows. */
    public double maxSpeedMps() {
        return maxSpeedMps;
    }

    private double value(int row, int word) {
        return layout.value(words, row * layout.words(), word);
    }

    /** Most traces are evenly sampled, so the first guess is right and touches no other page of the buffer. */
    private int rowAt(long us) {
        if (us <= firstUs || us >= lastUs) {
            return us <= firstUs ? 0 : rowCount - 1;
        }
        int guess = Math.min(rowCount - 2, (int) ((us - firstUs + 0.5) * rowsPerUs));
        boolean early = timeUs(guess) <= us;
        if (early && us < timeUs(guess + 1)) {
            return guess;
        }
        int atOrBefore = early ? guess + 1 : 0;
        int after = early ? rowCount - 1 : guess;
        while (after - atOrBefore > 1) {
            int middle = (atOrBefore + after) >>> 1;
            if (timeUs(middle) <= us) {
                atOrBefore = middle;
            } else {
                after = middle;
            }
        }
        return atOrBefore;
    }

    private boolean isPastRow(int row, long us) {
        return us > timeUs(row) && row + 1 < rowCount;
    }

    private double between(double from, double to, int row, long us) {
        return from + (to - from) * ((double) (us - timeUs(row)) / (timeUs(row + 1) - timeUs(row)));
    }

    /** Nothing follows the last row, so it has the speed at which the vehicle arrived. */
    private double movementSpeedMps(int row) {
        int from = Math.min(row, rowCount - 2);
        if (from < 0) {
            return 0;
        }
        double distanceM = Row.distanceM(xM(from + 1) - xM(from), yM(from + 1) - yM(from));
        return distanceM * US_PER_SECOND / (timeUs(from + 1) - timeUs(from));
    }
}
