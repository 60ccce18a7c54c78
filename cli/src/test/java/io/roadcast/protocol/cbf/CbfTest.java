package io.roadcast.protocol.cbf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.protocol.common.Broadcast;
import io.roadcast.protocol.common.Recording;
import io.roadcast.protocol.common.StillRoad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CbfTest {

    private final StillRoad chain = new StillRoad().cars(100, 500, 400, 300, 200, 100, 0);

    @ParameterizedTest
    @CsvSource({"100, 1000, 90100", "500, 1000, 50500", "500, 500, 1000", "500, 300, 1000"})
    void theWaitFallsWithDistanceUpToTheMaximumRange(int distanceM, int maxRangeM, long waitUs) {
        Recording run = new StillRoad().cars(600, distanceM, 0).run("cbf", "protocol.maxRange=" + maxRangeM);

        assertThat(StillRoad.alarmDelaysUs(run, 1)).containsExactly(1000 + waitUs);
    }

    @Test
    void aSecondCopyCancelsTheWaitForGood() {
        Recording run = new StillRoad().cars(300, 600, 500, 400, 300, 0).run("cbf");

        assertThat(run.broadcasts()).extracting(Broadcast::senderId).containsExactly(0L, 3L, 4L);
    }

    @Test
    void anAlarmTakesNoMoreHopsThanTheLimit() {
        Recording run = chain.run("cbf", "protocol.hopLimit=3");

        assertThat(run.outcomeOf(3).hops()).isEqualTo(3);
        assertThat(run.outcomeOf(4).everWarned()).isFalse();
    }

    @Test
    void nobodyBeyondTheReachForwards() {
        assertThat(chain.run("cbf", "hazards.0.reach=200 m").transmitters()).containsExactly(0L, 1L, 2L);
    }

    @Test
    void waitsInTheWrongOrderAreRefused() {
        assertThatThrownBy(() -> chain.run("cbf", "protocol.minWait=1 s")).hasMessageContaining("longer than maxWait");
    }
}
