package io.roadcast.core.trace;

import io.roadcast.api.Headings;
import java.nio.LongBuffer;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.locationtech.jts.geom.Envelope;

/**
 * Turns one vehicle's rows into the words that a {@link Track} reads. It holds one row at a time, and notes on the way
 * all that planning asks of a track, so the words may go where nobody wants to read them all again.
 */
public final class TrackEncoder {

    private static final double US_PER_SECOND = 1e6;

    final RowLayout layout;
    final Envelope bounds = new Envelope();
    int rowCount;
    boolean hasOwnRanges;
    double maxRangeM;
    double maxSpeedMps;

    /** NaN while none is given and the vehicle has not moved. The rows before it are written with NaN. */
    double firstHeadingDeg = Double.NaN;

    private final LongConsumer words;

    /** A row waits for the next, which tells where it is heading. */
    private final Row waiting = new Row();

    private double lastHeadingDeg = Double.NaN;

    public TrackEncoder(RowLayout layout, LongConsumer words) {
        this.layout = layout;
        this.words = words;
    }

    /** Takes rows in order of time. */
    public void add(Row row) {
        if (rowCount > 0) {
            if (row.timeUs <= waiting.timeUs) {
                throw new IllegalArgumentException("a track's rows must be in order of time");
            }
            maxSpeedMps = Math.max(maxSpeedMps, waiting.distanceM(row) * US_PER_SECOND / (row.timeUs - waiting.timeUs));
            writeWaiting(row.xM - waiting.xM, row.yM - waiting.yM);
        }
        waiting.copy(row);
        rowCount++;
        bounds.expandToInclude(row.xM, row.yM);
        hasOwnRanges |= row.hasRange();
        noteRange(row.rangeForwardM);
        noteRange(row.rangeBackwardM);
    }

    public int rowCount() {
        return rowCount;
    }

    /** Writes the last row. */
    public void end() {
        writeWaiting(0, 0);
    }

    /** The track that reads these words, which are all that this encoder wrote. Nobody may change them. */
    public Track track(LongBuffer written, long id, String name, Optional<Boolean> equipped, Optional<String> hazard) {
        return new Track(this, written, id, name, equipped, hazard);
    }

    private void noteRange(double rangeM) {
        if (rangeM > maxRangeM) {
            maxRangeM = rangeM;
        }
    }

    private void writeWaiting(double eastM, double northM) {
        if (Double.isNaN(waiting.headingDeg)) {
            waiting.headingDeg = eastM == 0 && northM == 0 ? lastHeadingDeg : Headings.of(eastM, northM);
        }
        lastHeadingDeg = waiting.headingDeg;
        if (Double.isNaN(firstHeadingDeg)) {
            firstHeadingDeg = lastHeadingDeg;
        }
        layout.write(waiting, words);
    }
}
