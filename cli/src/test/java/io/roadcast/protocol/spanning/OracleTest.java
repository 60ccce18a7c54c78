package io.roadcast.protocol.spanning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.core.message.Distributions;
import io.roadcast.protocol.common.Recording;
import io.roadcast.protocol.common.StillRoad;
import io.roadcast.protocol.spanning.OracleMessage.Link;
import io.roadcast.protocol.spanning.OracleMessage.Listener;
import java.util.List;
import org.junit.jupiter.api.Test;

class OracleTest {

    private static final String SPANNING = "farthest-spanning-relay";

    /** Vehicle 2 hears vehicle 0, which hears only 1. */
    private static StillRoad oneWayLink() {
        return new StillRoad().car(0, 50, 250).cars(100, 100, 200);
    }

    private static OracleMessage lastMessageOf(Recording run, long id) {
        List<OracleMessage> all = run.by(id).messages(OracleMessage.class);
        return all.get(all.size() - 1);
    }

    @Test
    void rangesStartAtZeroAndGrowToTheFarthestListener() {
        Recording run = oneWayLink().run(SPANNING);

        Listener first = run.messages(OracleMessage.class).get(0).sender();
        assertThat(first.links()).isEmpty();
        assertThat(first.status().span(Side.FORWARD)).isEqualTo(first.status().position());
        Status last = lastMessageOf(run, 0).sender().status();
        assertThat(last.forwardM()).isCloseTo(200, within(1e-6));
        assertThat(last.backwardM()).isZero();
    }

    @Test
    void forwardIsWhereTheVehicleFaces() {
        Recording run =
                new StillRoad().car(0, 50, 250, false).cars(100, 100, 200).run(SPANNING);

        Status last = lastMessageOf(run, 0).sender().status();
        assertThat(last.forwardM()).isZero();
        assertThat(last.backwardM()).isCloseTo(200, within(1e-6));
    }

    @Test
    void onlyAVehicleInBetweenCarriesATupleAndOnlyOfAOneWayLink() {
        Recording run = oneWayLink().run(SPANNING);

        assertThat(lastMessageOf(run, 1).aware()).singleElement().satisfies(listener -> {
            assertThat(listener.status().id()).isEqualTo(2);
            assertThat(listener.links()).extracting(Link::speakerId).containsExactly(0L);
        });
        assertThat(lastMessageOf(run, 0).aware()).isEmpty();
        assertThat(lastMessageOf(run, 2).aware()).isEmpty();
        assertThat(lastMessageOf(new StillRoad().cars(200, 0, 100, 200).run(SPANNING), 1)
                        .aware())
                .isEmpty();
    }

    @Test
    void aMessageIsChargedForItsAddressesStatusesAndLinks() {
        assertThat(lastMessageOf(oneWayLink().run(SPANNING), 1).sizeBytes()).isEqualTo(4 + 3 * 4 + 2 * 20 + 3 * 3);
    }

    @Test
    void aVehicleThatHasLeftIsForgottenByEveryList() {
        Recording run = new StillRoad()
                .car(0, 50, 350)
                .cars(100, 100, 200, 300)
                .whichLeavesAt(15)
                .run(SPANNING);

        assertThat(lastMessageOf(run.between(0, 15), 0).sender().status().forwardM())
                .isCloseTo(300, within(1e-6));
        assertThat(lastMessageOf(run, 0).sender().status().forwardM()).isCloseTo(200, within(1e-6));
        assertThat(lastMessageOf(run, 1).aware())
                .extracting(listener -> listener.status().id())
                .containsExactly(2L);
        assertThat(lastMessageOf(run, 2).sender().links())
                .extracting(Link::speakerId)
                .containsExactlyInAnyOrder(0L, 1L);
    }

    @Test
    void beliefsAreReportedAndARangeIsShortByTheGapToTheLastListener() {
        Recording run = new StillRoad().car(0, 0, 130).car(100, 100, 0).run(SPANNING, "measure.from=10 s");

        var distributions = run.result().tally().distributions();
        assertThat(distributions.get(Distributions.POSITION_ERROR).max()).isZero();
        assertThat(distributions.get(Distributions.RANGE_ERROR).max()).isEqualTo(30);
    }

    @Test
    void aLifetimeTooShortForThePeriodIsRefused() {
        assertThatThrownBy(() -> oneWayLink().run(SPANNING, "protocol.lifetime=1 s"))
                .hasMessageContaining("at least twice period");
    }
}
