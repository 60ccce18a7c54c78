package io.roadcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.springframework.util.FileSystemUtils;

/** What {@code roadcast run} writes for the scenario that the fault tests use. */
record LocalResults(String summary, String outcomes, String delivery) {

    static final int ZONES = 8;

    private static final Map<Integer, LocalResults> KNOWN = new HashMap<>();

    /** Small, but with vehicles, agents, frames and outcomes crossing between all its zones. */
    static String scenario(int seconds) {
        return """
                version: 1
                seed: 7
                duration: %s s
                step: 200 ms
                zones: %s
                map: {grid: {columns: 7, rows: 5, block: 200 m, lanes: 1, mainEvery: 2}}
                traffic: {model: free, density: 15, speed: [40 km/h, 80 km/h]}
                radio: {model: disk, range: 70 m, latency: 100 ms}
                hazards:
                  - {kind: speeding, perMainRoad: 1, speed: [80 km/h, 120 km/h], incidentDistance: 9 m}
                protocol: {name: broadcast-chain, period: 2.52 s}
                measure: {from: 1 s}
                """.formatted(seconds, ZONES);
    }

    static synchronized LocalResults of(int seconds) throws IOException, InterruptedException {
        if (!KNOWN.containsKey(seconds)) {
            KNOWN.put(seconds, run(seconds));
        }
        return KNOWN.get(seconds);
    }

    private static LocalResults run(int seconds) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("roadcast-local");
        Path file = Files.writeString(folder.resolve("faults.yaml"), scenario(seconds));
        Path out = folder.resolve("out");
        try (TestProcess run = TestProcess.roadcast(Map.of(), "run", file.toString(), "--out", out.toString())) {
            assertThat(run.awaitExit()).as(run.err()).isZero();
            return new LocalResults(
                    Files.readString(out.resolve("summary.json")),
                    Files.readString(out.resolve("outcomes.csv")),
                    Files.readString(out.resolve("delivery.csv")));
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }
}
