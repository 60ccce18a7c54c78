package io.roadcast.metrics.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a run's results are read by.
 *
 * @param frameUs from one frame of its film to the next; 0 if it has none
 */
public record Run(
        UUID id,
        Status status,
        @Nullable String error,
        long durationUs,
        int zones,
        int deliveryBins,
        boolean recordsPositions,
        boolean recordsRanges,
        String protocol,
        boolean paced,
        long frameUs) {

    /** When a frame of its film is taken. */
    public long frameEndUs(long number) {
        return Math.min(durationUs, (number + 1) * frameUs);
    }

    static final String COLUMNS =
            "id, status, error, duration_us, zones, delivery_bins, records_positions, records_ranges, protocol, paced, frame_us";

    static Run read(ResultSet row) throws SQLException {
        return new Run(
                row.getObject("id", UUID.class),
                Status.of(row.getString("status")),
                row.getString("error"),
                row.getLong("duration_us"),
                row.getInt("zones"),
                row.getInt("delivery_bins"),
                row.getBoolean("records_positions"),
                row.getBoolean("records_ranges"),
                row.getString("protocol"),
                row.getBoolean("paced"),
                row.getLong("frame_us"));
    }
}
