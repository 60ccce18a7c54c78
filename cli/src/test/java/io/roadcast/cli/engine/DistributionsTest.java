package io.roadcast.cli.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.api.Agent;
import io.roadcast.api.Estimate;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Message;
import io.roadcast.api.Point;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import io.roadcast.cli.engine.Scripted.Alert;
import io.roadcast.cli.engine.Scripted.Tick;
import io.roadcast.core.message.Distributions;
import io.roadcast.metrics.model.RunResult;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes into a run's distributions. Vehicles 1 to 4 drive east at 10 m/s, 90 m apart, with 1 in front. */
class DistributionsTest {
    private static final String CONVOY = """
            time,id,x,y,range_forward,range_backward
            0,1,270,0,,
            2,1,290,0,,
            0,2,180,0,95,100
            2,2,200,0,95,100
            0,3,90,0,,
            2,3,110,0,,
            0,4,0,0,,
            2,4,20,0,,
            """;

    private static final String SCENARIO = """
            duration: 2 s
            radio: {range: 100 m, latency: 20 ms}
            hazards: [{kind: accident, vehicle: 1, start: 0.55 s}]
            """;

    private static final class Flooder implements Agent {
        private boolean sent;

        @Override
        public void onSensed(Vehicle vehicle, HazardReport hazard) {
            onMessage(vehicle, new Alert(hazard.hazardId()));
        }

        @Override
        public void onMessage(Vehicle vehicle, Message message) {
            if (!sent) {
                sent = true;
                vehicle.broadcast(message);
            }
        }
    }

    /** At 1.05 s, vehicle 3 holds beliefs about a neighbour, one out of range, and one that does not exist. */
    private record Believer() implements Agent {
        @Override
        public void onStart(Vehicle vehicle) {
            if (vehicle.id() == 3) {
                vehicle.setTimer(Tick.FIRST, 1_050_000);
            }
        }

        @Override
        public void onTimer(Vehicle vehicle, Timer timer) {
            for (long other : List.of(2L, 1L, 9L)) {
                vehicle.report(new Estimate(other, new Point(190.5 + 30, 40), 102, 80));
            }
        }
    }

    private static Experiment experiment(Scripted protocol, int zones) {
        return Experiment.of(protocol, SCENARIO).withTrace(CONVOY).with("zones=" + zones);
    }

    /** Each value, in whole grains. */
    private static List<Long> values(RunResult result, String name, long grain) {
        return Objects.requireNonNull(result.tally().distributions().get(name)).buckets().stream()
                .flatMap(bucket -> Collections.nCopies((int) bucket.count(), bucket.to() / grain).stream())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void firstWarningsAreKeptApartFromDuplicatesAndTheSourceHasNeither(int zones) {
        RunResult result = experiment(new Scripted(Flooder::new), zones).run();

        assertThat(values(result, Distributions.FIRST_WARNING_HOPS, 1)).containsExactly(1L, 2L, 3L);
        assertThat(values(result, Distributions.FIRST_WARNING_DELAY, 1000)).containsExactly(20L, 40L, 60L);
        assertThat(values(result, Distributions.DUPLICATE_WARNING_HOPS, 1)).containsExactly(3L, 4L);
        assertThat(values(result, Distributions.DUPLICATE_WARNING_DELAY, 1000)).containsExactly(60L, 80L);
        assertThat(values(result, Distributions.FRAME_DELAY, 1000)).hasSize(6).containsOnly(20L);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aWarningInTheWarmUpIsLeftOutAndStillMakesTheNextADuplicate(int zones) {
        RunResult result = experiment(new Scripted(Flooder::new), zones)
                .with("measure.from=0.6 s")
                .run();

        assertThat(values(result, Distributions.FIRST_WARNING_HOPS, 1)).containsExactly(3L);
        assertThat(values(result, Distributions.DUPLICATE_WARNING_HOPS, 1)).containsExactly(3L, 4L);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aBeliefAboutAVehicleInRangeIsScoredOnceAgainstTheTruthOfItsMoment(int zones) {
        RunResult result = experiment(new Scripted(Believer::new), zones).run();

        assertThat(values(result, Distributions.POSITION_ERROR, 1)).containsExactly(50L);
        assertThat(values(result, Distributions.RANGE_ERROR, 1)).containsExactly(7L, 20L);
    }
}
