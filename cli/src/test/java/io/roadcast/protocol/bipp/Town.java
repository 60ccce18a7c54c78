package io.roadcast.protocol.bipp;

import io.roadcast.api.Point;
import io.roadcast.core.road.RoadAttributes;
import io.roadcast.core.road.RoadClass;
import io.roadcast.core.road.RoadNetwork;
import io.roadcast.core.road.RoadNetworkBuilder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** The paper's map: nodes of a square lattice, with distances in hops. It measures without the product's help. */
final class Town {

    static final int NODE_M = 10;

    private static final RoadAttributes STREET = new RoadAttributes("", RoadClass.PRIMARY, false, false, 1, 1, 50);

    private final List<Point> points = new ArrayList<>();
    private final List<List<Integer>> neighbours = new ArrayList<>();
    private final List<int[]> streets = new ArrayList<>();
    private final int[][] hops;

    /** Each street is {x, y, x, y} in nodes, and runs east or north. */
    private Town(List<int[]> ends) {
        for (int[] end : ends) {
            int east = Integer.signum(end[2] - end[0]);
            int north = Integer.signum(end[3] - end[1]);
            int[] street = IntStream.rangeClosed(0, end[2] - end[0] + end[3] - end[1])
                    .map(i -> add(end[0] + i * east, end[1] + i * north))
                    .toArray();
            for (int i = 1; i < street.length; i++) {
                neighbours.get(street[i - 1]).add(street[i]);
                neighbours.get(street[i]).add(street[i - 1]);
            }
            streets.add(street);
        }
        hops = IntStream.range(0, size()).mapToObj(this::hopsFrom).toArray(int[][]::new);
    }

    /** Its nodes are numbered from the west, from 0. */
    static Town road(int nodes) {
        return new Town(List.of(new int[] {0, 0, nodes - 1, 0}));
    }

    /** Streets that cross a block apart, and run on for an arm's length to the edge of the map. */
    static Town grid(int columns, int rows, int block, int arm) {
        List<int[]> ends = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            ends.add(new int[] {column * block, -arm, column * block, (rows - 1) * block + arm});
        }
        for (int row = 0; row < rows; row++) {
            ends.add(new int[] {-arm, row * block, (columns - 1) * block + arm, row * block});
        }
        return new Town(ends);
    }

    int size() {
        return points.size();
    }

    int nodeAt(int x, int y) {
        return points.indexOf(new Point(x * NODE_M, y * NODE_M));
    }

    Point pointOf(int node) {
        return points.get(node);
    }

    List<Integer> neighboursOf(int node) {
        return neighbours.get(node);
    }

    int hops(int from, int to) {
        return hops[from][to];
    }

    int[] deadEnds() {
        return IntStream.range(0, size())
                .filter(node -> neighboursOf(node).size() == 1)
                .toArray();
    }

    RoadNetwork network() {
        RoadNetworkBuilder builder = new RoadNetworkBuilder();
        int[] ids = IntStream.range(0, size())
                .map(node -> neighboursOf(node).size() == 2 ? -1 : builder.addPoint(pointOf(node), false))
                .toArray();
        for (int[] street : streets) {
            builder.addRoad(
                    Arrays.stream(street)
                            .map(node -> ids[node])
                            .filter(id -> id >= 0)
                            .toArray(),
                    STREET);
        }
        return builder.build(null);
    }

    private int add(int x, int y) {
        if (nodeAt(x, y) < 0) {
            points.add(new Point(x * NODE_M, y * NODE_M));
            neighbours.add(new ArrayList<>());
        }
        return nodeAt(x, y);
    }

    private int[] hopsFrom(int origin) {
        int[] found = new int[size()];
        Arrays.fill(found, -1);
        found[origin] = 0;
        Deque<Integer> frontier = new ArrayDeque<>(List.of(origin));
        while (!frontier.isEmpty()) {
            int node = frontier.remove();
            for (int next : neighboursOf(node)) {
                if (found[next] < 0) {
                    found[next] = found[node] + 1;
                    frontier.add(next);
                }
            }
        }
        return found;
    }
}
