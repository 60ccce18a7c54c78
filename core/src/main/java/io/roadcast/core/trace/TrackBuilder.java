package io.roadcast.core.trace;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Collects a track's rows in order of time. Speed, heading and ranges belong to the row added last, and NaN stands for
 * a value that is not given: {@code Track.builder(7, "7").row(0, 0, 0).speed(10).row(1_000_000, 10, 0).build()}.
 */
public final class TrackBuilder {

    private final long id;
    private final String name;
    private final List<Row> rows = new ArrayList<>();
    private Optional<Boolean> equipped = Optional.empty();
    private Optional<String> hazard = Optional.empty();

    TrackBuilder(long id, String name) {
        this.id = id;
        this.name = name;
    }

    public TrackBuilder row(long timeUs, double xM, double yM) {
        if (!rows.isEmpty() && timeUs <= lastRow().timeUs) {
            throw new IllegalArgumentException("the rows of " + name + " must be in order of time");
        }
        rows.add(new Row().place(timeUs, xM, yM));
        return this;
    }

    public TrackBuilder speed(double speedMps) {
        lastRow().speedMps = speedMps;
        return this;
    }

    public TrackBuilder heading(double headingDeg) {
        lastRow().headingDeg = headingDeg;
        return this;
    }

    public TrackBuilder ranges(double forwardM, double backwardM) {
        lastRow().rangeForwardM = forwardM;
        lastRow().rangeBackwardM = backwardM;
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
        RowLayout layout = RowLayout.of(
                rows.stream().anyMatch(row -> !Double.isNaN(row.speedMps)),
                rows.stream().anyMatch(Row::hasRange));
        LongBuffer words = LongBuffer.allocate(rows.size() * layout.words());
        TrackEncoder encoder = new TrackEncoder(layout, words::put);
        rows.forEach(encoder::add);
        encoder.end();
        return encoder.track(words, id, name, equipped, hazard);
    }

    private Row lastRow() {
        requireRow();
        return rows.get(rows.size() - 1);
    }

    private void requireRow() {
        if (rows.isEmpty()) {
            throw new IllegalStateException("the track of " + name + " has no row");
        }
    }
}
