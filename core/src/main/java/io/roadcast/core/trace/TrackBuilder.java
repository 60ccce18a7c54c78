package io.roadcast.core.trace;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Optional;

/**
 * Collects a track's rows in order of time. Speed, heading and ranges belong to the row added last, and NaN stands for
 * a value that is not given: {@code Track.builder(7, "7").row(0, 0, 0).speed(10).row(1_000_000, 10, 0).build()}.
 */
public final class TrackBuilder {

    final long id;
    final String name;
    final LongArrayList timesUs = new LongArrayList();
    final DoubleArrayList xsM = new DoubleArrayList();
    final DoubleArrayList ysM = new DoubleArrayList();
    final OptionalColumn speedsMps = new OptionalColumn();
    final OptionalColumn headingsDeg = new OptionalColumn();
    final OptionalColumn rangesForwardM = new OptionalColumn();
    final OptionalColumn rangesBackwardM = new OptionalColumn();
    Optional<Boolean> equipped = Optional.empty();
    Optional<String> hazard = Optional.empty();

    TrackBuilder(long id, String name) {
        this.id = id;
        this.name = name;
    }

    public TrackBuilder row(long timeUs, double xM, double yM) {
        if (!timesUs.isEmpty() && timeUs <= timesUs.getLong(lastRow())) {
            throw new IllegalArgumentException("the rows of " + name + " must be in order of time");
        }
        timesUs.add(timeUs);
        xsM.add(xM);
        ysM.add(yM);
        return this;
    }

    public TrackBuilder speed(double speedMps) {
        speedsMps.set(lastRow(), speedMps);
        return this;
    }

    public TrackBuilder heading(double headingDeg) {
        headingsDeg.set(lastRow(), headingDeg);
        return this;
    }

    public TrackBuilder ranges(double forwardM, double backwardM) {
        rangesForwardM.set(lastRow(), forwardM);
        rangesBackwardM.set(lastRow(), backwardM);
        return this;
    }

    public TrackBuilder equipped(boolean hasRadio) {
        equipped = Optional.of(hasRadio);
        return this;
    }

    public TrackBuilder hazard(String entryName) {
        hazard = Optional.of(entryName);
        return this;
    }

    public Track build() {
        requireRow();
        return new Track(this);
    }

    private int lastRow() {
        requireRow();
        return timesUs.size() - 1;
    }

    private void requireRow() {
        if (timesUs.isEmpty()) {
            throw new IllegalStateException("the track of " + name + " has no row");
        }
    }
}
