package io.roadcast.protocol.wam;

import static io.roadcast.protocol.common.Scene.HAZARD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.api.Point;
import io.roadcast.core.BadInputException;
import io.roadcast.protocol.common.Broadcast;
import io.roadcast.protocol.common.Recording;
import io.roadcast.protocol.common.Scene;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The source starts at x = 0 and has its accident at 1 s. The radio reaches 100 m, with a latency of 1 ms. */
class WamTest {
    private static final long ACCIDENT_US = 1_000_000;
    private static final long HEARD_US = ACCIDENT_US + 1000;

    private final Scene scene = new Scene("wam")
            .set("protocol={name: wam}", "hazards=[{name: hazard, kind: accident, start: 1 s, reach: 5 km}]");

    /** The source and those behind it, all at 15 m/s. */
    private Scene convoy(double... xsM) {
        scene.hazardAt(0).east(15);
        return scene.convoy(15, xsM);
    }

    private Scene evenConvoy(int vehicles, double gapM) {
        return convoy(
                IntStream.rangeClosed(1, vehicles).mapToDouble(n -> -n * gapM).toArray());
    }

    private static List<Broadcast<WarningMessage>> retransmissions(Recording run) {
        return run.all(WarningMessage.class).stream()
                .filter(sent -> sent.senderId() != HAZARD)
                .toList();
    }

    @Test
    void everyVehicleSendsTenBsmsASecondFromAMomentOfItsOwn() {
        Recording run = convoy(-50).run(2);

        List<Broadcast<BasicSafetyMessage>> bsms = run.by(1).all(BasicSafetyMessage.class);
        assertThat(bsms).hasSize(20).allSatisfy(sent -> {
            assertThat(sent.atUs() % 100_000).isEqualTo(bsms.get(0).atUs());
            assertThat(sent.message()).isEqualTo(new BasicSafetyMessage(1, sent.from(), Course.of(90), 40));
        });
        assertThat(run.by(HAZARD).broadcasts().get(0).atUs())
                .isNotEqualTo(bsms.get(0).atUs());
    }

    @Test
    void theSourceIssuesAtOnceAndARelayChangesOnlyTheCounterAndItsOwnPlace() {
        Recording run = convoy(-50).run(2);

        Point place = new Point(15, 0);
        long hazard = run.outcomeOf(1).due().hazard();
        Criticality criticality = new Criticality(Criticality.Type.MOVING, 2);
        Point relay = retransmissions(run).get(0).from();
        assertThat(run.messages(WarningMessage.class))
                .containsExactly(
                        new WarningMessage(HAZARD, ACCIDENT_US, place, 20, hazard, criticality, true, place, 64),
                        new WarningMessage(HAZARD, ACCIDENT_US, place, 19, hazard, criticality, true, relay, 64));
        assertThat(run.outcomeOf(1).warnedUs()).isEqualTo(HEARD_US);
    }

    @Test
    void theCounterEndsALargeAreaWarningAfterTwentyRetransmissions() {
        Recording run = evenConvoy(23, 90).run(4);

        assertThat(retransmissions(run))
                .hasSize(20)
                .allSatisfy(sent -> assertThat(sent.message().counter()).isEqualTo(20 - sent.senderId()));
        assertThat(run.outcomeOf(21).hops()).isEqualTo(21);
        assertThat(run.outcomeOf(22).everWarned()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"local, 20, 10, false", "local, 8, 4, false", "large, 8, 8, true"})
    void theScopeSetsTheCounterAndTheDefaultAcceptance(String scope, int maxHosts, int counter, boolean byDefault) {
        Recording run = convoy(-50)
                .set("protocol.scope=" + scope, "protocol.maxHosts=" + maxHosts)
                .run(2);

        WarningMessage issued = run.messages(WarningMessage.class).get(0);
        assertThat(issued.counter()).isEqualTo(counter);
        assertThat(issued.defaultAcceptance()).isEqualTo(byDefault);
    }

    @Test
    void eachHostRetransmitsOnceAfterARandomWaitOfUpToATenthOfASecond() {
        Recording run = evenConvoy(45, 2).run(2);

        assertThat(retransmissions(run))
                .hasSize(45)
                .extracting(Broadcast::senderId)
                .doesNotHaveDuplicates();
        assertThat(run.by(HAZARD).warningTimesS()).containsExactly(1.0);
        var waitsUs = retransmissions(run).stream()
                .mapToLong(sent -> sent.atUs() - HEARD_US)
                .summaryStatistics();
        assertThat(waitsUs.getMin()).isBetween(0L, 15_000L);
        assertThat(waitsUs.getMax()).isBetween(85_000L, 100_000L);
        assertThat(waitsUs.getAverage()).isCloseTo(50_000, within(15_000.0));
    }

    @ParameterizedTest
    @CsvSource({"0, 200", "100, 200", "225, 200", "300, 150", "450, 100", "900, 50", "990, 50"})
    void theWaitByDistanceFallsFromTmaxToTdr(double distanceM, long waitMs) {
        Recording run = convoy(-distanceM)
                .set("protocol.defer=distance", "radio.range=1 km")
                .run(2);

        // The relay has come 15 mm nearer during the latency.
        assertThat(retransmissions(run).get(0).atUs() - HEARD_US).isCloseTo(waitMs * 1000, within(20L));
    }

    @Test
    void theDistanceIsToTheLastSenderAndNotToTheIssuer() {
        List<Broadcast<WarningMessage>> relayed = retransmissions(convoy(-450, -750)
                .set("protocol.defer=distance", "radio.range=500 m")
                .run(2));

        assertThat(relayed.get(1).atUs() - relayed.get(0).atUs()).isCloseTo(151_000, within(20L));
    }

    @Test
    void aLocalWarningIsAcceptedOnlyByThoseWhoHaveItsIssuerInTheirNetwork() {
        scene.car(4, -20).east(-15);
        Recording run = convoy(-50, -90, -130)
                .set("protocol.scope=local", "protocol.serviceArea=80 m")
                .run(2);

        // Vehicle 2 is outside the service area, 3 never hears the issuer, and 4 has passed it the other way.
        assertThat(run.transmitters()).containsExactly(1L, HAZARD);
        assertThat(run.result().tally().distributions().get("protocol.acceptedDelayUs"))
                .satisfies(delays -> assertThat(delays.count()).isOne())
                .satisfies(delays -> assertThat(delays.max()).isEqualTo(1000));
    }

    @ParameterizedTest
    @CsvSource({"300 ms, false", "1 s, true"})
    void anIssuerThatIsOutOfRangeStaysInTheNetworkUntilItExpires(String expiry, boolean accepted) {
        // It falls out of the issuer's range at 0.5 s, and gets the warning from vehicle 1.
        scene.car(2, -95).east(5);
        Recording run = convoy(-50)
                .set("protocol.scope=local", "protocol.expiry=" + expiry)
                .run(2);

        assertThat(run.outcomeOf(2).hops()).isEqualTo(2);
        assertThat(run.transmitters().contains(2L)).isEqualTo(accepted);
    }

    @ParameterizedTest
    @CsvSource({
        "25, any, 3, true",
        "25, any, 4, false",
        "70, moving, 5, true",
        "25, stationary, 1, false",
        "0, stationary, 1, true",
        "0, moving, 1, false"
    })
    void aWarningIsAcceptedOnlyIfItsCriticalityPasses(double speedMps, String type, int level, boolean accepted) {
        scene.hazardAt(0).east(speedMps);
        Recording run = scene.convoy(speedMps, -50)
                .set("protocol.acceptType=" + type, "protocol.acceptLevel=" + level)
                .run(2);

        assertThat(retransmissions(run)).hasSize(accepted ? 1 : 0);
    }

    @Test
    void copiesOfAWarningReachALateComerAndAreNotRetransmittedTwice() {
        scene.carAppearing(2, 1.15, new Point(50, 0)).east(15);
        Recording run = convoy(-90).set("protocol.copies=3").run(2);

        assertThat(run.by(HAZARD).warningTimesS()).containsExactly(1.0, 1.1, 1.2);
        assertThat(retransmissions(run)).extracting(Broadcast::senderId).containsExactly(1L, 2L);
    }

    @Test
    void aDangerThatPersistsGivesNewWarningsWhichAreAllRetransmitted() {
        Recording run = convoy(-50)
                .set("hazards.0.every=10 ms", "hazards.0.duration=50 ms")
                .run(2);

        assertThat(retransmissions(run))
                .extracting(sent -> sent.message().sentUs() - ACCIDENT_US)
                .containsExactlyInAnyOrder(0L, 10_000L, 20_000L, 30_000L, 40_000L);
    }

    @Test
    void aWarningThatHasOutlivedItsValidityGoesNoFarther() {
        Recording run = evenConvoy(5, 90)
                .set("protocol.defer=distance", "protocol.validity=300 ms")
                .run(2);

        assertThat(run.transmitters()).containsExactly(1L, 2L, HAZARD);
    }

    @ParameterizedTest
    @CsvSource({"distance, false", "random, true"})
    void on80211pRelaysThatAllWaitTmaxCollideWhereRandomOnesGetThrough(String defer, boolean warned) {
        Recording run = convoy(-60, -62, -150)
                .set("radio.model=80211p", "protocol.defer=" + defer)
                .run(2);

        assertThat(run.outcomeOf(3).everWarned()).isEqualTo(warned);
    }

    @Test
    void aRegularWaitAboveTheLongestIsRefused() {
        assertThatThrownBy(() -> convoy().set("protocol.regularDefer=1 s").run(2))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("regularDefer cannot be longer than maxDefer");
    }
}
