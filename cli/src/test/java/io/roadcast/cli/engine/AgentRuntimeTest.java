package io.roadcast.cli.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Message;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import io.roadcast.core.message.Counter;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.message.Tally;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.protocol.runtime.ProtocolFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Staged situations whose times, hops and outcomes can be worked out on paper. */
class AgentRuntimeTest {

    /** Hazard 1 drives east at 10 m/s towards standing vehicles, each at the very edge of the last one's range. */
    private static final String ROW = """
            time,id,x,y,hazard
            0,1,0,0,speeding
            30,1,300,0,speeding
            0,2,70,0,
            30,2,70,0,
            0,3,140,0,
            30,3,140,0,
            0,4,210,0,
            30,4,210,0,
            0,5,280.001,0,
            30,5,280.001,0,
            """;

    private static Experiment row(Supplier<Agent> agents) {
        return Experiment.of(new Scripted(agents), """
                        duration: 30 s
                        radio: {range: 70 m, latency: 30 ms}
                        hazards: [{kind: speeding, incidentDistance: 9 m}]
                        """).withTrace(ROW);
    }

    /** The hazard warns once, after a delay, and everyone else repeats it once, 7 microseconds after hearing it. */
    static final class Flooder implements Agent {
        private final long firstDelayUs;
        private boolean knows;

        Flooder(long firstDelayUs) {
            this.firstDelayUs = firstDelayUs;
        }

        @Override
        public void onSensed(Vehicle vehicle, HazardReport hazard) {
            learn(vehicle, firstDelayUs);
        }

        @Override
        public void onMessage(Vehicle vehicle, Message message) {
            learn(vehicle, 7);
        }

        private void learn(Vehicle vehicle, long delayUs) {
            if (!knows) {
                knows = true;
                vehicle.setTimer(Scripted.Tick.FIRST, delayUs);
            }
        }

        @Override
        public void onTimer(Vehicle vehicle, Timer timer) {
            vehicle.broadcast(new Scripted.Alert(1));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aWarningHopsToTheEdgeOfEachRangeAndKeepsItsMicroseconds(int zones) {
        RunResult result = row(() -> new Flooder(0)).with("zones=" + zones).run();

        assertThat(result.outcomes())
                .extracting(
                        outcome -> outcome.due().vehicleName(),
                        outcome -> outcome.due().dueUs(),
                        Outcome::warnedUs,
                        Outcome::hops,
                        Outcome::warningsReceived)
                .containsExactly(
                        tuple("2", 6_100_000L, 30_000L, 1, 2L),
                        tuple("3", 13_100_000L, 60_007L, 2, 2L),
                        tuple("4", 20_100_000L, 90_014L, 3, 1L),
                        tuple("5", 27_100_100L, Outcome.NEVER, 0, 0L));
        assertThat(result.incidentProbability()).hasValue(0.25);
        assertThat(result.warningsPerHazard()).hasValue(5.0 / 3);
    }

    @ParameterizedTest
    @CsvSource({"6069999, true", "6070000, false"})
    void onlyAWarningStrictlyBeforeTheDueTimeCounts(long sentUs, boolean notified) {
        RunResult result = row(() -> new Flooder(sentUs)).run();

        assertThat(result.outcomes().get(0).warnedUs()).isEqualTo(sentUs + 30_000);
        assertThat(result.outcomes().get(0).notified()).isEqualTo(notified);
        assertThat(result.count(Counter.NOTIFIED)).isEqualTo(notified ? 3 : 2);
    }

    @Test
    void aWarningInTheWarmUpCountsButADueTimeInItIsNotScored() {
        RunResult result = row(() -> new Flooder(0)).with("measure.from=13.1 s").run();

        assertThat(result.outcomes())
                .extracting(outcome -> outcome.due().vehicleName(), Outcome::notified)
                .containsExactly(tuple("3", true), tuple("4", true), tuple("5", false));
        assertThat(result.warningsPerHazard()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"9, 1", "9.001, 0"})
    void theIncidentDistanceIncludesItsEdgeEvenBetweenTwoSteps(String asideM, int outcomes) {
        String trace = "time,id,x,y,hazard\n0,1,0,0,speeding\n2,1,200,0,speeding\n0,2,105,%s,\n2,2,105,%s,\n";

        RunResult result = row(Scripted.SILENT.agents())
                .withTrace(trace.formatted(asideM, asideM))
                .run();

        assertThat(result.outcomes())
                .hasSize(outcomes)
                .allSatisfy(outcome -> assertThat(outcome.due().dueUs()).isCloseTo(1_050_000, within(20L)));
    }

    @Test
    void aDistanceBinIncludesItsUpperEdge() {
        StringBuilder trace = new StringBuilder("time,id,x,y,hazard\n0,1,0.1,0,speeding\n1,1,0.1,0,speeding\n");
        String[] places = {"0.1,0", "30.1,40", "50.101,0", "70.1,0", "0.1,70.001", "0.1,-100", "100.101,0"};
        for (int i = 0; i < places.length; i++) {
            trace.append("0,%d,%s,\n1,%d,%s,\n".formatted(i + 2, places[i], i + 2, places[i]));
        }

        RunResult result = row(Firsthand::new).withTrace(trace.toString()).run();

        Tally tally = result.tally();
        assertThat(result.deliveryBins()).isEqualTo(2);
        assertThat(List.of(tally.expectedIn(0), tally.expectedIn(1), tally.expectedIn(2)))
                .containsExactly(2L, 4L, 0L);
        assertThat(List.of(tally.receivedIn(0), tally.receivedIn(1))).containsExactly(2L, 2L);
    }

    static final class Firsthand implements Agent {
        @Override
        public void onSensed(Vehicle vehicle, HazardReport hazard) {
            if (vehicle.nowUs() == 0) {
                vehicle.broadcast(new Scripted.Alert(hazard.hazardId()));
            }
        }
    }

    @Test
    void aHazardThatOthersFoundMayPassOnTheWarningOfItself() {
        String trace =
                "time,id,x,y,hazard,equipped\n0,1,0,0,speeding,1\n9,1,90,0,speeding,1\n0,2,20,0,,1\n9,2,20,0,,1\n";

        RunResult result = row(() -> new Flooder(0))
                .withTrace(trace)
                .with("hazards.0.detectedBy=others")
                .run();

        assertThat(result.count(Counter.FRAMES_SENT)).isEqualTo(2);
        assertThat(result.count(Counter.WARNED_PAIRS)).isEqualTo(1);
    }

    /** Vehicle 1 does what the test says. */
    static final class Puppet implements Agent {
        static Consumer<Vehicle> atStart;
        static BiConsumer<Vehicle, Timer> atTimer;

        @Override
        public void onStart(Vehicle vehicle) {
            if (vehicle.id() == 1) {
                atStart.accept(vehicle);
            }
        }

        @Override
        public void onTimer(Vehicle vehicle, Timer timer) {
            atTimer.accept(vehicle, timer);
        }
    }

    record Numbered(int number) implements Timer {}

    @Test
    void timersRingToTheMicrosecondInTheOrderSetUnlessRestartedOrCancelled() {
        List<String> rung = new ArrayList<>();
        Puppet.atStart = vehicle -> {
            long[] delaysUs = {25_000_001, 25_000_001, 3, 4, Long.MAX_VALUE};
            IntStream.range(0, delaysUs.length).forEach(i -> vehicle.setTimer(new Numbered(9 - i), delaysUs[i]));
            vehicle.setTimer(new Numbered(7), 12_345_678);
            vehicle.cancelTimer(new Numbered(6));
        };
        Puppet.atTimer = (vehicle, timer) -> rung.add(String.format(
                Locale.ROOT,
                "%d at %d, x %.5f",
                ((Numbered) timer).number(),
                vehicle.nowUs(),
                vehicle.pose().position().xM()));

        row(Puppet::new).with("zones=4").run();

        assertThat(rung)
                .containsExactly(
                        "7 at 12345678, x 123.45678", "9 at 25000001, x 250.00001", "8 at 25000001, x 250.00001");
    }

    static Stream<Arguments> misdeeds() {
        return Stream.of(
                misdeed("/ by zero", vehicle -> vehicle.setTimer(new Numbered(0), 1 / vehicle.nowUs())),
                misdeed("neither sensed nor been warned of", vehicle -> vehicle.broadcast(new Scripted.Alert(99))),
                misdeed("cannot run for -1", vehicle -> vehicle.setTimer(new Numbered(0), -1)),
                misdeed("a record or an enum", vehicle -> vehicle.setTimer(new Timer() {}, 1)),
                misdeed("with no delay", vehicle -> vehicle.setTimer(new Numbered(0), 0)));
    }

    private static Arguments misdeed(String cause, Consumer<Vehicle> deed) {
        return Arguments.of(cause, deed);
    }

    @ParameterizedTest
    @MethodSource("misdeeds")
    void aProtocolThatFailsEndsTheRunAndSaysWhereAndWhy(String cause, Consumer<Vehicle> deed) {
        Puppet.atStart = deed;
        Puppet.atTimer = (vehicle, timer) -> deed.accept(vehicle);

        assertThatThrownBy(() -> row(Puppet::new).with("zones=4").run(2))
                .isInstanceOf(ProtocolFailure.class)
                .hasMessageStartingWith("protocol 'scripted' failed in vehicle 1 at 0.0 s")
                .hasMessageContaining(cause);
    }
}
