package io.roadcast.metrics.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a run's results are read by. */
public record Run(
        UUID id,
        Status status,
        @Nullable String error,
        long durationUs,
        int zones,
        int deliveryBins,
        boolean recordsPositions,
        boolean recordsRanges) {

    static final String COLUMNS =
            "id, status, error, duration_us, zones, delivery_bins, records_positions, records_ranges";

    static Run read(ResultSet row) throws SQLException {
        return new Run(
                row.getObject("id", UUID.class),
                Status.of(row.getString("status")),
                row.getString("error"),
                row.getLong("duration_us"),
                row.getInt("zones"),
                row.getInt("delivery_bins"),
                row.getBoolean("records_positions"),
                row.getBoolean("records_ranges"));
    }
}
