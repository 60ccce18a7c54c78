package io.roadcast.testkit;

import static io.roadcast.api.HazardKind.ACCIDENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.api.HazardKind;
import io.roadcast.api.Point;
import io.roadcast.api.Pose;
import io.roadcast.api.Protocol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SceneTest {

    private static Scene queue(Protocol protocol) {
        return new Scene(protocol)
                .vehicle(1, 400)
                .vehicle(2, 300)
                .vehicle(3, 200)
                .vehicle(4, 0)
                .hazard(1, ACCIDENT, 1);
    }

    @Test
    void aRecordingTellsWhoWasWarnedWhenAndWhatWasSent() {
        Recording run = queue(new Relaying()).run();

        long hazardId = run.noticeOf(2).hazardId();
        assertThat(run.notices())
                .containsExactly(new Notice(2, hazardId, 1_001_000, 1), new Notice(3, hazardId, 1_012_000, 2));
        assertThat(run.warned()).containsExactly(2L, 3L);
        assertThat(run.incidents()).containsExactly(4L);
        assertThat(run.senders()).containsExactly(1L, 2L, 3L);
        assertThat(run.broadcasts().get(1)).isEqualTo(new Broadcast(2, 1_011_000, new Relaying.Alarm(hazardId, 100)));
        assertThatThrownBy(() -> run.noticeOf(4))
                .isInstanceOf(AssertionError.class)
                .hasMessage("vehicle 4 was never warned; these were: [2, 3]");
    }

    @Test
    void theRangeAndParametersCanBeSet() {
        Recording run =
                queue(new Relaying()).radioRange(200).set("protocol.wait=0.5 s").run();

        assertThat(run.noticeOf(4)).extracting(Notice::atUs, Notice::hops).containsExactly(1_502_000L, 2);
    }

    @Test
    void vehiclesDrive() {
        Recording run = new Scene(new Relaying())
                .vehicle(1, 0)
                .vehicle(2, -120, 20)
                .vehicle(3, 120, -19.9)
                .vehicle(4, new Pose(new Point(0, 110), 10, 180))
                .hazard(1, ACCIDENT, 1)
                .run();

        assertThat(run.warned()).containsExactly(2L, 4L);
    }

    @ParameterizedTest
    @EnumSource
    void eachKindOfHazardIsSensedFromItsStart(HazardKind kind) {
        Scene scene = new Scene(new Relaying()).vehicle(7, 0, 10).vehicle(0, 50).hazard(7, kind, 0.5);

        assertThat(scene.duration(1).run().noticeOf(0).atUs()).isEqualTo(501_000);
    }

    @Test
    void aProtocolThatThrowsFailsTheTestWithItsOwnException() {
        assertThatThrownBy(queue(new Flawed.Throwing())::run)
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith("protocol 'relaying' failed in vehicle 2 at 1.001 s")
                .hasRootCauseMessage("out of order");
    }

    @Test
    void aSceneThatMakesNoSenseIsRefused() {
        Scene scene = queue(new Relaying());

        assertThatIllegalArgumentException()
                .isThrownBy(() -> scene.vehicle(1, 5))
                .withMessageContaining("already");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> scene.vehicle(9, Double.NaN))
                .withMessageContaining("finite");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> scene.hazard(9, ACCIDENT, 1))
                .withMessageContaining("add vehicle 9");
        assertThatIllegalArgumentException()
                .isThrownBy(scene.set("protocol.wiat=1 s")::run)
                .withMessageContaining("wait");
        assertThatIllegalArgumentException()
                .isThrownBy(new Scene(new Relaying())::run)
                .withMessageContaining("no vehicle");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"org/springframework/core/SpringVersion", "org/apache/kafka/common/Uuid", "org/postgresql/Driver"
            })
    void noServerLibraryComesAlong(String type) {
        assertThat(Scene.class.getResource("/" + type + ".class")).isNull();
    }
}
