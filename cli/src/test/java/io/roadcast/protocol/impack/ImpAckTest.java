package io.roadcast.protocol.impack;

import static io.roadcast.protocol.common.Scene.HAZARD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.protocol.common.Recording;
import io.roadcast.protocol.common.Scene;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImpAckTest {

    private final Scene scene = new Scene("imp-ack").set("protocol.timeout=5s");

    @Test
    void aVehicleThatNobodyAcknowledgesRepeatsEachPeriod() {
        scene.hazardAt(0).east(20);

        assertThat(scene.run(4).warningTimesS()).containsExactly(0.0, 1.0, 2.0, 3.0);
    }

    @Test
    void theWarningTravelsToTheEndOfTheAreaWhereTheFrontVehicleKeepsRepeatingIt() {
        // The area ends 252 m ahead.
        scene.convoy(20, 80, 160, 240, 320, -50).hazardAt(0).east(20);
        Recording run = scene.run(5);

        assertThat(run.transmitters()).containsExactly(1L, 2L, 3L, HAZARD);
        assertThat(run.after(3.1).transmitters()).containsExactly(3L);
    }

    @Test
    void eachBroadcastFromInFrontStartsTheTimeOutAfresh() {
        scene.convoy(20, 80).hazardAt(0).east(20);

        assertThat(scene.run(20).by(HAZARD).warningTimesS()).containsExactly(0.0);
    }

    @Test
    void aVehicleResumesATimeOutAfterTheLastAcknowledgement() {
        scene.hazardAt(0).east(20);
        scene.car(1, 80).east(20).until(3).drives(0, 1000);
        Recording run = scene.run(10);

        List<Double> acknowledgementsS = run.by(1).warningTimesS();
        assertThat(run.by(HAZARD).warningTimesS().get(1))
                .isCloseTo(acknowledgementsS.get(acknowledgementsS.size() - 1) + 5, within(0.01));
    }

    @Test
    void vehiclesThatHearOneFrameDoNotAllAnswerIt() {
        scene.convoy(20, 10, 20, 30, 40, 50, 60, 70, 80, 90).hazardAt(0).east(20);

        assertThat(scene.run(4).transmitters()).contains(9L).hasSizeLessThan(7);
    }

    @Test
    void behindASlowVehicleTheAcknowledgementComesFromBehind() {
        scene.set("hazards.0.kind=slow").convoy(5, 50, -60, -120).hazardAt(0).east(5);
        Recording run = scene.run(5);

        assertThat(run.transmitters()).containsExactly(2L, 3L, HAZARD);
        assertThat(run.after(2.1).transmitters()).containsExactly(3L);
    }

    @Test
    void theWarningEndsOnceItsLastReportIsStale() {
        scene.set("hazards.0.duration=50ms").convoy(20, 80).hazardAt(0).east(20);

        // A report lives for the extent of 12.6 s and four time-outs.
        assertThat(scene.run(40).warningTimesS())
                .last()
                .satisfies(atS -> assertThat(atS).isBetween(31.6, 32.6));
    }
}
