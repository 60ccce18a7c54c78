package io.roadcast.core.trace;

/** A vehicle at one moment; NaN stands for a value that is not given. It is mutable so that one serves a whole file. */
public final class Row {

    public long timeUs;
    public double xM;
    public double yM;
    public double headingDeg = Double.NaN;
    public double speedMps = Double.NaN;
    public double rangeForwardM = Double.NaN;
    public double rangeBackwardM = Double.NaN;

    public Row place(long us, double eastM, double northM) {
        timeUs = us;
        xM = eastM;
        yM = northM;
        return this;
    }

    public void copy(Row other) {
        place(other.timeUs, other.xM, other.yM);
        headingDeg = other.headingDeg;
        speedMps = other.speedMps;
        rangeForwardM = other.rangeForwardM;
        rangeBackwardM = other.rangeBackwardM;
    }

    public boolean hasValuesOf(Row other) {
        return xM == other.xM
                && yM == other.yM
                && Double.compare(headingDeg, other.headingDeg) == 0
                && Double.compare(speedMps, other.speedMps) == 0
                && Double.compare(rangeForwardM, other.rangeForwardM) == 0
                && Double.compare(rangeBackwardM, other.rangeBackwardM) == 0;
    }

    public double distanceM(Row other) {
        return distanceM(other.xM - xM, other.yM - yM);
    }

    static double distanceM(double eastM, double northM) {
        return Math.sqrt(eastM * eastM + northM * northM);
    }

    boolean hasRange() {
        return !Double.isNaN(rangeForwardM) || !Double.isNaN(rangeBackwardM);
    }
}
