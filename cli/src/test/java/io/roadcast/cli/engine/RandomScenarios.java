package io.roadcast.cli.engine;

import io.roadcast.api.Protocol;
import io.roadcast.core.random.RandomStream;
import java.util.List;
import java.util.Random;

/** Small, busy scenarios. The seed picks the kind of traffic and the latency in turn, and the rest by chance. */
final class RandomScenarios {

    /** As shares of the step: dividing it, not dividing it, equal, above, and several times as long. */
    private static final double[] LATENCIES = {0.2, 0.37, 1, 1.3, 3.1};

    private RandomScenarios() {}

    static Experiment of(Protocol protocol, int seed) {
        Random random = new Random(RandomStream.combine(0, seed));
        int stepMs = pick(random, 100, 100, 130, 250);
        String yaml = """
                seed: %s
                duration: %s ms
                step: %s ms
                radio: {range: %s m, latency: %s us, loss: %s%%}
                measure: {from: %s ms}
                """.formatted(
                        seed,
                        7001 + 10 * random.nextInt(200),
                        stepMs,
                        50 + random.nextInt(70),
                        Math.round(stepMs * 1000 * LATENCIES[seed % LATENCIES.length]),
                        pick(random, 0, 10, 30),
                        pick(random, 0, 1234));
        Experiment experiment = Experiment.of(protocol, yaml)
                .with("traffic.equipped=" + pick(random, 100, 80, 60) + "%", hazards(random));
        return switch (seed % 3) {
            case 0 -> experiment.with(grid(random), "traffic.vehicles=180");
            case 1 -> experiment.with(highway(random), "traffic.vehicles=180");
            default ->
                random.nextBoolean()
                        ? experiment.withTrace(trace(random, true))
                        : experiment.withTrace(trace(random, false)).with("map={highway: {length: 700 m, lanes: 1}}");
        };
    }

    private static String hazards(Random random) {
        boolean speederReports = random.nextBoolean();
        return """
                hazards=[{kind: speeding, count: 3, speed: [35, 50], detectedBy: %s, incidentDistance: %s},
                  {kind: slow, count: 3, detectedBy: %s, incidentDistance: 12, start: %s ms, duration: 5555 ms},
                  {kind: accident, count: 2, speed: 15, start: 2345 ms, every: [0.9 s, 2 s], reach: 500, deadline: 333 ms},
                  {kind: regional, at: [120, 0], start: 456 ms, safetyRadius: 45, operatingRadius: 250}]
                """.formatted(
                        speederReports ? "self" : "others",
                        9 + random.nextInt(10),
                        speederReports ? "others" : "self",
                        random.nextInt(2000));
    }

    private static String grid(Random random) {
        return "map={grid: {columns: %s, rows: %s, block: %s, blockHeight: %s, oneWay: %s, mainEvery: 2, mainLanes: 2}}"
                .formatted(
                        3 + random.nextInt(2),
                        4 + random.nextInt(3),
                        60 + random.nextInt(100),
                        60 + random.nextInt(40),
                        random.nextBoolean());
    }

    private static String highway(Random random) {
        return "map={highway: {length: %s, lanes: %s, twoWay: %s}}"
                .formatted(1300 + random.nextInt(1500), 1 + random.nextInt(3), random.nextBoolean());
    }

    /** Vehicles that come and go between steps, zigzag along a strip, and mostly have ranges of their own. */
    private static String trace(Random random, boolean withHazards) {
        StringBuilder csv = new StringBuilder("time_us,id,x,y,range_forward,range_backward,hazard\n");
        for (int vehicle = 0; vehicle < 120; vehicle++) {
            String hazard = withHazards && vehicle < 9
                    ? List.of("speeding", "slow", "accident").get(vehicle / 3)
                    : "";
            double speedMps = (hazard.equals("speeding") ? 45 : hazard.equals("slow") ? 2 : 18) * pick(random, 1, -1);
            String ranges = vehicle % 4 == 0 ? "," : (30 + random.nextInt(120)) + "," + random.nextInt(150);
            String name = vehicle % 2 == 0 ? "car" + vehicle : Integer.toString(vehicle);
            long timeUs = vehicle % 3 == 0 ? 0 : random.nextInt(3_000_000);
            double xM = random.nextDouble() * 700;
            for (int rows = 3 + random.nextInt(6); rows > 0; rows--) {
                csv.append("%s,%s,%s,%s,%s,%s\n"
                        .formatted(timeUs, name, xM, random.nextDouble() * 16 - 8, ranges, hazard));
                long gapUs = 300_000 + random.nextInt(2_500_000);
                timeUs += gapUs;
                xM += speedMps * gapUs / 1e6;
            }
        }
        return csv.toString();
    }

    private static int pick(Random random, int... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
