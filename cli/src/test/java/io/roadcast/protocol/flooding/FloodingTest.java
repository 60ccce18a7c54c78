package io.roadcast.protocol.flooding;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.api.Warning;
import io.roadcast.protocol.common.Broadcast;
import io.roadcast.protocol.common.Recording;
import io.roadcast.protocol.common.StillRoad;
import org.junit.jupiter.api.Test;

class FloodingTest {

    private final StillRoad road = new StillRoad().cars(200, 500, 400, 300, 200, 100, 0);

    @Test
    void everyVehicleRepeatsTheAlarmExactlyOnce() {
        Recording run = road.run("flooding", "protocol.payload=123");

        assertThat(run.broadcasts()).extracting(Broadcast::senderId).containsExactlyInAnyOrder(0L, 1L, 2L, 3L, 4L, 5L);
        assertThat(run.messages(Warning.class)).extracting(Warning::sizeBytes).containsOnly(123);
        assertThat(run.outcomeOf(5).hops()).isEqualTo(3);
    }

    @Test
    void nobodyBeyondTheReachRepeatsIt() {
        assertThat(road.run("flooding", "hazards.0.reach=200 m").transmitters()).containsExactly(0L, 1L, 2L);
    }

    @Test
    void onASharedChannelThoseWhoHearOneFrameRepeatItAtDifferentTimes() {
        Recording run = road.run("flooding", "radio.model=80211p");

        assertThat(run.warningTimesS()).hasSize(6).doesNotHaveDuplicates();
    }
}
