package io.roadcast.protocol.bipp;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.core.message.Counter;
import io.roadcast.metrics.model.RunResult;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** BiPP beside continuous broadcast and IVG. */
class BaselinesTest {

    private static final Town ROAD = Town.road(99);

    private static RunResult paper(String protocol, int cars, int safetyM) {
        return Runs.ofFile(
                "scenarios/regional-alert.yaml",
                "protocol=" + protocol,
                "traffic.vehicles=" + cars,
                "hazards.0.safetyRadius=" + safetyM,
                "measure.reachability=off");
    }

    private static long frames(RunResult result) {
        return result.count(Counter.WARNING_FRAMES_SENT);
    }

    private static Pattern onRoad(int lastRound, Trip... cars) {
        return new Pattern(ROAD, List.of(cars), new Pattern.Alert(49, 1, 0, lastRound, 10, 40), 10);
    }

    @Test
    void inDenseTrafficBippSendsFarLessThanContinuousAndAtMostTwiceAsMuchAsIvg() {
        // Neither baseline looks at the safety radius, so one run counts their frames for both.
        RunResult continuous = paper("continuous", 1000, 400);
        long ivgFrames = frames(paper("ivg", 1000, 400));
        RunResult narrow = paper("bipp", 1000, 100);
        RunResult wide = paper("bipp", 1000, 400);

        assertThat(frames(narrow)).isLessThan(frames(continuous) / 50).isLessThan(2 * ivgFrames);
        assertThat(frames(wide)).isLessThan(frames(continuous) / 20).isLessThan(2 * ivgFrames);
        assertThat(Runs.notified(wide)).hasSizeGreaterThan(500).isEqualTo(Runs.notified(continuous));
    }

    @Test
    void inSparseTrafficIvgMissesCarsThatBippNotifies() {
        Set<Long> reachable = Runs.notified(paper("continuous", 100, 100));

        assertThat(Runs.notified(paper("bipp", 100, 100))).isEqualTo(reachable);
        assertThat(Runs.notified(paper("ivg", 100, 100))).isSubsetOf(reachable).hasSizeLessThan(reachable.size());
    }

    @Test
    void continuousBroadcastsEveryRoundUpToTheEdgeOfTheOperatingRadius() {
        Trip leaving = new Trip(ROAD, 1, 0, 49).to(98);

        assertThat(frames(onRoad(100, leaving).run("continuous"))).isEqualTo(41);
        assertThat(frames(onRoad(19, leaving).run("continuous"))).isEqualTo(20);
    }

    @Test
    void ivgPassesTheAlertBackAlongAQueueUntilOnlyItsLastCarRepeatsIt() {
        Trip[] queue = {
            new Trip(ROAD, 1, 0, 63).to(62).waits(200),
            new Trip(ROAD, 2, 0, 71).to(70).waits(200),
            new Trip(ROAD, 3, 0, 79).to(78).waits(200),
            new Trip(ROAD, 4, 80, 98).to(0)
        };

        assertThat(frames(onRoad(60, queue).run("ivg"))
                        - frames(onRoad(20, queue).run("ivg")))
                .isEqualTo(40);
        assertThat(Runs.notified(onRoad(150, queue).run("ivg"))).contains(4L);
    }

    @Test
    void ivgLeavesOutboundCarsUnused() {
        Pattern gap = onRoad(
                100, new Trip(ROAD, 1, 0, 55).to(0), new Trip(ROAD, 2, 0, 50).to(98), new Trip(ROAD, 3, 0, 98).to(0));

        assertThat(Runs.notified(gap.run("ivg"))).isEmpty();
        assertThat(Runs.notified(gap.run("bipp"))).containsExactly(3L);
    }
}
