package io.roadcast.protocol.bipp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.roadcast.core.message.Outcome;
import io.roadcast.metrics.model.RunResult;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Needs {@code -Droadcast.data=FOLDER}, as docs/maps.md describes. */
class ManyAlertsTest {

    private static RunResult midtown(int zones) {
        String data = System.getProperty("roadcast.data", "");
        assumeFalse(data.isBlank(), "real maps need -Droadcast.data=FOLDER");
        return Runs.ofFile(
                "cli/src/test/resources/io/roadcast/protocol/bipp/midtown-alerts.yaml",
                "map.file=" + Path.of(data, "maps", "manhattan-midtown.osm.pbf").toAbsolutePath(),
                "zones=" + zones);
    }

    @Test
    void twentyAlertsOnMidtownGiveOneResultForAnyZoning() {
        RunResult whole = midtown(1);

        assertThat(whole.outcomes().stream()
                        .filter(Outcome::notified)
                        .map(outcome -> outcome.due().hazard())
                        .distinct())
                .hasSize(20);
        assertThat(whole.outcomes())
                .allMatch(
                        outcome -> outcome.notified() || !outcome.preventable().orElseThrow());
        assertThat(midtown(4).digest()).isEqualTo(whole.digest());
        assertThat(midtown(16).digest()).isEqualTo(whole.digest());
    }
}
