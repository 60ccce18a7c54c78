package io.roadcast.protocol.common;

import io.roadcast.api.Warning;
import io.roadcast.core.input.RunLoader;
import io.roadcast.core.input.scenario.Overrides;
import io.roadcast.core.input.scenario.ScenarioReader;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.protocol.runtime.Protocols;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;

/** Standing vehicles along the x axis, each with ranges of its own. Their ids count from 0, in the order given. */
public final class StillRoad {

    public static final long ACCIDENT_US = 30_000_000;
    public static final int UNREACHED = 0;

    private static final String SCENARIO = """
            duration: 32 s
            zones: 1
            traffic: {trace: %s}
            radio: {range: 600 m, latency: 1 ms}
            hazards: [{kind: accident, vehicle: '%s', start: 30 s, reach: 100 km, deadline: 1 s}]
            protocol: %s
            """;

    private record Spot(double xM, boolean facesEast, double westM, double eastM, double leavesS) {
        boolean reaches(Spot other) {
            return other.xM >= xM - westM && other.xM <= xM + eastM;
        }
    }

    private final List<Spot> spots = new ArrayList<>();
    private int source;

    /** A vehicle that faces east, and is heard so far to the west and to the east. */
    public StillRoad car(double xM, double westM, double eastM) {
        return car(xM, westM, eastM, true);
    }

    public StillRoad car(double xM, double westM, double eastM, boolean facesEast) {
        spots.add(new Spot(xM, facesEast, westM, eastM, 32));
        return this;
    }

    /** Vehicles that all have one range. */
    public StillRoad cars(double rangeM, double... xsM) {
        Arrays.stream(xsM).forEach(xM -> car(xM, rangeM, rangeM));
        return this;
    }

    /** The vehicle added last is gone from this time on. */
    public StillRoad whichLeavesAt(double timeS) {
        Spot last = spots.remove(spots.size() - 1);
        spots.add(new Spot(last.xM, last.facesEast, last.westM, last.eastM, timeS));
        return this;
    }

    /** Who has the accident, if not vehicle 0. */
    public StillRoad source(int id) {
        source = id;
        return this;
    }

    /** For each vehicle, what a breadth-first search of the true links needs. The source counts as unreached. */
    public int[] fewestHops() {
        int[] hops = new int[spots.size()];
        Queue<Integer> queue = new ArrayDeque<>(List.of(source));
        while (!queue.isEmpty()) {
            int from = queue.remove();
            for (int to = 0; to < hops.length; to++) {
                if (to != source && hops[to] == UNREACHED && spots.get(from).reaches(spots.get(to))) {
                    hops[to] = hops[from] + 1;
                    queue.add(to);
                }
            }
        }
        return hops;
    }

    /** The assignments change the scenario, as {@code --set} does. */
    public Recording run(String protocol, String... assignments) {
        try {
            Path file = Files.writeString(Files.createTempFile("road", ".csv"), trace());
            try {
                Scenario scenario = new ScenarioReader(Protocols.installed())
                        .parse(
                                SCENARIO.formatted(file.getFileName(), source, protocol),
                                file.getParent(),
                                "road",
                                Overrides.of(assignments),
                                warning -> {});
                return Recording.of(RunLoader.load(scenario, false, warning -> {}));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** How long after the accident a vehicle sent each of its alarms. */
    public static List<Long> alarmDelaysUs(Recording run, long senderId) {
        return run.by(senderId).all(Warning.class).stream()
                .map(sent -> sent.atUs() - ACCIDENT_US)
                .toList();
    }

    private String trace() {
        StringBuilder csv = new StringBuilder("time,id,x,y,heading,range_forward,range_backward\n");
        for (int id = 0; id < spots.size(); id++) {
            Spot spot = spots.get(id);
            String facing =
                    spot.facesEast ? "90," + spot.eastM + "," + spot.westM : "270," + spot.westM + "," + spot.eastM;
            for (double timeS : new double[] {0, spot.leavesS}) {
                csv.append("%s,%s,%s,0,%s\n".formatted(timeS, id, spot.xM, facing));
            }
        }
        return csv.toString();
    }
}
