package io.roadcast.protocol.wam;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.api.Point;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The network of a vehicle at the origin that heads east: three hosts at most, within 300 m, kept for 1,000 µs. */
class LocalNetworkTest {
    private static final double EAST = 90;

    private final LocalNetwork network = new LocalNetwork(new LocalNetwork.Limits(300, 3, 1000));

    private void hear(long host, double xM, double yM, double headingDeg, long nowUs) {
        BasicSafetyMessage bsm = new BasicSafetyMessage(host, new Point(xM, yM), Course.of(headingDeg), 40);
        network.hear(bsm, new Point(0, 0), Course.of(EAST), nowUs);
    }

    private List<Long> hostsAt(long nowUs) {
        return LongStream.range(0, 10)
                .filter(host -> network.contains(host, nowUs))
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "ahead at the edge, 300, 0, 90, true",
        "ahead beyond the edge, 300.01, 0, 90, false",
        "behind, -200, 0, 90, true",
        "abreast, 0, 3, 90, true",
        "oncoming, 100, 3, 270, true",
        "oncoming and past, -10, 3, 270, false",
        "crossing ahead, 50, 50, 0, true",
        "crossing behind and coming, -50, -50, 0, true",
        "crossing behind and going, -50, 50, 0, false"
    })
    void aHostIsOfInterestIfItIsNearAndGoesTheSameWayOrOneHeadsForTheOther(
            String where, double xM, double yM, double headingDeg, boolean registered) {
        hear(1, xM, yM, headingDeg, 0);

        assertThat(network.contains(1, 0)).as(where).isEqualTo(registered);
    }

    @Test
    void aFullNetworkKeepsTheNearestHosts() {
        hear(1, 100, 0, EAST, 0);
        hear(2, 250, 0, EAST, 0);
        hear(3, -150, 0, EAST, 0);
        hear(4, 260, 0, EAST, 0);
        assertThat(hostsAt(0)).containsExactly(1L, 2L, 3L);

        hear(5, 200, 0, EAST, 0);
        assertThat(hostsAt(0)).containsExactly(1L, 3L, 5L);
    }

    @Test
    void aHostExpiresUnlessItIsHeardAgainAndItsPlaceFallsFree() {
        for (long host = 1; host <= 3; host++) {
            hear(host, 10, 0, EAST, 0);
        }
        hear(2, 10, 0, EAST, 500);
        assertThat(hostsAt(999)).containsExactly(1L, 2L, 3L);

        hear(4, 290, 0, EAST, 1000);
        assertThat(hostsAt(1000)).containsExactly(2L, 4L);
    }

    @Test
    void aHostThatIsNoLongerOfInterestLeavesAtOnce() {
        hear(1, 2, 3, 270, 0);
        hear(2, 299, 0, EAST, 0);
        assertThat(hostsAt(0)).containsExactly(1L, 2L);

        hear(1, -2, 3, 270, 100);
        hear(2, 301, 0, EAST, 100);
        assertThat(hostsAt(100)).isEmpty();
    }
}
