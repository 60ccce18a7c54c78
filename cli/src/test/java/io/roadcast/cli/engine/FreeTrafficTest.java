package io.roadcast.cli.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.roadcast.core.message.Counter;
import io.roadcast.core.message.PositionRow;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The free model and generated hazards, as their recorded positions show them. */
class FreeTrafficTest {

    private static final Experiment CITY = Experiment.of(Scripted.SILENT, """
            duration: 600 s
            step: 1 s
            map: {grid: {columns: 4, rows: 5, block: 270 m, blockHeight: 200 m, mainEvery: 2, mainLanes: 3}}
            traffic: {density: 30, speed: [10, 20]}
            radio: {latency: 1 s}
            """);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void countAndDensityStaySteadyOnEveryRoad(boolean oneWay) {
        Experiment.Recorded run = CITY.with("map.grid.oneWay=" + oneWay).record();
        Map<String, Double> asked = new TreeMap<>();
        run.plan()
                .network()
                .links()
                .forEach(link ->
                        asked.merge(link.road().name(), 30 * link.lanes() * link.lengthM() / 1000, Double::sum));
        Map<String, Double> found = new TreeMap<>();
        int[] counts = new int[601];
        for (PositionRow row : run.rows()) {
            counts[(int) (row.timeUs() / 1_000_000)]++;
            String road = row.headingDeg() % 180 == 0
                    ? "Avenue " + (Math.round(row.xM() / 270) + 1)
                    : "Street " + (Math.round(row.yM() / 200) + 1);
            found.merge(road, row.timeUs() > 100_000_000 ? 1 / 500.0 : 0, Double::sum);
        }

        double total = asked.values().stream().reduce(0.0, Double::sum);
        assertThat((double) counts[0]).isCloseTo(total, within(1.0));
        assertThat(Arrays.stream(counts).boxed())
                .allSatisfy(count -> assertThat((double) count).isCloseTo(total, withinPercentage(10)));
        assertThat(run.result().count(Counter.VEHICLES))
                .as("vehicles that entered too")
                .isGreaterThan(counts[0]);
        asked.forEach((road, count) -> assertThat(found.get(road)).as(road).isCloseTo(count, withinPercentage(15)));
    }

    @Test
    void vehiclesKeepToTheMiddleOfALaneOnTheRightAndWanderWithinTheirSpeeds() {
        List<PositionRow> rows = CITY.with("map={highway: {length: 2 km, lanes: 2}}", "duration=60 s")
                .record()
                .rows();

        assertThat(rows.stream()
                        .map(row -> row.headingDeg() + " at " + row.yM())
                        .distinct())
                .containsExactlyInAnyOrder("90.0 at -1.75", "90.0 at -5.25", "270.0 at 1.75", "270.0 at 5.25");
        Map<Long, PositionRow> last = new TreeMap<>();
        for (PositionRow row : rows) {
            PositionRow before = last.put(row.vehicle(), row);
            assertThat(row.speedMps()).isBetween(10.0, 20.0);
            if (before != null && row.xM() > 0 && row.xM() < 2000) {
                assertThat(Math.abs(row.xM() - before.xM())).isCloseTo(before.speedMps(), within(0.002));
                assertThat(row.speedMps()).isCloseTo(before.speedMps(), within(1.002));
            }
        }
        assertThat(rows.stream().mapToDouble(PositionRow::speedMps).average().orElseThrow())
                .isCloseTo(15, within(0.3));
        assertThat(rows).anyMatch(row -> row.speedMps() < 11).anyMatch(row -> row.speedMps() > 19);
    }

    @Test
    void trafficAndRadiosAreTheSameWhateverTheProtocolAndHazards() {
        Experiment quiet = CITY.with("duration=20 s", "traffic.equipped=40%");
        Experiment busy = new Experiment(new Scripted(RestlessAgent::new), quiet.yaml(), "", quiet.sets())
                .with("hazards=[{kind: speeding}, {kind: slow, count: 5}]", "radio.range=50 m");

        List<PositionRow> rows = quiet.record().rows();

        assertThat(ordinary(busy.record().rows())).isEqualTo(ordinary(rows));
        assertThat((double) rows.stream().filter(PositionRow::equipped).count() / rows.size())
                .isCloseTo(0.4, within(0.06));
    }

    private static List<List<?>> ordinary(List<PositionRow> rows) {
        return rows.stream()
                .filter(row -> row.hazardName().isEmpty())
                .<List<?>>map(row -> List.of(row.timeUs(), row.vehicle(), row.xM(), row.yM(), row.equipped()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"perMainRoad: 1, 1", "perMainRoad: 3, 3", "count: 4, 2"})
    void eachMainRoadCarriesItsHazardsAndNoOtherRoadDoes(String placement, double perRoad) {
        List<PositionRow> rows = CITY.with(
                        "traffic.density=0", "hazards=[{kind: speeding, speed: [25, 35], " + placement + "}]")
                .record()
                .rows();

        Map<Long, Double> meanByColumn = new TreeMap<>();
        rows.forEach(row -> meanByColumn.merge(Math.round(row.xM() / 270), 1 / 600.0, Double::sum));
        assertThat(meanByColumn).containsOnlyKeys(1L, 3L);
        assertThat(meanByColumn.values()).allSatisfy(mean -> assertThat(mean).isCloseTo(perRoad, withinPercentage(12)));
        assertThat(rows).filteredOn(row -> row.timeUs() == 0).hasSize((int) (2 * perRoad));
        assertThat(rows).allMatch(row -> row.speedMps() >= 25 && row.speedMps() <= 35 && row.headingDeg() % 180 == 0);
    }
}
