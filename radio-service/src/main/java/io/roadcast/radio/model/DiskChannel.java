package io.roadcast.radio.model;

import io.roadcast.core.message.Counter;
import io.roadcast.core.message.FramesSent.Transmission;
import java.util.List;

/** The {@code disk} radio. A frame takes no airtime and meets no other, and everyone in range hears it. */
final class DiskChannel implements Channel {

    private record Disk(double reachM) implements Audience.Reception {
        @Override
        public Counter at(long receiver, double xM, double yM, double distanceM, boolean inRange) {
            return inRange ? Counter.IN_RANGE_RECEIVED : Counter.LOST_TOO_WEAK;
        }
    }

    @Override
    public void carry(List<Transmission> fresh, long fromUs, long untilUs, Audience audience) {
        for (Transmission sent : fresh) {
            audience.countOnAir(sent);
            spread(sent, audience);
        }
    }

    static void spread(Transmission sent, Audience audience) {
        Signal signal = Signal.of(sent);
        audience.offer(signal, sent.atUs(), new Disk(signal.longestRangeM()));
    }
}
