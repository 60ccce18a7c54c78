package io.roadcast.protocol.chain;

import static io.roadcast.protocol.chain.Chains.chainOf;
import static io.roadcast.protocol.chain.Chains.numbers;
import static io.roadcast.protocol.chain.Chains.sentBy;
import static io.roadcast.protocol.common.Scene.HAZARD;
import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.api.Point;
import io.roadcast.protocol.chain.ChainMessage.Chosen;
import io.roadcast.protocol.chain.ChainMessage.Empty;
import io.roadcast.protocol.chain.ChainMessage.Wanted;
import io.roadcast.protocol.common.Broadcast;
import io.roadcast.protocol.common.Recording;
import io.roadcast.protocol.common.Scene;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Section 3.3. Where a test is not about movement, the traffic keeps pace with the hazard. */
class ChainFormationTest {

    private final Scene scene = new Scene("broadcast-chain");

    @Test
    void figure3TheVehicleNearestToPointCBecomesTheSecondNode() {
        scene.convoy(20, -70, -40, -10, 25, 60, 84, 97).hazardAt(0).east(20);
        Recording run = scene.run(5);

        assertThat(sentBy(HAZARD, run).get(0).nextNode())
                .isInstanceOfSatisfying(
                        Wanted.class,
                        wanted -> assertThat(wanted.c().distanceTo(new Point(80, 0)))
                                .isLessThan(1e-6));
        assertThat(run.messages(Response.class).stream().filter(response -> response.broadcasterId() == HAZARD))
                .extracting(Response::responderId)
                .containsExactlyInAnyOrder(4L, 5L, 6L, 7L);
        assertThat(sentBy(HAZARD, run).get(1).nextNode()).isEqualTo(new Chosen(6));
        assertThat(run.transmitters()).containsExactly(6L, 7L, HAZARD);
    }

    @Test
    void responsesAreDeferredInProportionToTheDistanceFromC() {
        scene.set("protocol.maxDefer=200ms")
                .convoy(20, 25, 60, 84, 97)
                .hazardAt(0)
                .east(20);

        List<Broadcast<Response>> responses = scene.run(1).between(0, 0.2).all(Response.class);

        assertThat(responses).extracting(Broadcast::senderId).containsExactly(3L, 4L, 2L, 1L);
        // After 1 ms of latency, each metre from C adds 200 ms / (2 × 100 m).
        assertThat(responses).extracting(sent -> Math.round(sent.atS() * 1000)).containsExactly(5L, 18L, 21L, 56L);
    }

    @Test
    void oncomingAndCrossingVehiclesDoNotRespond() {
        scene.convoy(20, 65).hazardAt(0).east(20);
        scene.car(2, 80).east(-20);
        scene.carAppearing(3, 0, new Point(80, -2)).drives(0, 10);
        scene.carAppearing(4, 0, new Point(80, 40)).east(20);

        assertThat(scene.run(1).messages(Response.class))
                .extracting(Response::responderId)
                .containsExactly(1L);
    }

    @Test
    void figure4TheChainEndsAtTheFirstNodeBeyondTheDangerousArea() {
        // The area ends 12.6 s × 18 m/s = 227 m ahead.
        scene.convoy(18, 40, 80, 120, 160, 200, 240, 280, 320).hazardAt(0).east(18);
        Recording run = scene.run(10);

        assertThat(numbers(run)).isEqualTo(chainOf(HAZARD, 2, 4, 6));
        assertThat(sentBy(6, run)).extracting(ChainMessage::nextNode).containsOnly(new Empty());
        assertThat(run.between(5, 10).broadcasts())
                .as("one frame a node and period")
                .hasSize(4 * 5);
    }

    @Test
    void laterNodesPassOnTheFirstNodesTimestampAndReportAndSayThatTheyAreConnected() {
        scene.convoy(18, 80, 160, 240).hazardAt(0).east(18);
        Recording period = scene.run(6).between(5, 6);

        assertThat(period.messages(ChainMessage.class))
                .extracting(ChainMessage::connectionBit)
                .containsExactly(false, true, true, true);
        assertThat(period.messages(ChainMessage.class)).allSatisfy(message -> {
            assertThat(message.broadcastTimestampUs())
                    .isEqualTo(period.by(HAZARD).broadcasts().get(0).atUs());
            assertThat(message.hazardReport())
                    .isEqualTo(sentBy(HAZARD, period).get(0).hazardReport());
        });
    }

    @Test
    void aChainGrowsIntoUncoveredRoadWithinOnePeriod() {
        scene.convoy(18, 80, 160, 240).hazardAt(0).east(18);

        assertThat(numbers(scene.run(1))).isEqualTo(chainOf(HAZARD, 1, 2, 3));
    }

    @Test
    void ofThoseWhoDetectAHazardTheHighestIdGoingItsWayPrevails() {
        scene.detectedByOthers().convoy(20, 10, 20, -10).hazardAt(0).east(20);
        scene.car(50, 25).east(-5);
        Recording run = scene.run(3);

        assertThat(run.between(0, 0.01).transmitters()).containsExactly(1L, 2L, 3L, 50L);
        assertThat(run.after(0.01).all(ChainMessage.class))
                .filteredOn(sent -> sent.message().sequenceNumber() == 1)
                .extracting(Broadcast::senderId)
                .startsWith(3L)
                .doesNotContain(1L, 50L);
    }

    @Test
    void ifNoneGoesItsWayTheHighestIdPrevails() {
        scene.detectedByOthers().convoy(-2, 28, 22, 25).hazardAt(0).east(20);
        Recording run = scene.run(2);

        assertThat(run.between(0, 1).transmitters()).containsExactly(1L, 2L, 3L);
        assertThat(run.after(1).transmitters()).containsExactly(3L);
    }

    @Test
    void aVehicleThatAlreadyHearsAChainDoesNotStartAnother() {
        scene.detectedByOthers().convoy(20, 10).hazardAt(0).east(20);
        scene.car(2, -50).east(30);

        assertThat(scene.run(5).transmitters()).containsExactly(1L);
    }

    @Test
    void aCrossingVehicleLosesTheElectionBeforeItCanStartASecondChain() {
        scene.detectedByOthers().convoy(20, 0, 80, 100).hazardAt(-10).east(20);
        scene.carAppearing(50, 3.3, new Point(80, -10)).drives(0, 10);
        Recording run = scene.run(6);

        assertThat(sentBy(50, run))
                .singleElement()
                .extracting(ChainMessage::nextNode)
                .isInstanceOf(Wanted.class);
    }

    @Test
    void theChainLiesBehindASlowVehicle() {
        scene.set("hazards.0.kind=slow")
                .convoy(15, 80, -40, -80, -120, -160, -200, -240, -320)
                .hazardAt(0)
                .east(5);

        // At 15 m/s the area ends 189 m behind.
        assertThat(numbers(scene.run(1))).isEqualTo(chainOf(HAZARD, 3, 5, 7));
    }

    @Test
    void theChainReachesPastAQueueBehindAStoppedVehicle() {
        scene.set("hazards.0.kind=slow").convoy(0, -80, -160, -240).hazardAt(0);

        assertThat(numbers(scene.run(3))).isEqualTo(chainOf(HAZARD, 1, 2));
    }

    @Test
    void theChainFollowsTheRoadRoundABend() {
        scene.road(new Point(-500, 0), new Point(100, 0), new Point(140, 40), new Point(140, 1000));
        scene.hazardAt(0).east(18);
        scene.car(1, 80).east(18);
        scene.carAppearing(2, 0, new Point(140, 43)).drives(0, 18);
        scene.carAppearing(3, 0, new Point(140, 123)).drives(0, 18);
        // Straight on from the first two nodes, and off the road.
        scene.car(4, 160).east(18);

        assertThat(numbers(scene.run(1))).isEqualTo(chainOf(HAZARD, 1, 2, 3));
    }

    @Test
    void twoHazardsEachHaveAChainThoughTheyShareVehicles() {
        scene.convoy(18, 80, 160, 240, 320).hazardAt(0).east(18);
        scene.car(98, 85).east(18).isHazard("hazard");
        Recording settled = scene.run(10).after(5);

        assertThat(numbers(settled.about(HAZARD))).isEqualTo(chainOf(HAZARD, 1, 2, 3));
        assertThat(numbers(settled.about(98))).isEqualTo(chainOf(98, 2, 3, 4));
    }
}
