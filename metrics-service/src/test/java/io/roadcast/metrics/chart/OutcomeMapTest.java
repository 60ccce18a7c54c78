package io.roadcast.metrics.chart;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.core.message.GroundTruth.Due;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.road.GeneratedRoads;
import io.roadcast.core.scenario.MapSpec;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutcomeMapTest {

    private static Outcome at(double xM, double yM, boolean notified) {
        return new Outcome(
                new Due(1, "hazard", 2, "car", 10, xM, yM, Optional.empty()),
                notified ? 5 : Outcome.NEVER,
                1,
                1,
                Optional.empty());
    }

    @Test
    void aHugeCityWithManyOutcomesGivesAMapOfBoundedSize() {
        RoadSketch roads =
                RoadSketch.of(GeneratedRoads.grid(new MapSpec.Grid(200, 200, 100, 100, 1, 2, 10, false, false)));
        Random random = new Random(1);
        List<Outcome> outcomes = Stream.generate(
                        () -> at(random.nextDouble(20_000), random.nextDouble(20_000), random.nextBoolean()))
                .limit(100_000)
                .toList();

        String svg = new OutcomeMap(roads, outcomes).toSvg("title", "");

        assertThat(roads.whole()).isFalse();
        assertThat(roads.toBytes().length).isLessThan(1_000_000);
        assertThat(svg.length()).isLessThan(1_200_000);
        assertThat(new OutcomeMap(RoadSketch.fromBytes(roads.toBytes()), outcomes).toSvg("title", ""))
                .isEqualTo(svg);
    }

    @Test
    void anIncidentLiesAtItsCoordinatesWithNoRoadsToo() {
        List<Outcome> outcomes = List.of(at(-300, 1000, true), at(200, 1400, false), at(900, 1900, true));

        Drawing map = Drawing.of(new OutcomeMap(RoadSketch.NONE, outcomes).toSvg("title", ""));

        double xPx = Double.parseDouble(map.text("200").getAttribute("x"));
        double yPx = Double.parseDouble(map.text("1,400").getAttribute("y")) - Lettering.DROP_PX;
        assertThat(map.paths("stroke", Pen.VERMILION.colour))
                .last()
                .asString()
                .startsWith("M" + Svg.pair(xPx - 2.5, yPx - 2.5) + "l5 5");
    }
}
