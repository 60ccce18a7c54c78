package io.roadcast.core.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.api.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoadNetworkBuilderTest {

    private record Sample(int seed, RoadNetwork network, double roadM, double laneM) {
        @Override
        public String toString() {
            return "seed " + seed;
        }
    }

    private static final List<Sample> SAMPLES =
            IntStream.range(0, 300).mapToObj(RoadNetworkBuilderTest::sample).toList();

    /** Points on a coarse lattice coincide, loop, double back and fall exactly on cuts; some are a hair off it. */
    private static Sample sample(int seed) {
        Random random = new Random(seed);
        RoadNetworkBuilder builder = new RoadNetworkBuilder();
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            double offM = new double[] {0, 0, 0.0008, 0.0016, random.nextDouble(100)}[random.nextInt(5)];
            points.add(new Point(125.0 * random.nextInt(5) + offM, 250.0 * random.nextInt(2)));
            builder.addPoint(points.get(i), random.nextInt(8) == 0);
        }
        double roadM = 0;
        double laneM = 0;
        for (int road = 0; road < 6; road++) {
            int[] run = random.ints(random.nextInt(8), 0, points.size()).toArray();
            int forward = random.nextInt(3);
            int backward = forward == 0 ? 1 : random.nextInt(3);
            builder.addRoad(run, road(forward, backward));
            for (int i = 1; i < run.length; i++) {
                double pieceM = points.get(run[i - 1]).distanceTo(points.get(run[i]));
                roadM += pieceM;
                laneM += pieceM * (forward + backward);
            }
        }
        return new Sample(seed, builder.build(null), roadM, laneM);
    }

    private static RoadAttributes road(int forward, int backward) {
        return new RoadAttributes("", RoadClass.RESIDENTIAL, false, false, forward, backward, 10);
    }

    private static Point point(Polyline line, int index) {
        return new Point(line.xM(index), line.yM(index));
    }

    @Test
    void roadAndLaneLengthAreConserved() {
        assertThat(SAMPLES).allSatisfy(sample -> {
            assertThat(sample.network().roadLengthM()).isCloseTo(sample.roadM(), within(0.05));
            assertThat(sample.network().laneLengthM()).isCloseTo(sample.laneM(), within(0.2));
        });
    }

    /** Each end of a segment may move a millimetre, onto a point of the road. */
    @Test
    void noSegmentIsLongerThan250Metres() {
        assertThat(SAMPLES)
                .allSatisfy(sample -> assertThat(sample.network().segments())
                        .allSatisfy(segment ->
                                assertThat(segment.centreLine().lengthM()).isLessThanOrEqualTo(250.002)));
    }

    @Test
    void everyPieceHasALength() {
        assertThat(SAMPLES).allSatisfy(sample -> {
            for (Link link : sample.network().links()) {
                for (int piece = 0; piece < link.line().pieceCount(); piece++) {
                    assertThat(link.line().alongM(piece + 1) - link.line().alongM(piece))
                            .isGreaterThan(0.0009);
                }
            }
        });
    }

    @Test
    void linksAgreeWithTheirNodes() {
        assertThat(SAMPLES).allSatisfy(sample -> {
            List<Node> nodes = sample.network().nodes();
            List<Link> links = sample.network().links();
            for (Link link : links) {
                assertThat(links.get(link.id())).isSameAs(link);
                assertThat(point(link.line(), 0))
                        .isEqualTo(nodes.get(link.fromNode()).position());
                assertThat(point(link.line(), link.line().pieceCount()))
                        .isEqualTo(nodes.get(link.toNode()).position());
                assertThat(nodes.get(link.fromNode()).outgoing()).contains(link);
                assertThat(nodes.get(link.toNode()).incoming()).contains(link);
            }
            assertThat(nodes.stream().mapToInt(node -> node.outgoing().size()).sum())
                    .isEqualTo(links.size());
            assertThat(nodes.stream().mapToInt(node -> node.incoming().size()).sum())
                    .isEqualTo(links.size());
            assertThat(nodes.stream().mapToInt(Node::arms).sum())
                    .isEqualTo(2 * sample.network().segments().size());
        });
    }

    @Test
    void roadsThatCrossWithoutASharedPointDoNotMeet() {
        RoadNetworkBuilder builder = new RoadNetworkBuilder();
        for (Point end : List.of(new Point(50, 0), new Point(0, 50))) {
            int[] run = {
                builder.addPoint(end, false),
                builder.addPoint(new Point(0, 0), false),
                builder.addPoint(new Point(-end.xM(), -end.yM()), false)
            };
            builder.addRoad(run, road(1, 1));
        }

        assertThat(builder.build(null).nodes()).hasSize(4).noneMatch(Node::isJunction);
    }
}
