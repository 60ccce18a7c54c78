package io.roadcast.cli.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.core.message.Counter;
import io.roadcast.core.message.Tally;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.protocol.beacon.Beacon;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The 802.11p radio against figures that {@code bench/ns3/beacons.cc} gave under ns-3.37. */
class Ns3AgreementTest {

    private static final int BINS = 10;

    /** Beacons from evenly spaced vehicles on 2 km, measured in the middle third. */
    private record Road(int perKm, int payloadBytes, int txDbm, int nakagami) {

        RunResult run(int zones) {
            String trace = IntStream.range(0, 2 * perKm)
                    .mapToObj(i -> "0,%1$s,%2$s,0\n10,%1$s,%2$s,0\n".formatted(i, (i + 0.5) * 1000 / perKm))
                    .collect(Collectors.joining("", "time,id,x,y\n", ""));
            return Experiment.of(
                            new Beacon(),
                            "duration: 10 s\nmeasure: {area: [666.66, -1, 1333.33, 1], deliveryRange: 500}")
                    .withTrace(trace)
                    .with("radio={model: 80211p, txPower: %s, nakagami: %s}".formatted(txDbm, nakagami))
                    .with("protocol.phase=redrawn", "protocol.payload=" + payloadBytes, "zones=" + zones)
                    .run();
        }
    }

    static Stream<Arguments> references() throws IOException {
        Map<Road, List<Double>> ratios = new LinkedHashMap<>();
        Map<Road, String> busyRatios = new LinkedHashMap<>();
        try (InputStream in = Ns3AgreementTest.class.getResourceAsStream("ns3-delivery.csv")) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .forEach(line -> {
                        String[] cells = line.split(",");
                        int[] keys = Stream.of(cells)
                                .limit(4)
                                .mapToInt(Integer::parseInt)
                                .toArray();
                        Road road = new Road(keys[0], keys[1], keys[2], keys[3]);
                        busyRatios.put(road, cells[4]);
                        ratios.computeIfAbsent(road, key -> new ArrayList<>())
                                .add(Double.parseDouble(cells[7]) / Double.parseDouble(cells[6]));
                    });
        }
        return ratios.keySet().stream().map(road -> Arguments.of(road, ratios.get(road), busyRatios.get(road)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("references")
    void deliveryInEveryBinAndTheBusyRatioAreThoseOfNs3(Road road, List<Double> ratios, String busyRatio) {
        RunResult result = road.run(1);
        double busy = (double) result.count(Counter.CHANNEL_PROBES_BUSY) / result.count(Counter.CHANNEL_PROBES);

        double gap = widestGap(ratiosOf(result.tally()), ratios);
        System.out.printf(Locale.ROOT, "%s: widest gap %.3f, busy ratio %.3f against %s%n", road, gap, busy, busyRatio);
        assertThat(gap).isLessThanOrEqualTo(0.05);
        if (!busyRatio.isEmpty()) {
            assertThat(busy).isCloseTo(Double.parseDouble(busyRatio), within(0.03));
        }
    }

    /** On a road long enough, and with a halo short enough, that no zone sees every sender. */
    @ParameterizedTest
    @CsvSource({"120, 0", "60, 3"})
    void eightZonesDeliverAsOneDoes(int perKm, int nakagami) {
        Experiment experiment = Experiment.of(new Beacon(), "duration: 3 s\nmap: {highway: {length: 12 km, lanes: 1}}")
                .with("traffic.density=" + perKm / 2, "radio={model: 80211p, nakagami: %s}".formatted(nakagami))
                .with("protocol.phase=redrawn");
        RunResult one = experiment.with("zones=1").run();
        RunResult eight = experiment.with("zones=8").run();

        double gap = widestGap(ratiosOf(eight.tally()), ratiosOf(one.tally()));
        System.out.printf(Locale.ROOT, "%d a km, m = %d: widest gap between zonings %.4f%n", perKm, nakagami, gap);
        assertThat(experiment.with("zones=8").plan().zoning().neighbours(0)).hasSizeLessThan(4);
        assertThat(gap).isLessThanOrEqualTo(0.02);
        assertThat(eight.count(Counter.FRAMES_ON_AIR)).isCloseTo(one.count(Counter.FRAMES_ON_AIR), within(20L));
    }

    private static List<Double> ratiosOf(Tally tally) {
        return IntStream.range(0, BINS)
                .mapToObj(bin -> (double) tally.receivedIn(bin) / tally.expectedIn(bin))
                .toList();
    }

    private static double widestGap(List<Double> ours, List<Double> theirs) {
        return IntStream.range(0, BINS)
                .mapToDouble(bin -> Math.abs(ours.get(bin) - theirs.get(bin)))
                .max()
                .orElseThrow();
    }
}
