package io.roadcast.metrics.store;

import io.roadcast.core.input.scenario.ScenarioWriter;
import io.roadcast.core.live.Cue;
import io.roadcast.core.live.Fix;
import io.roadcast.core.trace.SpreadsheetText;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import io.roadcast.metrics.report.Csv;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.csv.CSVPrinter;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** All that runs have been given, by the step in which it takes effect. Add to it only under the lock on the run's clock. */
@Component
public final class InputLog {

    public static final String FED = "fed.csv";

    private static final int STEPS_READ_AT_ONCE = 100;

    private final JdbcClient sql;

    InputLog(JdbcClient sql) {
        this.sql = sql;
    }

    public void add(UUID run, long step, String name, Cue.Hazard hazard) {
        sql.sql("INSERT INTO injected_hazards VALUES (?, ?, ?, ?, ?)")
                .params(run, hazard.number(), step, name, hazard.yaml())
                .update();
    }

    public void add(UUID run, long step, List<Fix> fixes) {
        sql.sql("INSERT INTO fix_batches (run_id, step, content) VALUES (?, ?, ?)")
                .params(run, step, WireWriter.bytesOf(out -> out.writeList(fixes, Fix::write)))
                .update();
    }

    public List<String> hazardNames(UUID run) {
        return sql.sql("SELECT name FROM injected_hazards WHERE run_id = ? ORDER BY number")
                .param(run)
                .query((row, index) -> row.getString(1))
                .list();
    }

    private List<Cue.Hazard> hazards(UUID run, long fromStep, long untilStep) {
        return sql.sql(
                        "SELECT number, yaml FROM injected_hazards WHERE run_id = ? AND step >= ? AND step < ? ORDER BY number")
                .params(run, fromStep, untilStep)
                .query((row, index) -> new Cue.Hazard(row.getInt("number"), row.getString("yaml")))
                .list();
    }

    /** Of several for one vehicle and step, the last counts. */
    private List<Fix> fixes(UUID run, long fromStep, long untilStep) {
        Map<Map.Entry<Long, String>, Fix> latest = new LinkedHashMap<>();
        sql.sql("SELECT content FROM fix_batches WHERE run_id = ? AND step >= ? AND step < ? ORDER BY step, number")
                .params(run, fromStep, untilStep)
                .query((row, index) -> WireReader.parse(row.getBytes(1), in -> in.readList(Fix::read)))
                .list()
                .forEach(batch -> batch.forEach(fix -> latest.merge(
                        Map.entry(fix.step(), fix.vehicle()),
                        fix,
                        (first, last) -> new Fix(
                                last.step(),
                                last.vehicle(),
                                last.xM(),
                                last.yM(),
                                last.speedMps(),
                                first.entering()))));
        return new ArrayList<>(latest.values());
    }

    /** The steps must have been cleared. */
    public Cue cue(UUID run, long fromStep, long untilStep) {
        return new Cue(fromStep, untilStep, hazards(run, fromStep, untilStep), fixes(run, fromStep, untilStep));
    }

    public boolean hasFixes(UUID run) {
        return sql.sql("SELECT EXISTS (SELECT FROM fix_batches WHERE run_id = ?)")
                .param(run)
                .query(Boolean.class)
                .single();
    }

    /** A run's stored scenario, with what it takes to repeat it. */
    public String withInput(UUID run, String scenarioYaml) {
        return ScenarioWriter.withInput(
                scenarioYaml,
                hazards(run, 0, Long.MAX_VALUE).stream().map(Cue.Hazard::yaml).toList(),
                hasFixes(run) ? Optional.of(FED) : Optional.empty());
    }

    /** Writes the fixes so far as a trace. */
    public void writeFed(UUID run, Writer out) throws IOException {
        long stepUs = sql.sql("SELECT step_us FROM runs WHERE id = ?")
                .param(run)
                .query(Long.class)
                .optional()
                .orElse(0L);
        long steps = sql.sql("SELECT coalesce(max(step), -1) + 1 FROM fix_batches WHERE run_id = ?")
                .param(run)
                .query(Long.class)
                .single();
        CSVPrinter csv = new CSVPrinter(out, Csv.FORMAT);
        csv.printRecord("time", "id", "x", "y", "speed");
        for (long step = 0; step < steps; step += STEPS_READ_AT_ONCE) {
            for (Fix fix : fixes(run, step, step + STEPS_READ_AT_ONCE)) {
                csv.printRecord(
                        BigDecimal.valueOf(fix.step() * stepUs, 6)
                                .stripTrailingZeros()
                                .toPlainString(),
                        SpreadsheetText.escape(fix.vehicle()),
                        Csv.number(fix.xM()),
                        Csv.number(fix.yM()),
                        Csv.number(fix.speedMps()));
            }
        }
    }
}
