package io.roadcast.cli.cluster;

import io.roadcast.core.stage.Service;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The full form of the fault suite, which {@code bench/faults} runs: a run for each fault, with default settings. */
class FaultBench {

    private static final int SECONDS = 60;
    private static final Pattern CHOSEN = Pattern.compile(System.getProperty("roadcast.faults", ""));
    private static final String KILL_UP = "kill -9 of all of up, restarted";

    @Test
    void eachFaultLeavesTheLocalResults() throws Exception {
        List<Fault> faults =
                faults().filter(fault -> CHOSEN.matcher(fault.name()).find()).toList();
        if (faults.isEmpty()) {
            return;
        }
        try (Deployment deployment = new Deployment()) {
            Ordeal ordeal = new Ordeal(deployment, SECONDS);
            for (Fault fault : faults) {
                deployment.scale(
                        1,
                        Stream.of(Service.values())
                                .filter(service -> service != fault.service())
                                .toArray(Service[]::new));
                Duration outage = ordeal.inflict(fault);
                ordeal.finish();
                report(fault.name(), outage);
            }
        }
    }

    private static Stream<Fault> faults() {
        List<Fault> faults = new ArrayList<>();
        for (Service service : Service.values()) {
            faults.add(Fault.addReplica(service));
            faults.add(Fault.freezePastItsSession(service));
            faults.add(Fault.killOneOfTwo(service));
            faults.add(Fault.killAndRestartTheOnly(service));
            if (service != Service.METRICS) {
                faults.add(Fault.missingUntilNamed(service));
            }
        }
        faults.add(Fault.restartKafka());
        faults.add(Fault.restartPostgres());
        return faults.stream();
    }

    @Test
    void killingUpLeavesTheLocalResults(@TempDir Path folder) throws Exception {
        if (CHOSEN.matcher(KILL_UP).find()) {
            try (UpProcess up = new UpProcess(folder, 0, Map.of())) {
                up.awaitReady();
                report(KILL_UP, up.killMidRunAndVerify(SECONDS));
            }
        }
    }

    /** Only a kill has a time: the other faults last as long as the suite makes them. */
    private static void report(String fault, Duration outage) {
        String time = fault.startsWith("kill") ? String.format(Locale.ROOT, "%.1f s", outage.toMillis() / 1e3) : "";
        System.out.printf("| %s | same | %s |%n", fault, time);
    }
}
