package io.roadcast.cli;

import static io.roadcast.cli.Invocation.summaryOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The {@code accidents} of summary.json, worked out again from outcomes.csv. */
class AccidentSummaryTest {

    private static final double DEADLINE_S = 0.025;

    private record Row(String alarm, double dueS, double warnedS, boolean incident) {
        static Row of(String line) {
            String[] cells = line.split(",");
            double warnedS = cells[3].isEmpty() ? Double.NaN : Double.parseDouble(cells[3]);
            return new Row(cells[0], Double.parseDouble(cells[2]), warnedS, cells[6].equals("incident"));
        }

        boolean warned() {
            return !Double.isNaN(warnedS);
        }
    }

    @TempDir
    Path folder;

    @Test
    void eachEntrySumsUpItsOwnAlarms() throws IOException {
        Path scenario = Files.writeString(folder.resolve("road.yaml"), """
                duration: 20 s
                map: {highway: {length: 2 km, lanes: 1}}
                traffic: {density: 5}
                radio: {range: 150 m, latency: 10 ms, loss: 40%}
                hazards:
                  - {kind: accident, name: crash, count: 3, every: [0.3 s, 0.9 s], reach: 300 m, deadline: 25 ms}
                  - {kind: accident, name: far, at: [0 m, 90 m], reach: 10 m}
                  - {kind: accident, name: unheard, at: [1 km, 90 m], detectedBy: others, detectionRange: 1 m}
                protocol: flooding
                """);

        JsonNode accidents = summaryOf(scenario, folder.resolve("out")).get("accidents");

        Collection<List<Row>> alarms = Files.readAllLines(folder.resolve("out/outcomes.csv")).stream()
                .filter(line -> line.startsWith("crash-"))
                .map(Row::of)
                .collect(Collectors.groupingBy(Row::alarm))
                .values();
        List<List<Row>> any = alarms.stream()
                .filter(rows -> rows.stream().anyMatch(Row::warned))
                .toList();
        List<List<Row>> all =
                any.stream().filter(rows -> rows.stream().allMatch(Row::warned)).toList();
        long missed = alarms.stream()
                .filter(rows -> rows.stream().anyMatch(Row::incident))
                .count();
        assertThat(List.of(0, all.size(), any.size(), alarms.size())).isSorted().doesNotHaveDuplicates();
        JsonNode crash = accidents.get("crash");
        assertThat(crash.get("alarms").asInt()).isEqualTo(alarms.size());
        assertThat(crash.get("missedShare").asDouble()).isEqualTo((double) missed / alarms.size());
        assertThat(crash.get("lastWarningMeanUs").asDouble())
                .isCloseTo(lastWarningsUs(any).average().orElseThrow(), within(0.01));
        assertThat(crash.get("lastWarningMaxUs").asDouble())
                .isCloseTo(lastWarningsUs(any).max().orElseThrow(), within(0.01));
        assertThat(crash.get("completeMeanUs").asDouble())
                .isCloseTo(lastWarningsUs(all).average().orElseThrow(), within(0.01));
        assertThat(accidents.at("/far/alarms").asInt()).isZero();
        assertThat(accidents.at("/far/missedShare").isNull()).isTrue();
        assertThat(accidents.at("/unheard/missedShare").asDouble()).isEqualTo(1);
        assertThat(accidents.at("/unheard/lastWarningMeanUs").isNull()).isTrue();
    }

    private static DoubleStream lastWarningsUs(List<List<Row>> alarms) {
        return alarms.stream()
                .mapToDouble(rows -> rows.stream()
                        .filter(Row::warned)
                        .mapToDouble(row -> (row.warnedS() - row.dueS() + DEADLINE_S) * 1e6)
                        .max()
                        .orElseThrow());
    }
}
