package io.roadcast.core.trace;

import io.roadcast.api.Headings;
import io.roadcast.api.Point;
import java.util.Arrays;
import java.util.Optional;

/** One vehicle's rows, sorted by time. A time outside the track is answered as at its nearer end. */
public final class Track {

    private static final double EAST_DEG = 90;
    private static final double US_PER_SECOND = 1e6;

    private final long id;
    private final String name;
    private final Optional<Boolean> equipped;
    private final Optional<String> hazard;
    private final long[] timesUs;
    private final double[] xsM;
    private final double[] ysM;
    private final double[] headingsDeg;
    private final OptionalColumn speedsMps;
    private final OptionalColumn rangesForwardM;
    private final OptionalColumn rangesBackwardM;
    private final double maxRangeM;
    private final double maxSpeedMps;

    Track(TrackBuilder rows) {
        id = rows.id;
        name = rows.name;
        equipped = rows.equipped;
        hazard = rows.hazard;
        timesUs = rows.timesUs.toLongArray();
        xsM = rows.xsM.toDoubleArray();
        ysM = rows.ysM.toDoubleArray();
        speedsMps = rows.speedsMps.copy();
        rangesForwardM = rows.rangesForwardM.copy();
        rangesBackwardM = rows.rangesBackwardM.copy();
        headingsDeg = completeHeadings(rows.headingsDeg);
        maxRangeM = Math.max(rangesForwardM.maxOrZero(), rangesBackwardM.maxOrZero());
        double fastestMps = 0;
        for (int row = 0; row < timesUs.length; row++) {
            fastestMps = Math.max(fastestMps, movementSpeedMps(row));
        }
        maxSpeedMps = fastestMps;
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
        return timesUs[0];
    }

    public long lastUs() {
        return timesUs[timesUs.length - 1];
    }

    public int rowCount() {
        return timesUs.length;
    }

    public long timeUs(int row) {
        return timesUs[row];
    }

    public double xM(int row) {
        return xsM[row];
    }

    public double yM(int row) {
        return ysM[row];
    }

    /** Linear between rows, and bit for bit the row's value at a row's time. */
    public Point positionAt(long us) {
        int row = rowAt(us);
        if (!isPastRow(row, us)) {
            return new Point(xsM[row], ysM[row]);
        }
        return new Point(between(xsM[row], xsM[row + 1], row, us), between(ysM[row], ysM[row + 1], row, us));
    }

    /** In metres a second: the given speed, linear between rows, or else that of the movement from this moment on. */
    public double speedAt(long us) {
        int row = rowAt(us);
        double givenMps =
                isPastRow(row, us) ? between(speedsMps.get(row), speedsMps.get(row + 1), row, us) : speedsMps.get(row);
        return Double.isNaN(givenMps) ? movementSpeedMps(row) : givenMps;
    }

    /**
     * In degrees clockwise from north: the given heading, held until the next row, or else that of the movement. A
     * standing vehicle keeps its last heading, or takes its first coming one, or faces east if it never moves.
     */
    public double headingAt(long us) {
        return headingsDeg[rowAt(us)];
    }

    /** In metres, held until the next row; NaN when not given. */
    public double rangeForwardAt(long us) {
        return rangesForwardM.get(rowAt(us));
    }

    /** In metres, held until the next row; NaN when not given. */
    public double rangeBackwardAt(long us) {
        return rangesBackwardM.get(rowAt(us));
    }

    /** Whether any row gives a range, even one of 0. */
    public boolean hasOwnRanges() {
        return rangesForwardM.isEverGiven() || rangesBackwardM.isEverGiven();
    }

    /** The longest range in any row, or 0 when none is given. */
    public double maxRangeM() {
        return maxRangeM;
    }

    /** The fastest movement between two rows. */
    public double maxSpeedMps() {
        return maxSpeedMps;
    }

    private int rowAt(long us) {
        int found = Arrays.binarySearch(timesUs, us);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    private boolean isPastRow(int row, long us) {
        return us > timesUs[row] && row + 1 < timesUs.length;
    }

    private double between(double from, double to, int row, long us) {
        return from + (to - from) * ((double) (us - timesUs[row]) / (timesUs[row + 1] - timesUs[row]));
    }

    /** Nothing follows the last row, so it has the speed at which the vehicle arrived. */
    private double movementSpeedMps(int row) {
        int from = Math.min(row, timesUs.length - 2);
        if (from < 0) {
            return 0;
        }
        double distanceM = new Point(xsM[from], ysM[from]).distanceTo(new Point(xsM[from + 1], ysM[from + 1]));
        return distanceM * US_PER_SECOND / (timesUs[from + 1] - timesUs[from]);
    }

    private double[] completeHeadings(OptionalColumn givenDeg) {
        double[] headings = new double[timesUs.length];
        double lastDeg = Double.NaN;
        for (int row = 0; row < headings.length; row++) {
            double headingDeg = Double.isNaN(givenDeg.get(row)) ? movementHeadingDeg(row) : givenDeg.get(row);
            if (!Double.isNaN(headingDeg)) {
                if (Double.isNaN(lastDeg)) {
                    Arrays.fill(headings, 0, row, headingDeg);
                }
                lastDeg = headingDeg;
            }
            headings[row] = Double.isNaN(lastDeg) ? EAST_DEG : lastDeg;
        }
        return headings;
    }

    private double movementHeadingDeg(int row) {
        if (row + 1 == timesUs.length) {
            return Double.NaN;
        }
        double eastM = xsM[row + 1] - xsM[row];
        double northM = ysM[row + 1] - ysM[row];
        return eastM == 0 && northM == 0 ? Double.NaN : Headings.of(eastM, northM);
    }
}
