package io.roadcast.protocol.noack;

import static io.roadcast.protocol.common.Scene.HAZARD;
import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.api.Point;
import io.roadcast.protocol.common.Scene;
import org.junit.jupiter.api.Test;

class NoAckTest {

    private final Scene scene = new Scene("no-ack");

    @Test
    void everyVehicleInTheAreaTransmitsAndNoOther() {
        // The area ends 252 m ahead.
        scene.convoy(20, 40, 80, 160, 240, 270, -30).hazardAt(0).east(20);
        scene.car(7, 200).east(-10);
        scene.carAppearing(8, 0, new Point(50, 40)).east(20);

        assertThat(scene.run(4).after(3).transmitters()).containsExactly(1L, 2L, 3L, 4L, 7L, HAZARD);
    }

    @Test
    void theLastTwoDigitsOfAnIdPickTheSlot() {
        scene.set("protocol.period=2s").hazardAt(0).east(20);
        scene.car(1225, 50).east(20);

        assertThat(scene.run(6).by(1225).warningTimesS()).containsExactly(0.5, 2.5, 4.5);
    }

    @Test
    void aVehicleThatDetectsAHazardSendsTheNewsAtOnceAndThenKeepsToItsSlot() {
        scene.detectedByOthers().hazardAt(0).east(20);
        scene.car(50, 20).east(20);

        assertThat(scene.run(2).warningTimesS()).containsExactly(0.0, 0.5, 1.5);
    }

    @Test
    void aVehicleThatDetectsAHazardFromOutsideTheAreaSendsOnlyTheNews() {
        scene.detectedByOthers().hazardAt(0).east(20);
        scene.car(50, -20).east(20);

        assertThat(scene.run(3).warningTimesS()).containsExactly(0.0);
    }

    @Test
    void aVehicleTransmitsOnlyWhileTheAreaIsOverIt() {
        scene.set("protocol.extent=2s").hazardAt(0).east(30);
        // The area is 60 m long. It reaches the vehicle at 3 s, and the hazard passes at 9 s.
        scene.car(50, 90).east(20);

        assertThat(scene.run(12).by(50).warningTimesS()).containsExactly(3.5, 4.5, 5.5, 6.5, 7.5, 8.5);
    }

    @Test
    void theAreaLiesBehindASlowVehicle() {
        scene.set("hazards.0.kind=slow")
                .convoy(15, 50, -80, -160, -240)
                .hazardAt(0)
                .east(5);

        assertThat(scene.run(3).transmitters()).containsExactly(2L, 3L, HAZARD);
    }

    @Test
    void theWarningEndsOnceItsLastReportIsStale() {
        scene.set("hazards.0.duration=50ms").hazardAt(0).east(20);
        scene.car(50, 80).east(20);

        // A report lives for the extent of 12.6 s and four periods.
        assertThat(scene.run(30).warningTimesS()).endsWith(16.5);
    }
}
