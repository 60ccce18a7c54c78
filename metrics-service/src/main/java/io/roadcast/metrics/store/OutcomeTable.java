package io.roadcast.metrics.store;

import io.roadcast.core.message.GroundTruth;
import io.roadcast.core.message.GroundTruth.Alarm;
import io.roadcast.core.message.Outcome;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.SqlParameterValue;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The outcomes of runs, read in a result's order. */
@Component
public final class OutcomeTable {

    private static final String OF_RUN = "SELECT * FROM outcomes WHERE run_id = ? ";
    private static final String IN_ORDER = " ORDER BY due_us, hazard_id, vehicle_id LIMIT ?";

    private final JdbcClient sql;
    private final JdbcTemplate batches;

    OutcomeTable(JdbcClient sql, JdbcTemplate batches) {
        this.sql = sql;
        this.batches = batches;
    }

    void insert(UUID run, List<Outcome> outcomes) {
        Slices.insert(
                batches,
                "INSERT INTO outcomes VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                outcomes.size(),
                place -> {
                    Outcome outcome = outcomes.get(place);
                    Optional<Alarm> alarm = outcome.due().alarm();
                    return new Object[] {
                        run,
                        outcome.due().dueUs(),
                        outcome.due().hazard(),
                        outcome.due().vehicle(),
                        outcome.due().hazardName(),
                        outcome.due().vehicleName(),
                        new SqlParameterValue(Types.BIGINT, outcome.everWarned() ? outcome.warnedUs() : null),
                        outcome.hops(),
                        outcome.warningsReceived(),
                        outcome.notified(),
                        new SqlParameterValue(
                                Types.BOOLEAN, outcome.preventable().orElse(null)),
                        outcome.due().xM(),
                        outcome.due().yM(),
                        new SqlParameterValue(
                                Types.VARCHAR, alarm.map(Alarm::entry).orElse(null)),
                        new SqlParameterValue(
                                Types.BIGINT, alarm.map(Alarm::atUs).orElse(null))
                    };
                });
    }

    public Iterable<Outcome> all(UUID run) {
        return () -> new Slices<>(
                read(sql.sql(OF_RUN + IN_ORDER).params(run, Slices.ROWS)),
                last -> read(sql.sql(OF_RUN + "AND (due_us, hazard_id, vehicle_id) > (?, ?, ?)" + IN_ORDER)
                        .params(
                                run,
                                last.due().dueUs(),
                                last.due().hazard(),
                                last.due().vehicle(),
                                Slices.ROWS)));
    }

    public Page<Outcome> page(UUID run, Page.Request page) {
        return page.of(
                read(sql.sql(OF_RUN + IN_ORDER + " OFFSET ?").params(run, page.size(), page.offset())),
                sql.sql("SELECT count(*) FROM outcomes WHERE run_id = ?")
                        .param(run)
                        .query(Long.class)
                        .single());
    }

    private static List<Outcome> read(JdbcClient.StatementSpec query) {
        return query.query((row, number) -> new Outcome(
                        new GroundTruth.Due(
                                row.getLong("hazard_id"),
                                row.getString("hazard"),
                                row.getLong("vehicle_id"),
                                row.getString("vehicle"),
                                row.getLong("due_us"),
                                row.getDouble("x_m"),
                                row.getDouble("y_m"),
                                alarmOf(row)),
                        Objects.requireNonNullElse(row.getObject("warned_us", Long.class), Outcome.NEVER),
                        row.getInt("hops"),
                        row.getLong("warnings_received"),
                        Optional.ofNullable(row.getObject("preventable", Boolean.class))))
                .list();
    }

    private static Optional<Alarm> alarmOf(ResultSet row) throws SQLException {
        String entry = row.getString("accident");
        return entry == null ? Optional.empty() : Optional.of(new Alarm(entry, row.getLong("alarm_us")));
    }
}
