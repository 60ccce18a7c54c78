package io.roadcast.cli.engine;

import static io.roadcast.cli.engine.IdmRuns.rowsOf;
import static io.roadcast.cli.engine.IdmRuns.silent;
import static io.roadcast.cli.engine.IdmRuns.slowestMps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.api.Point;
import io.roadcast.core.lane.Lane;
import io.roadcast.core.lane.SignalHead;
import io.roadcast.core.lane.SignalPlan.Light;
import io.roadcast.core.message.Counter;
import io.roadcast.core.message.PositionRow;
import io.roadcast.metrics.model.RunResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.LineSegment;

/** Signals and right of way, judged from the recorded positions. The middle of the 3 × 3 grid is at (200, 200). */
class IdmJunctionTest {

    private static final String CROSSROADS = "duration: 40 s\nmap: {grid: {columns: 3, rows: 3}}\n";

    /** Two vehicles that would reach the middle together. */
    private static Experiment.Recorded meet(String first, String second, String... sets) {
        return silent(CROSSROADS
                        + "traffic: {speed: 12, trips: [{name: a, %s}, {name: b, %s}]}".formatted(first, second))
                .with(sets)
                .record();
    }

    private static long nearestToMiddleUs(String name, Experiment.Recorded run) {
        return rowsOf(name, run).stream()
                .min(Comparator.comparingDouble(row -> Math.hypot(row.xM() - 200, row.yM() - 200)))
                .orElseThrow()
                .timeUs();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            the main avenue goes first     | from: [202, 100], to: [202, 300] | from: [295, 202], to: [100, 202] | 3 | right
            of equals, that from the right | from: [300, 202], to: [100, 202] | from: [202, 105], to: [202, 300] | 0 | right
            or that from the left          | from: [100, 202], to: [300, 202] | from: [198, 105], to: [198, 300] | 0 | left
            oncoming before a left turn    | from: [198, 310], to: [198, 100] | from: [202, 105], to: [100, 202] | 3 | right
            or before a right turn         | from: [202, 310], to: [202, 100] | from: [198, 105], to: [300, 202] | 3 | left
            """)
    void whoHasTheRightOfWayGoesFirstUnhinderedThoughTheOtherIsNearer(
            String rule, String first, String second, int mainEvery, String side) {
        Experiment.Recorded run = meet(first, second, "map.grid.mainEvery=" + mainEvery, "traffic.drivesOn=" + side);

        assertThat(nearestToMiddleUs("a.0", run)).as(rule).isLessThan(nearestToMiddleUs("b.0", run));
        assertThat(slowestMps("a.0", run)).isGreaterThan(11.5);
        assertThat(slowestMps("b.0", run)).isLessThan(8);
        assertThat(run.result().count(Counter.ARRIVED)).isEqualTo(2);
    }

    @Test
    void fourWhoAllHaveToGiveWayAllGetThrough() {
        RunResult result = silent(CROSSROADS + """
                        traffic:
                          speed: 12
                          trips:
                            - {from: [202, 100], to: [202, 300]}
                            - {from: [198, 300], to: [198, 100]}
                            - {from: [100, 198], to: [300, 198]}
                            - {from: [300, 202], to: [100, 202]}""").with("map.grid.mainEvery=0").run();

        assertThat(result.count(Counter.ARRIVED)).isEqualTo(4);
        assertThat(result.count(Counter.COLLISIONS)).isZero();
    }

    @Test
    void nobodyCrossesTheLineAtRedButARecklessSpeederWhoIsCounted() {
        Experiment stream = silent(
                        CROSSROADS + "traffic: {trips: [{name: a, from: [202, 60], to: [202, 300], count: 20}]}")
                .with("map.grid.signals=true", "duration=130");
        Experiment.Recorded lawful = stream.record();
        Lane lane = lawful.plan()
                .streets()
                .orElseThrow()
                .lanes()
                .nearestTo(new Point(202, 100), 1)
                .orElseThrow()
                .lane();
        SignalHead head = lane.exits()[0].signal();
        double lineM = lane.pointAt(lane.lengthM()).yM();

        List<Light> lights = lawful.rows().stream()
                .filter(row -> row.yM() > lineM)
                .collect(Collectors.toMap(PositionRow::vehicle, PositionRow::timeUs, Math::min))
                .values()
                .stream()
                .map(head::lightAt)
                .toList();
        assertThat(lights).hasSizeGreaterThan(15).doesNotContain(Light.RED);
        assertThat(lawful.rows()).anyMatch(row -> row.speedMps() == 0 && Math.abs(row.yM() - lineM) < 1);
        assertThat(stream.with("traffic.trips.0.count=0", "hazards=[{kind: speeding, count: 2, conduct: reckless}]")
                        .run()
                        .count(Counter.RED_LIGHTS_RUN))
                .isPositive();
    }

    @Test
    void aVehicleGivesWayToThoseOnARoundaboutAndAClockwiseOneMeansKeepLeft(@TempDir Path folder) throws IOException {
        StringBuilder osm = new StringBuilder("<osm version='0.6'>");
        StringBuilder ring = new StringBuilder("<way id='1'>");
        for (int corner = 0; corner < 24; corner++) {
            osm.append(node(corner + 1, 20 * Math.sin(corner * Math.PI / 12), 20 * Math.cos(corner * Math.PI / 12)));
            ring.append("<nd ref='").append(corner + 1).append("'/>");
        }
        ring.append("<nd ref='1'/><tag k='highway' v='residential'/><tag k='junction' v='roundabout'/></way>");
        for (int arm = 0; arm < 4; arm++) {
            osm.append(node(100 + arm, 150 * Math.sin(arm * Math.PI / 2), 150 * Math.cos(arm * Math.PI / 2)));
            ring.append("<way id='%d'><nd ref='%d'/><nd ref='%d'/><tag k='highway' v='primary'/></way>"
                    .formatted(10 + arm, 100 + arm, 6 * arm + 1));
        }
        Path map = Files.writeString(folder.resolve("roundabout.osm"), osm + ring.toString() + "</osm>");
        Experiment alone = silent("""
                        duration: 60 s
                        traffic:
                          speed: 10
                          trips:
                            - {name: joins, from: [-120, 2], to: [120, 2], start: 5 s}
                            - {name: circles, from: [-2, -120], to: [-2, 120], count: 0, every: 2.5 s}""").with("map.file=" + map);

        Experiment.Recorded busy = alone.with("traffic.trips.1.count=4").record();

        assertThat(rowsOf("joins.0", busy).get(0).yM())
                .as("eastbound keeps left")
                .isPositive();
        assertThat(slowestMps("joins.0", alone.record())).isGreaterThan(2.5);
        assertThat(slowestMps("joins.0", busy)).isLessThan(1);
        assertThat(busy.result().count(Counter.ARRIVED)).isEqualTo(5);
    }

    private static String node(int id, double eastM, double northM) {
        return String.format(
                Locale.ROOT, "<node id='%d' lat='%.7f' lon='%.7f'/>", id, northM / 110_574, eastM / 111_320);
    }

    @ParameterizedTest
    @CsvSource({"true, 2, 1", "false, 2, 2", "false, 1, 3"})
    void inDenseTrafficNoTwoBodiesEverTouchByTheirRecordedPositions(boolean signals, int lanes, int seed) {
        Experiment.Recorded run = silent("""
                        duration: 90 s
                        map: {grid: {columns: 3, rows: 3, block: 90 m}}
                        traffic: {density: 30, turnShare: 60%}""")
                .with("map.grid.signals=" + signals, "map.grid.lanes=" + lanes, "seed=" + seed)
                .record();

        assertThat(closestSpinesM(run)).isGreaterThan(1.5);
        assertThat(run.result().count(Counter.COLLISIONS) + run.result().count(Counter.RED_LIGHTS_RUN))
                .isZero();
        assertThat(run.result().count(Counter.DRIVEN_MM) * 1e3 / run.result().count(Counter.DRIVEN_US))
                .isGreaterThan(1.5);
    }

    /** By brute force. A spine is the middle of a car's front half, where the heading tells well enough where it is. */
    private static double closestSpinesM(Experiment.Recorded run) {
        double closestM = Double.POSITIVE_INFINITY;
        for (List<PositionRow> moment : run.rows().stream()
                .collect(Collectors.groupingBy(PositionRow::timeUs))
                .values()) {
            List<LineSegment> spines =
                    moment.stream().map(IdmJunctionTest::spine).toList();
            for (int one = 0; one < spines.size(); one++) {
                for (int other = 0; other < one; other++) {
                    closestM = Math.min(closestM, spines.get(one).distance(spines.get(other)));
                }
            }
        }
        return closestM;
    }

    private static LineSegment spine(PositionRow row) {
        double east = Math.sin(Math.toRadians(row.headingDeg()));
        double north = Math.cos(Math.toRadians(row.headingDeg()));
        return new LineSegment(
                row.xM() - 0.9 * east, row.yM() - 0.9 * north, row.xM() - 2.5 * east, row.yM() - 2.5 * north);
    }

    @Test
    void gridlockIsClearedAndEveryVehicleIsAccountedFor() {
        Experiment.Recorded run = silent("""
                        duration: 150 s
                        map: {grid: {columns: 3, rows: 3, block: 60 m}}
                        traffic: {gridlockAfter: 20 s, trips: [{from: [62, 15], to: [62, 110], count: 30, every: 1 s}]}
                        hazards: [{kind: slow, at: [62, 95], duration: 100 s}]""").record();
        RunResult result = run.result();

        assertThat(result.count(Counter.GRIDLOCKED)).isPositive();
        assertThat(result.count(Counter.ARRIVED)).isPositive();
        assertThat(result.count(Counter.DEPARTED))
                .isEqualTo(31 - result.count(Counter.STILL_WAITING))
                .isEqualTo(result.count(Counter.VEHICLES))
                .isEqualTo(result.count(Counter.ARRIVED)
                        + result.count(Counter.GRIDLOCKED)
                        + result.count(Counter.STILL_DRIVING));
    }

    @Test
    void aTripWithNoRouteOrOffTheMapIsRefused() {
        Experiment road = silent("map: {highway: {twoWay: false}}");

        assertThatThrownBy(() -> road.with("traffic.trips=[{from: [900, 0], to: [100, 0]}]")
                        .run())
                .hasMessageContaining("trip 'trip1': no route leads");
        assertThatThrownBy(() -> road.with("traffic.trips=[{from: [900, 500]}]").run())
                .hasMessageContaining("no road within 100 m of [900 m, 500 m]");
    }
}
