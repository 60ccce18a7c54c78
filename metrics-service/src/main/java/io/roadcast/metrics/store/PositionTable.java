package io.roadcast.metrics.store;

import io.roadcast.core.message.PositionRow;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Recorded positions, read in order of time and vehicle. */
@Component
public final class PositionTable {

    private static final int ROWS_DELETED_AT_ONCE = 100_000;
    private static final String OF_RUN = "SELECT * FROM positions WHERE run_id = ? ";
    private static final String IN_ORDER = " ORDER BY time_us, vehicle_id, step, place LIMIT ?";

    private record Stored(PositionRow row, long step, int place) {}

    private final JdbcClient sql;
    private final JdbcTemplate batches;

    PositionTable(JdbcClient sql, JdbcTemplate batches) {
        this.sql = sql;
        this.batches = batches;
    }

    void insert(UUID run, long step, List<PositionRow> positions) {
        Slices.insert(
                batches,
                "INSERT INTO positions VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                positions.size(),
                place -> {
                    PositionRow row = positions.get(place);
                    return new Object[] {
                        run,
                        row.timeUs(),
                        row.vehicle(),
                        step,
                        place,
                        row.vehicleName(),
                        row.xM(),
                        row.yM(),
                        row.speedMps(),
                        row.headingDeg(),
                        row.rangeForwardM(),
                        row.rangeBackwardM(),
                        row.equipped(),
                        row.hazardName()
                    };
                });
    }

    public void forEach(UUID run, Consumer<PositionRow> reader) {
        new Slices<>(
                        read(sql.sql(OF_RUN + IN_ORDER).params(run, Slices.ROWS)),
                        last -> read(
                                sql.sql(OF_RUN + "AND (time_us, vehicle_id, step, place) > (?, ?, ?, ?)" + IN_ORDER)
                                        .params(
                                                run,
                                                last.row().timeUs(),
                                                last.row().vehicle(),
                                                last.step(),
                                                last.place(),
                                                Slices.ROWS)))
                .forEachRemaining(stored -> reader.accept(stored.row()));
    }

    /** Deletes a part of each recording whose run is gone. */
    public void deleteSomeOrphans() {
        for (UUID run : sql.sql("SELECT run_id FROM recordings_to_delete")
                .query((row, number) -> row.getObject(1, UUID.class))
                .list()) {
            sql.sql("""
                    DELETE FROM positions WHERE ctid = ANY (ARRAY(
                        SELECT ctid FROM positions WHERE run_id = ? LIMIT ? FOR UPDATE SKIP LOCKED))""").params(run, ROWS_DELETED_AT_ONCE).update();
            sql.sql(
                            "DELETE FROM recordings_to_delete WHERE run_id = ? AND NOT EXISTS (SELECT FROM positions WHERE run_id = ?)")
                    .params(run, run)
                    .update();
        }
    }

    private static List<Stored> read(JdbcClient.StatementSpec query) {
        return query.query((row, number) -> new Stored(
                        new PositionRow(
                                row.getLong("time_us"),
                                row.getLong("vehicle_id"),
                                row.getString("vehicle"),
                                row.getDouble("x_m"),
                                row.getDouble("y_m"),
                                row.getDouble("speed_mps"),
                                row.getDouble("heading_deg"),
                                row.getDouble("range_forward_m"),
                                row.getDouble("range_backward_m"),
                                row.getBoolean("equipped"),
                                row.getString("hazard")),
                        row.getLong("step"),
                        row.getInt("place")))
                .list();
    }
}
