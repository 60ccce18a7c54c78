package io.roadcast.cli.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.roadcast.cli.local.LocalRunner;
import io.roadcast.cli.local.Services;
import io.roadcast.core.film.Flash;
import io.roadcast.core.film.Picture;
import io.roadcast.core.film.Shot;
import io.roadcast.core.film.Story;
import io.roadcast.core.message.Counter;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.message.PositionRow;
import io.roadcast.metrics.film.FrameView;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.protocol.runtime.Protocols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

/** The film shows what the result files say. */
class FilmTest {

    private static final Experiment TOWN =
            Experiment.of(Protocols.named(Protocols.installed(), "broadcast-chain"), """
            duration: 8.1 s
            zones: 4
            map: {grid: {columns: 3, rows: 4, block: 250 m, lanes: 1, mainEvery: 1}}
            traffic: {density: 25, equipped: 80%}
            radio: {range: 70 m, latency: 50 ms}
            hazards: {kind: speeding, perMainRoad: 1}
            """);
    private static final List<PositionRow> ROWS = new ArrayList<>();
    private static final List<List<Shot>> FRAMES = new ArrayList<>();
    private static RunResult result;

    @BeforeAll
    static void film() throws InterruptedException {
        Services services = new Services(TOWN.record().plan(), TOWN.protocol());
        result = new LocalRunner(services, ROWS::add, FRAMES::add, steps -> {}).run(1);
    }

    private static List<Shot> shots() {
        return FRAMES.stream().flatMap(List::stream).toList();
    }

    @Test
    void filmingChangesNoResult() {
        assertThat(result.digest()).isEqualTo(TOWN.run().digest());
    }

    @Test
    void aFrameHasTheRecordedVehiclesOfItsArea() {
        Envelope areaDm = new Envelope(1000, 4000, -500, 3000);
        FrameView frame = FrameView.of(FRAMES.get(24).get(0).atUs(), FRAMES.get(24), areaDm);
        long[] ids = frame.ids().clone();
        Arrays.parallelPrefix(ids, Long::sum);
        List<Long> there = ROWS.stream()
                .filter(row -> row.timeUs() == 4_900_000)
                .map(PositionRow::vehicle)
                .toList();

        assertThat(FRAMES).hasSize(41);
        assertThat(IntStream.range(0, ids.length).mapToObj(row -> tuple(ids[row], frame.x()[row], frame.y()[row])))
                .hasSizeGreaterThan(20)
                .containsExactlyElementsOf(ROWS.stream()
                        .filter(row -> row.timeUs() == 5_000_000
                                && there.contains(row.vehicle())
                                && areaDm.contains(row.xM() * 10, row.yM() * 10))
                        .map(row -> tuple(row.vehicle(), Math.round(row.xM() * 10), Math.round(row.yM() * 10)))
                        .toList());
    }

    @Test
    void eachOutcomeIsToldWithAFrameThatItsSenderSent() {
        List<Flash> flashes = shots().stream()
                .flatMap(shot -> shot.flashes().stream())
                .filter(Flash::warning)
                .toList();
        Map<String, Story.FirstWarning> warnings = new TreeMap<>();
        shots().forEach(shot -> shot.story()
                .warnings()
                .forEach(warning -> LongStream.of(warning.vehicles())
                        .forEach(vehicle -> assertThat(warnings.put(warning.hazard() + "/" + vehicle, warning))
                                .isNull())));

        assertThat(flashes).hasSize((int) result.count(Counter.WARNING_FRAMES_SENT));
        assertThat(warnings).hasSize((int) result.count(Counter.WARNED_PAIRS));
        assertThat(result.outcomes())
                .filteredOn(Outcome::everWarned)
                .isNotEmpty()
                .allSatisfy(outcome -> {
                    Story.FirstWarning told = warnings.get(
                            outcome.due().hazard() + "/" + outcome.due().vehicle());
                    assertThat(tuple(told.atUs(), told.hops())).isEqualTo(tuple(outcome.warnedUs(), outcome.hops()));
                    assertThat(flashes)
                            .anyMatch(flash -> flash.sender() == told.sender() && flash.atUs() + 50_000 == told.atUs());
                });
        assertThat(shots().stream()
                        .flatMap(shot -> shot.story().verdicts().stream())
                        .map(verdict -> tuple(verdict.vehicle(), verdict.atUs(), verdict.notified())))
                .containsExactlyInAnyOrderElementsOf(result.outcomes().stream()
                        .map(outcome ->
                                tuple(outcome.due().vehicle(), outcome.due().dueUs(), outcome.notified()))
                        .toList());
    }

    @Test
    void aVehicleIsMarkedAsWarnedFromItsFirstWarningOn() {
        List<Long> warned = new ArrayList<>();
        for (List<Shot> frame : FRAMES) {
            frame.forEach(shot -> shot.story()
                    .warnings()
                    .forEach(warning -> LongStream.of(warning.vehicles()).forEach(warned::add)));
            for (Shot shot : frame) {
                Picture picture = shot.picture();
                for (int row = 0; row < picture.ids().length; row++) {
                    assertThat((picture.marks()[row] & Picture.WARNED) != 0)
                            .isEqualTo(warned.contains(picture.ids()[row]));
                }
            }
        }
        assertThat(warned).isNotEmpty();
    }

    @Test
    void aCrowdIsThinnedAndKeepsThoseWhoAreMarked() {
        int count = 3 * FrameView.MAX_VEHICLES;
        byte[] marks = new byte[count];
        IntStream.range(0, 100).forEach(row -> marks[row] = Picture.WARNED);
        Picture crowd = new Picture(
                LongStream.range(0, count).toArray(),
                new long[count],
                new long[count],
                new byte[count],
                marks,
                List.of());

        FrameView frame = FrameView.of(
                0, List.of(new Shot(0, 0, crowd, List.of(), Story.empty(), List.of())), FrameView.everywhere());

        assertThat(frame.inView()).isEqualTo(count);
        assertThat(frame.ids().length).isBetween(FrameView.MAX_VEHICLES / 2, FrameView.MAX_VEHICLES);
        assertThat(IntStream.of(frame.marks()).filter(mark -> mark == Picture.WARNED))
                .hasSize(100);
    }
}
