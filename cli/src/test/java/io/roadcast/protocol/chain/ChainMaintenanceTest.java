package io.roadcast.protocol.chain;

import static io.roadcast.protocol.chain.Chains.chainOf;
import static io.roadcast.protocol.chain.Chains.numbers;
import static io.roadcast.protocol.chain.Chains.sentBy;
import static io.roadcast.protocol.common.Scene.HAZARD;
import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.api.Point;
import io.roadcast.protocol.chain.ChainMessage.Wanted;
import io.roadcast.protocol.common.Recording;
import io.roadcast.protocol.common.Scene;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Section 3.4. T_th is 4 s. */
class ChainMaintenanceTest {

    private final Scene scene = new Scene("broadcast-chain");

    @Test
    void figure5ANextNodeThatComesTooCloseIsReplacedAndStops() {
        scene.set("protocol.extent=2s").hazardAt(0).east(20);
        scene.car(1, 80).east(20).until(3).east(15).until(9).east(20);
        scene.car(2, 90).east(20);
        Recording run = scene.run(15);

        // The gap is down to 60 m at 7 s.
        assertThat(numbers(run.between(0, 7))).isEqualTo(chainOf(HAZARD, 1));
        assertThat(numbers(run.after(9))).isEqualTo(chainOf(HAZARD, 2));
    }

    @Test
    void aNextNodeThatIsTooCloseCarriesOnWhileNobodyBetterIsFound() {
        scene.set("protocol.extent=2s").convoy(20, 50).hazardAt(0).east(20);
        Recording run = scene.run(10);

        assertThat(sentBy(HAZARD, run.after(2)))
                .extracting(ChainMessage::nextNode)
                .hasAtLeastOneElementOfType(Wanted.class);
        assertThat(run.by(1).between(2, 10).warningTimesS()).hasSize(8);
    }

    @Test
    void aNodeThatHearsAnotherBeyondItselfAnnouncesItsChoiceNoSoonerThanUsual() {
        scene.set("protocol.extent=2s").convoy(20, 50).hazardAt(0).east(20);
        Recording run = scene.run(10).after(2);

        assertThat(run.messages(Response.class)).isNotEmpty();
        assertThat(run.by(HAZARD).warningTimesS()).hasSize(8);
    }

    @Test
    void figure6ANextNodeThatDrawsOutOfRangeIsReplacedAndStopsOnHearingTheNewChain() {
        scene.set("protocol.extent=7s").hazardAt(0).east(20);
        scene.car(1, 80).east(20).until(3).east(80).until(5).east(20);
        scene.car(2, 70).east(20);
        scene.carAppearing(3, 6, new Point(6 * 20 + 150, 0)).east(20);
        Recording run = scene.run(16);

        // Vehicle 1 is out of range from 3.4 s, and ends up 200 m ahead, where it hears vehicle 3 alone.
        assertThat(numbers(run.between(3, 7))).as("until T_th has passed").isEqualTo(chainOf(HAZARD, 1));
        assertThat(numbers(run.after(9))).isEqualTo(chainOf(HAZARD, 2, 3));
    }

    @Test
    void figure7ANodeThatFallsBackBesideAConnectedNodeStops() {
        scene.set("protocol.extent=11s").convoy(20, 80, 160).hazardAt(0).east(20);
        // It falls back to 50 m ahead of the hazard: beside vehicle 1, and out of range of vehicle 2.
        scene.car(3, 240).east(20).until(3).east(-170).until(4).east(20);
        Recording run = scene.run(14);

        assertThat(numbers(run.between(1, 7))).isEqualTo(chainOf(HAZARD, 1, 2, 3));
        assertThat(numbers(run.after(8))).isEqualTo(chainOf(HAZARD, 1, 2));
    }

    @Test
    void aNodeThatLosesItsPreviousOneSaysSoAndKeepsItsOwnPartOfTheChainAlive() {
        scene.hazardAt(0).east(20);
        scene.car(1, 80).east(20).until(3).drives(0, 200);
        scene.car(2, 160).east(20);
        scene.car(3, 240).east(20);
        Recording late = scene.run(12).after(8);

        assertThat(late.transmitters()).containsExactly(2L, 3L, HAZARD);
        assertThat(sentBy(2, late)).extracting(ChainMessage::connectionBit).containsOnly(false);
        assertThat(sentBy(3, late)).extracting(ChainMessage::connectionBit).containsOnly(true);
    }

    @Test
    void aConnectedNodePrevailsEvenOverANewerTimestamp() {
        scene.set("protocol.extent=30s", "hazards.0.duration=5.5s");
        scene.hazardAt(0).east(20).until(5.5).drives(0, 1000);
        // Between two broadcasts it gets just ahead of vehicle 4, and faces west so as not to be recruited.
        scene.car(1, 80).east(20).until(12.6).east(1000).until(12.9).east(-1);
        scene.car(2, 160).east(20).until(3.5).drives(0, -1000);
        scene.car(3, 240).east(20);
        scene.car(4, 320).east(20);
        Recording run = scene.run(15);

        assertThat(sentBy(1, run.between(13, 14)).get(0).broadcastTimestampUs())
                .isGreaterThan(sentBy(4, run.between(13, 14)).get(0).broadcastTimestampUs());
        assertThat(run.after(14).transmitters()).contains(3L, 4L).doesNotContain(1L);
    }

    @Test
    void ofTwoDisconnectedNodesTheOneWithTheNewerTimestampPrevails() {
        assertThat(survivorsOfTwoCutOffNodes(5.5)).containsExactly(1L);
    }

    @Test
    void ofTwoDisconnectedNodesWithOneTimestampTheHigherIdPrevails() {
        assertThat(survivorsOfTwoCutOffNodes(3.5)).containsExactly(3L);
    }

    /** The node between them leaves at 3.5 s. They meet facing west, so that neither can recruit the other. */
    private List<Long> survivorsOfTwoCutOffNodes(double hazardLeavesS) {
        scene.set("protocol.extent=30s", "hazards.0.duration=" + hazardLeavesS);
        scene.hazardAt(0).east(20).until(hazardLeavesS).drives(0, 1000);
        scene.car(1, 80).east(20).until(12).east(-1);
        scene.car(2, 160).east(20).until(3.5).drives(0, -1000);
        scene.car(3, 240).east(20).until(12).east(-130).until(13).east(-1);
        return scene.run(18).after(15).transmitters().stream()
                .filter(id -> id != HAZARD)
                .toList();
    }

    @Test
    void theSecondNodeAsksToBeFirstAndTheFirstAcknowledgesWithNumberZero() {
        scene.detectedByOthers().convoy(20, 0, 80, 160, 240).hazardAt(-10).east(30);
        Recording run = scene.run(11);

        // The hazard comes within sight of vehicle 2 at 6 s.
        assertThat(sentBy(2, run.between(0, 6)))
                .isNotEmpty()
                .noneMatch(message -> message.broadcaster().wantsFirst());
        assertThat(sentBy(2, run.between(6, 7)))
                .singleElement()
                .matches(message -> message.broadcaster().wantsFirst());
        assertThat(sentBy(1, run.after(6)))
                .extracting(ChainMessage::sequenceNumber)
                .containsExactly(1, 0);
        assertThat(numbers(run.after(8))).isEqualTo(chainOf(2, 3, 4));
    }

    @Test
    void theFirstNodeStaysForTheHandOverHoweverFarTheHazardHasLeftItBehind() {
        scene.detectedByOthers().convoy(10, 0, 90, 180).hazardAt(0).east(80);
        Recording run = scene.run(5);

        assertThat(sentBy(1, run)).extracting(ChainMessage::sequenceNumber).endsWith(0);
        assertThat(numbers(run.between(3, 4))).containsEntry(3L, 1).doesNotContainKey(1L);
    }

    @Test
    void aDisconnectionCountsAsTheFirstNodesAcknowledgement() {
        scene.detectedByOthers().hazardAt(-10).east(30);
        scene.car(1, 0).east(20).until(4.5).drives(0, 1000);
        scene.car(2, 80).east(20);
        Recording run = scene.run(11);

        assertThat(sentBy(2, run.between(1, 8)))
                .extracting(ChainMessage::sequenceNumber)
                .containsOnly(2);
        assertThat(numbers(run.after(8))).isEqualTo(chainOf(2));
    }

    @Test
    void aLaterNodeThatIsCutOffStopsForALiveChainThoughItSensesTheHazard() {
        scene.detectedByOthers().convoy(20, 0, 80).hazardAt(-10).east(20);
        // It falls back to 20 m behind the hazard, out of range of vehicle 2. Its id would win an election,
        // and it names vehicle 1 as its next, in vain.
        scene.car(3, 160).east(20).until(3).east(-170).until(4).east(20);
        Recording run = scene.run(14);

        assertThat(sentBy(3, run)).extracting(ChainMessage::sequenceNumber).containsOnly(3);
        assertThat(numbers(run.after(9))).isEqualTo(chainOf(1, 2));
    }

    @Test
    void aLaterNodeThatIsCutOffWithNoRivalBecomesTheFirstOnSensingTheHazard() {
        scene.detectedByOthers().hazardAt(-10).east(30);
        scene.car(1, 0).east(10).until(2).drives(0, 1000);
        scene.car(2, 80).east(10).until(2).drives(0, 1000);
        scene.car(3, 160).east(10);
        Recording run = scene.run(10);

        // The hazard comes within its sight at 7 s.
        assertThat(numbers(run.between(3, 7))).containsOnlyKeys(3L).containsValue(3);
        assertThat(numbers(run.after(8))).isEqualTo(chainOf(3));
    }

    @Test
    void aFirstNodeWithNobodyToHandOverToStopsARangeBehindTheHazard() {
        scene.detectedByOthers().convoy(10, 0).hazardAt(0).east(40);

        assertThat(scene.run(12).warningTimesS()).containsExactly(0.0, 1.0, 2.0, 3.0);
    }

    @Test
    void aNodeStopsWhenItsPreviousOneReplacesItUnderANewNumber() {
        scene.detectedByOthers().convoy(20, 0, 80).hazardAt(-10).east(30);
        // It is too close just as vehicle 2 becomes the first node, so it is never named as the second.
        scene.car(3, 160).east(20).until(5.5).east(-20).until(6.2).east(20);
        scene.carAppearing(4, 6, new Point(6 * 20 + 160, 0)).east(20);
        Recording run = scene.run(11);

        assertThat(sentBy(3, run)).extracting(ChainMessage::sequenceNumber).containsOnly(3);
        assertThat(numbers(run.after(9))).isEqualTo(chainOf(2, 4));
    }

    @Test
    void behindASlowVehicleTheNodeThatReachesItTakesOver() {
        scene.detectedByOthers()
                .set("hazards.0.kind=slow")
                .convoy(15, 0, -80, -160)
                .hazardAt(10)
                .east(5);
        Recording run = scene.run(11);

        assertThat(numbers(run.between(0, 6))).isEqualTo(chainOf(1, 2, 3));
        assertThat(numbers(run.after(8))).isEqualTo(chainOf(2, 3));
    }

    @Test
    void aNodeWithNoHandOverToAwaitStopsARangeBehindTheHazard() {
        scene.convoy(10, 80).hazardAt(0).east(40);

        assertThat(scene.run(12).by(1).warningTimesS())
                .last()
                .satisfies(atS -> assertThat(atS).isBetween(5.0, 6.0));
    }

    @Test
    void aNodeThatTurnsOffTheRoadStopsAtOnce() {
        scene.hazardAt(0).east(20);
        scene.car(1, 80).east(20).until(3.2).drives(0, 20);

        assertThat(scene.run(8).by(1).warningTimesS())
                .last()
                .satisfies(atS -> assertThat(atS).isBetween(3.0, 3.2));
    }

    @Test
    void aChainFallsSilentOnceItsLastReportIsStale() {
        scene.set("hazards.0.duration=5s").convoy(18, 80, 160, 240).hazardAt(0).east(18);
        Recording run = scene.run(30);

        // The last report is from 4.9 s, and lives for the extent of 12.6 s and four periods.
        assertThat(run.between(20, 21).transmitters()).containsExactly(1L, 2L, 3L, HAZARD);
        assertThat(run.after(21.6).broadcasts()).isEmpty();
    }
}
