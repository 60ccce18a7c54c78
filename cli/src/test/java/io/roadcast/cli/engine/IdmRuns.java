package io.roadcast.cli.engine;

import io.roadcast.core.message.PositionRow;
import io.roadcast.protocol.runtime.Protocols;
import java.util.List;

/** Short ways to run {@code idm} traffic, and to read its recording. */
final class IdmRuns {

    private IdmRuns() {}

    static Experiment of(String protocol, String yaml) {
        return Experiment.of(Protocols.named(Protocols.installed(), protocol), yaml);
    }

    /** With no radio traffic, and so with windows as long as the steps. */
    static Experiment silent(String yaml) {
        return of("none", yaml).with("traffic.model=idm", "traffic.equipped=0", "radio.latency=100 ms");
    }

    static List<PositionRow> rowsOf(String name, Experiment.Recorded run) {
        return run.rows().stream().filter(row -> row.vehicleName().equals(name)).toList();
    }

    static double slowestMps(String name, Experiment.Recorded run) {
        return rowsOf(name, run).stream()
                .mapToDouble(PositionRow::speedMps)
                .min()
                .orElseThrow();
    }
}
