package io.roadcast.cli.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.api.Agent;
import io.roadcast.api.Headings;
import io.roadcast.api.Message;
import io.roadcast.api.Point;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import io.roadcast.core.message.Counter;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.message.PositionRow;
import io.roadcast.core.message.Tally;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.protocol.common.AreaRules;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine's radio and ground truth against a plain search through the recorded positions. */
class BruteForceTest {

    private record Sent(long sender, long atUs) implements Message {
        @Override
        public int sizeBytes() {
            return 16;
        }
    }

    private record Heard(Sent frame, long receiver, long atUs) {}

    private static final List<Sent> SENT = new ArrayList<>();
    private static final List<Heard> HEARD = new ArrayList<>();

    static final class Beacon implements Agent {
        @Override
        public void onStart(Vehicle vehicle) {
            vehicle.setTimer(Scripted.Tick.FIRST, 1 + (long) (vehicle.random() * 2_000_000));
        }

        @Override
        public void onTimer(Vehicle vehicle, Timer timer) {
            SENT.add(new Sent(vehicle.id(), vehicle.nowUs()));
            vehicle.broadcast(SENT.get(SENT.size() - 1));
            onStart(vehicle);
        }

        @Override
        public void onMessage(Vehicle vehicle, Message message) {
            HEARD.add(new Heard((Sent) message, vehicle.id(), vehicle.nowUs()));
        }
    }

    /** One vehicle's rows. */
    private record Course(TreeMap<Long, PositionRow> rows) {
        PositionRow first() {
            return rows.firstEntry().getValue();
        }

        boolean existsAt(long us) {
            return us >= rows.firstKey() && us < rows.lastKey();
        }

        Point at(long us) {
            PositionRow from = rows.floorEntry(us).getValue();
            PositionRow to = rows.ceilingEntry(us).getValue();
            double share = from == to ? 0 : (double) (us - from.timeUs()) / (to.timeUs() - from.timeUs());
            return new Point(from.xM() + share * (to.xM() - from.xM()), from.yM() + share * (to.yM() - from.yM()));
        }
    }

    @BeforeEach
    void forgetEarlierRuns() {
        SENT.clear();
        HEARD.clear();
    }

    private static Map<Long, Course> courses(Experiment.Recorded run) {
        Map<Long, Course> courses = new TreeMap<>();
        run.rows()
                .forEach(row -> courses.computeIfAbsent(row.vehicle(), id -> new Course(new TreeMap<>()))
                        .rows()
                        .put(row.timeUs(), row));
        return courses;
    }

    private static Experiment beacons(int seed) {
        return RandomScenarios.of(new Scripted(Beacon::new), seed).with("zones=4");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 8})
    void exactlyTheVehiclesInRangeHearAFrameOneLatencyLater(int seed) {
        Experiment.Recorded run = beacons(seed)
                .with("radio.loss=0", "measure.area=[0, -20, 400, 200]")
                .record();
        Scenario scenario = run.plan().scenario();
        Map<Long, Course> courses = courses(run);
        Set<Heard> due = new HashSet<>();
        long[][] bins = new long[run.result().deliveryBins()][2];
        long inRange = 0;

        for (Sent frame : SENT) {
            Point from = courses.get(frame.sender()).at(frame.atUs());
            PositionRow sender =
                    courses.get(frame.sender()).rows().floorEntry(frame.atUs()).getValue();
            boolean measured = frame.atUs() >= scenario.measure().fromUs()
                    && scenario.measure().area().orElseThrow().contains(from.xM(), from.yM());
            for (Course other : courses.values()) {
                long id = other.first().vehicle();
                if (id == frame.sender() || !other.first().equipped() || !other.existsAt(frame.atUs())) {
                    continue;
                }
                Point to = other.at(frame.atUs());
                boolean hears = reaches(sender, from, to);
                long arrivesUs = frame.atUs() + scenario.radio().latencyUs();
                inRange += hears ? 1 : 0;
                if (hears && other.existsAt(arrivesUs)) {
                    due.add(new Heard(frame, id, arrivesUs));
                }
                int bin = Math.max(0, (int) Math.ceil(from.distanceTo(to) / 50) - 1);
                if (measured && bin < bins.length) {
                    bins[bin][0]++;
                    bins[bin][1] += hears ? 1 : 0;
                }
            }
        }

        assertThat(HEARD).hasSizeGreaterThan(1000).hasSameSizeAs(due);
        assertThat(due.equals(new HashSet<>(HEARD))).as("the same receptions").isTrue();
        assertThat(run.result().count(Counter.FRAMES_SENT)).isEqualTo(SENT.size());
        assertThat(run.result().count(Counter.FRAMES_RECEIVED)).isEqualTo(inRange);
        assertThat(bins[0][1]).isPositive();
        for (int bin = 0; bin < bins.length; bin++) {
            Tally tally = run.result().tally();
            assertThat(bins[bin]).containsExactly(tally.expectedIn(bin), tally.receivedIn(bin));
        }
    }

    private static boolean reaches(PositionRow sender, Point from, Point to) {
        double bearingDeg = Headings.of(to.xM() - from.xM(), to.yM() - from.yM());
        boolean behind = Headings.angleBetween(bearingDeg, sender.headingDeg()) > 90;
        return from.distanceTo(to) <= (behind ? sender.rangeBackwardM() : sender.rangeForwardM());
    }

    @Test
    void lossTakesItsShareOfReceptionsOneByOne() {
        long all = beacons(0).with("radio.loss=0").run().count(Counter.FRAMES_RECEIVED);
        long framesThatReachSomebody =
                HEARD.stream().map(Heard::frame).distinct().count();
        forgetEarlierRuns();

        long left = beacons(0).with("radio.loss=30%").run().count(Counter.FRAMES_RECEIVED);

        assertThat((double) left / all).isCloseTo(0.7, within(4 * Math.sqrt(0.3 * 0.7 / all)));
        assertThat((double) HEARD.stream().map(Heard::frame).distinct().count())
                .isGreaterThan(0.95 * framesThatReachSomebody);
        assertThat(beacons(0).with("radio.loss=100%").run().count(Counter.FRAMES_RECEIVED))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 8})
    void aVehicleIsDueWhenAHazardFirstComesWithinItsDistance(int seed) {
        Experiment.Recorded run =
                RandomScenarios.of(Scripted.SILENT, seed).with("zones=4").record();
        Scenario scenario = run.plan().scenario();
        Collection<Course> courses = courses(run).values();
        Map<String, Long> sampled = new TreeMap<>();
        List<HazardSpec> moving = scenario.hazards().stream()
                .filter(spec -> AreaRules.HAZARD_KINDS.contains(spec.kind()))
                .toList();
        for (HazardSpec spec : moving) {
            for (Course hazard : courses) {
                if (hazard.first().hazardName().equals(spec.name())) {
                    courses.stream()
                            .filter(other -> other != hazard)
                            .forEach(other -> firstSampleWithin(spec, hazard, other)
                                    .filter(us -> us >= scenario.measure().fromUs())
                                    .ifPresent(us -> sampled.put(
                                            hazard.first().vehicle() + " and "
                                                    + other.first().vehicle(),
                                            us)));
                }
            }
        }

        // Accidents and alerts have negative ids.
        List<Outcome> outcomes = run.result().outcomes().stream()
                .filter(outcome -> outcome.due().hazard() >= 0)
                .toList();
        assertThat(outcomes).hasSizeGreaterThan(10).hasSize(sampled.size());
        for (Outcome outcome : outcomes) {
            long dueUs = outcome.due().dueUs();
            assertThat(sampled.get(
                            outcome.due().hazard() + " and " + outcome.due().vehicle()))
                    .isBetween(dueUs, dueUs + 1);
        }
    }

    /** Steps forward by as long as the gap cannot close, and so finds the very microsecond. */
    private static Optional<Long> firstSampleWithin(HazardSpec spec, Course hazard, Course other) {
        double fastestClosingMps = 400;
        long endUs = spec.startUs() + spec.durationUs().orElse(Integer.MAX_VALUE);
        long us = Math.max(
                spec.startUs(), Math.max(hazard.rows().firstKey(), other.rows().firstKey()));
        while (us < endUs && hazard.existsAt(us) && other.existsAt(us)) {
            double gapM = hazard.at(us).distanceTo(other.at(us)) - spec.incidentDistanceM();
            if (gapM <= 0) {
                return Optional.of(us);
            }
            us += Math.max(1, (long) (gapM / fastestClosingMps * 1e6));
        }
        return Optional.empty();
    }
}
