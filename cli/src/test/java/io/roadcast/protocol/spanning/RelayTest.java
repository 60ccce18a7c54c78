package io.roadcast.protocol.spanning;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.core.message.Histogram;
import io.roadcast.protocol.common.Recording;
import io.roadcast.protocol.common.StillRoad;
import io.roadcast.protocol.spanning.Alarm.Candidate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RelayTest {

    private static final String PLAIN = "{name: farthest-spanning-relay, probe: false}";

    private static final String ANY_COPY = "protocol.anyCopyCancels=true";

    /** Vehicle 0 reaches 1 to 3, which span to 100 m, 200 m and 0 m. */
    private static StillRoad threeCandidates(double bestEastM, double bestLeavesS) {
        return new StillRoad()
                .car(600, 300, 0)
                .car(500, 400, 100)
                .car(400, 200, 100)
                .car(300, 300, bestEastM)
                .whichLeavesAt(bestLeavesS)
                .car(200, 100, 300)
                .cars(100, 100, 0);
    }

    private static Histogram ranks(Recording run) {
        return run.result().tally().distributions().get("protocol.forwarderRank");
    }

    @Test
    void theListIsInOrderOfSpanAndItsFirstSilencesTheOthers() {
        Recording run = threeCandidates(200, 32).run(PLAIN, "protocol.payload=1000");

        Alarm first = run.messages(Alarm.class).get(0);
        assertThat(first.backward().relays()).extracting(Candidate::id).containsExactly(3L, 1L, 2L);
        assertThat(first.sizeBytes()).isEqualTo(1000 + 28 + 3 * 12);
        assertThat(run.transmitters()).containsExactly(0L, 3L);
        assertThat(StillRoad.alarmDelaysUs(run, 3)).containsExactly(1000L);
        assertThat(ranks(run).mean()).isEqualTo(1);
    }

    @Test
    void theSecondRankStepsInAfterOneWait() {
        Recording run = threeCandidates(200, 29.9).run(PLAIN);

        assertThat(StillRoad.alarmDelaysUs(run, 1)).containsExactly(1000L + 2000);
        assertThat(StillRoad.alarmDelaysUs(run, 2)).isEmpty();
        assertThat(ranks(run).max()).isEqualTo(2);
        assertThat(run.outcomeOf(6).notified()).isTrue();
    }

    @Test
    void aRankThatCannotHearTheFirstSendsOneNeedlessCopyAndStartsNoSecondWave() {
        assertThat(threeCandidates(100, 32).run(PLAIN).transmitters()).containsExactly(0L, 1L, 3L);
    }

    @Test
    void aVehicleThatAddsNoRoadStepsInIfAllBetterRanksAreSilent() {
        // Only vehicle 1 spans past the source's own range. Vehicle 2 stands in for it, and 3 hears that.
        StillRoad road = new StillRoad().car(400, 300, 0).car(100, 100, 300).whichLeavesAt(29.9);

        Recording run = road.cars(100, 200, 300, 0).run(PLAIN);

        assertThat(StillRoad.alarmDelaysUs(run, 2)).containsExactly(1000L + 2000);
        assertThat(StillRoad.alarmDelaysUs(run, 3)).isEmpty();
    }

    @Test
    void theWaitOutlastsAirtimeAndLatency() {
        Recording run = new StillRoad()
                .cars(250, 400, 300, 200, 100, 0)
                .run(PLAIN, "radio.model=80211p", "radio.rate=3 Mbit/s", "radio.latency=5 ms", "protocol.payload=2 KB");

        assertThat(run.transmitters()).containsExactly(0L, 2L);
    }

    @Test
    void byThePapersRuleACopyFromBehindEndsAWaitToo() {
        // Vehicle 1 cannot hear the first rank, 2. Its needless copy reaches 3, which stands in for 4.
        StillRoad road = new StillRoad()
                .car(1000, 200, 0)
                .car(900, 250, 100)
                .car(800, 250, 50)
                .car(700, 200, 200)
                .car(600, 300, 300)
                .whichLeavesAt(29.9)
                .cars(300, 500, 300);

        assertThat(road.run(PLAIN).transmitters()).contains(1L, 2L, 3L);
        assertThat(road.run(PLAIN, ANY_COPY).transmitters()).containsExactly(0L, 1L, 2L);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCopyThatGoesTheOtherWaySilencesNobody(boolean anyCopyCancels) {
        // The first rank to the west has left. The second hears the eastern relay while it waits.
        Recording run = new StillRoad()
                .cars(100, 300)
                .car(200, 200, 100)
                .whichLeavesAt(29.9)
                .car(250, 150, 100)
                .car(350, 100, 150)
                .cars(150, 100, 0, 500)
                .run(PLAIN, "protocol.anyCopyCancels=" + anyCopyCancels);

        assertThat(StillRoad.alarmDelaysUs(run, 3)).containsExactly(1000L);
        assertThat(StillRoad.alarmDelaysUs(run, 2)).containsExactly(3000L);
        assertThat(run.outcomeOf(5).hops()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"farthest-spanning-relay", "farthest-relay"})
    void nobodyBeyondTheReachForwards(String protocol) {
        Recording run = new StillRoad().cars(100, 500, 400, 300, 200, 100, 0).run(protocol, "hazards.0.reach=200 m");

        assertThat(run.transmitters()).containsExactly(0L, 1L, 2L);
    }

    @ParameterizedTest
    @ValueSource(strings = {PLAIN, "farthest-relay"})
    void anAlarmTravelsBeforeTheOracleKnowsAnything(String protocol) {
        Recording run = new StillRoad().cars(100, 300, 200, 100, 0).run(protocol, "hazards.0.start=0 s");

        assertThat(run.outcomeOf(3).hops()).isEqualTo(3);
    }

    @Test
    void farthestRelayRanksByPositionInBothDirections() {
        Recording run = new StillRoad().cars(200, 300, 200, 100, 400, 500).run("farthest-relay");

        Alarm first = run.messages(Alarm.class).get(0);
        assertThat(first.backward().relays()).extracting(Candidate::id).containsExactly(2L, 1L);
        assertThat(first.forward().relays()).extracting(Candidate::id).containsExactly(4L, 3L);
        assertThat(run.transmitters()).containsExactly(0L, 2L, 4L);
    }
}
