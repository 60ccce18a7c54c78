package io.roadcast.metrics.store;

import io.roadcast.core.stage.Address;
import io.roadcast.core.stage.Service;
import io.roadcast.transport.RunNews;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps the waits that stages report, and works out who holds a run up. */
@Component
final class Stalls {

    /** Stages report every two seconds, so by now each one that can has done so. */
    private static final int QUIET_SECONDS = 4;

    /** A stage whose last report is older has gone on, or gone away. */
    private static final int FRESH_SECONDS = 6;

    /** Longer than a healthy run takes to open, or to load its map. */
    private static final int SILENT_SECONDS = 10;

    private final JdbcClient sql;

    Stalls(JdbcClient sql) {
        this.sql = sql;
    }

    void save(UUID run, List<RunNews.Wait> waits) {
        Map<Address, Address> latest = new TreeMap<>();
        waits.forEach(wait -> latest.put(wait.stage(), wait.waitsFor()));
        latest.forEach((stage, awaited) -> sql.sql("""
                INSERT INTO run_waits (run_id, service, zone, awaited_service, awaited_zone) VALUES (?, ?, ?, ?, ?)
                ON CONFLICT (run_id, service, zone) DO UPDATE SET awaited_service = excluded.awaited_service,
                    awaited_zone = excluded.awaited_zone, reported_at = excluded.reported_at""")
                .params(
                        run,
                        stage.service().name(),
                        stage.zone(),
                        awaited.service().name(),
                        awaited.zone())
                .update());
    }

    /** Empty unless the run has stored no step for a while. */
    Optional<String> culprit(UUID run, boolean opened, double stalledSeconds) {
        if (stalledSeconds < QUIET_SECONDS) {
            return Optional.empty();
        }
        List<RunNews.Wait> waits = sql.sql(
                        "SELECT * FROM run_waits WHERE run_id = ? AND reported_at > now() - make_interval(secs => ?)")
                .params(run, Math.min(FRESH_SECONDS, stalledSeconds))
                .query((row, number) -> new RunNews.Wait(
                        address(row, "service", "zone"), address(row, "awaited_service", "awaited_zone")))
                .list();
        if (waits.isEmpty() && stalledSeconds >= SILENT_SECONDS) {
            // The reports themselves come by way of these two.
            return Optional.of(opened ? "Kafka or metrics-service" : "Kafka");
        }
        return culprit(waits).map(Address::toString);
    }

    /** A stage that is awaited and reports no wait of its own. Of several, the one earliest in the flow of a step. */
    static Optional<Address> culprit(List<RunNews.Wait> waits) {
        Set<Address> waiting = waits.stream().map(RunNews.Wait::stage).collect(Collectors.toSet());
        return waits.stream()
                .map(RunNews.Wait::waitsFor)
                .filter(awaited -> !waiting.contains(awaited))
                .min(Comparator.comparing(Address::service).thenComparingInt(Address::zone));
    }

    private static Address address(ResultSet row, String serviceColumn, String zoneColumn) throws SQLException {
        return new Address(Service.valueOf(row.getString(serviceColumn)), row.getInt(zoneColumn));
    }
}
