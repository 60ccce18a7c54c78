package io.roadcast.protocol.chain;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.api.Point;
import io.roadcast.protocol.common.Recording;
import io.roadcast.protocol.common.Scene;
import org.junit.jupiter.api.Test;

/** Figure 1: a vehicle comes up a ramp, within range of the avenue from 7 s on, and meets the speeder there at 12 s. */
class RampTest {

    private static final long ENTERING = 50;

    @Test
    void figure1TheChainWarnsAVehicleThatEntersByARamp() {
        Recording run = ramp(new Scene("broadcast-chain"));

        assertThat(run.outcomeOf(ENTERING).notified()).isTrue();
    }

    @Test
    void figure1ImpAckMissesItBecauseEveryVehicleNearTheRampIsInItsTimeOut() {
        Recording run = ramp(new Scene("imp-ack").set("protocol.timeout=20s"));

        assertThat(run.between(0, 7).transmitters())
                .as("the warning has passed the ramp")
                .contains(Scene.HAZARD, 4L);
        assertThat(run.between(7, 12).broadcasts())
                .isNotEmpty()
                .allMatch(sent -> sent.from().xM() > 460);
        assertThat(run.outcomeOf(ENTERING).notified()).isFalse();
    }

    @Test
    void impAckWarnsItIfTheTimeOutIsShort() {
        Recording run = ramp(new Scene("imp-ack").set("protocol.timeout=2s"));

        assertThat(run.outcomeOf(ENTERING).notified()).isTrue();
    }

    private static Recording ramp(Scene scene) {
        scene.convoy(25, 70, 140, 210, 280, 350, 420).hazardAt(0).east(30);
        scene.carAppearing(ENTERING, 0, new Point(300, -240))
                .drives(5, 20)
                .until(12)
                .east(15);
        return scene.run(14);
    }
}
