package io.roadcast.cli.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.core.message.PositionRow;
import io.roadcast.core.scenario.SpeedMix;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SpeedMixTest {
    private static final Experiment HIGHWAY = Experiment.of(Scripted.SILENT, """
            duration: 100 s
            step: 1 s
            radio: {latency: 1 s}
            map: {highway: {length: 4 km, lanes: 2}}
            traffic: {density: 100, speedMix: [70% at 10 m/s, 30% at 30 m/s to 40 m/s]}
            """);

    @Test
    void eachDriverKeepsASpeedOfItsGroupAndTheSharesOnTheRoadHoldAsTrafficDrivesIn() {
        List<PositionRow> rows = HIGHWAY.record().rows();

        for (long timeUs : List.of(0L, 99_000_000L)) {
            List<Double> speedsMps = rows.stream()
                    .filter(row -> row.timeUs() == timeUs)
                    .map(PositionRow::speedMps)
                    .toList();
            var fastMps = speedsMps.stream()
                    .filter(speed -> speed != 10)
                    .collect(Collectors.summarizingDouble(Double::doubleValue));
            assertThat(speedsMps).hasSizeBetween(1500, 1700);
            assertThat((double) fastMps.getCount() / speedsMps.size()).isCloseTo(0.3, within(0.04));
            assertThat(fastMps.getMin()).isBetween(30.0, 30.5);
            assertThat(fastMps.getMax()).isBetween(39.5, 40.0);
        }
        assertThat(rows.stream()
                        .collect(Collectors.groupingBy(
                                PositionRow::vehicle, Collectors.mapping(PositionRow::speedMps, Collectors.toSet())))
                        .values())
                .allMatch(speeds -> speeds.size() == 1);
    }

    @Test
    void aUnitAfterTheSecondSpeedAlsoHoldsForABareFirstOne() {
        SpeedMix mix = HIGHWAY.with("traffic.speedMix=[100% at 18 to 90 km/h]")
                .plan()
                .scenario()
                .traffic()
                .speedMix()
                .orElseThrow();

        assertThat(mix.groups().get(0).speed().minMps()).isEqualTo(5);
        assertThat(mix.groups().get(0).speed().maxMps()).isEqualTo(25);
    }
}
