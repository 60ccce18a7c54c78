package io.roadcast.vehicle.model.idm;

import io.roadcast.api.Headings;
import io.roadcast.core.demand.VehicleType;
import io.roadcast.core.lane.Circuit;
import io.roadcast.core.lane.LaneGraph;
import io.roadcast.core.lane.Road;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.road.Polyline;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Where vehicles with no destination turn. On a map that is mostly one circuit they stay on it, so their number is
 * steady. On any other, such as a highway, they leave where the roads end.
 */
final class Wandering {

    private static final double STRAIGHT_DEG = 30;
    private static final double U_TURN_DEG = 150;
    private static final double LEAST_WEIGHT = 1e-3;
    private static final int BALANCING_SWEEPS = 200;

    private final BitSet roads;
    private final boolean closed;
    private final RandomStream turns;

    /** A road's turns go from its entry here up to the next road's. */
    private final int[] firstTurns;

    private final int[] nexts;
    private final double[] weights;

    Wandering(LaneGraph graph, double turnShare, long seed) {
        BitSet circuit = Circuit.longest(graph, VehicleType.PASSENGER);
        BitSet usable = new BitSet();
        graph.roads().forEach(road -> usable.set(road.id(), road.admits(VehicleType.PASSENGER)));
        closed = 2 * lengthM(graph, circuit) > lengthM(graph, usable);
        roads = closed ? circuit : usable;
        turns = new RandomStream(seed, "turn");
        firstTurns = new int[graph.roads().size() + 1];
        IntArrayList allNexts = new IntArrayList();
        DoubleArrayList allWeights = new DoubleArrayList();
        for (Road road : graph.roads()) {
            List<Road> open = road.next().stream()
                    .filter(next ->
                            roads.get(road.id()) && roads.get(next.id()) && road.leadsTo(next, VehicleType.PASSENGER))
                    .toList();
            open.forEach(next -> allNexts.add(next.id()));
            firstTurns[road.id() + 1] = allNexts.size();
            double[] likings = open.stream()
                    .mapToDouble(next -> liking(road, next, turnShare))
                    .toArray();
            double perLiking = road.lanes().size() / Arrays.stream(likings).reduce(0, Double::sum);
            Arrays.stream(likings).forEach(liking -> allWeights.add(liking * perLiking));
        }
        nexts = allNexts.toIntArray();
        weights = allWeights.toDoubleArray();
        if (closed) {
            balance();
        }
    }

    private static double lengthM(LaneGraph graph, BitSet roads) {
        return roads.stream()
                .mapToDouble(road -> graph.roads().get(road).lengthM())
                .reduce(0, Double::sum);
    }

    private static double liking(Road from, Road to, double turnShare) {
        Polyline before = from.lanes().get(0).shape();
        double turnDeg = Headings.angleBetween(
                before.headingDeg(before.pieceCount() - 1),
                to.lanes().get(0).shape().headingDeg(0));
        double share = turnDeg < STRAIGHT_DEG ? 1 - turnShare : turnDeg < U_TURN_DEG ? turnShare / 2 : 0;
        return Math.max(LEAST_WEIGHT, share)
                * Math.min(from.lanes().size(), to.lanes().size());
    }

    /**
     * Osborne's balancing, which scales the turns until as much flows into each road as out of it. Without it, an
     * avenue that the map cuts off would pour all its traffic into the last side street.
     */
    private void balance() {
        double[] pull = new double[firstTurns.length - 1];
        Arrays.fill(pull, 1);
        double[] inflow = new double[pull.length];
        for (int sweep = 0; sweep < BALANCING_SWEEPS; sweep++) {
            Arrays.fill(inflow, 0);
            for (int road = 0; road < pull.length; road++) {
                for (int turn = firstTurns[road]; turn < firstTurns[road + 1]; turn++) {
                    inflow[nexts[turn]] += weights[turn] / pull[road];
                }
            }
            for (int road = roads.nextSetBit(0); road >= 0; road = roads.nextSetBit(road + 1)) {
                double outflow = 0;
                for (int turn = firstTurns[road]; turn < firstTurns[road + 1]; turn++) {
                    outflow += weights[turn] * pull[nexts[turn]];
                }
                // Half a step, since the inflows are those of the sweep before.
                pull[road] = Math.sqrt(pull[road] * Math.sqrt(outflow / inflow[road]));
            }
        }
        for (int turn = 0; turn < nexts.length; turn++) {
            weights[turn] *= pull[nexts[turn]];
        }
    }

    boolean isClosed() {
        return closed;
    }

    boolean uses(Road road) {
        return roads.get(road.id());
    }

    /** The id of the next road, or -1 where the vehicle leaves. */
    int after(int road, long vehicle, long draw) {
        int turn = firstTurns[road];
        int end = firstTurns[road + 1];
        double total = 0;
        for (int other = turn; other < end; other++) {
            total += weights[other];
        }
        double left = turns.uniform(vehicle, draw) * total;
        while (turn + 1 < end && left >= weights[turn]) {
            left -= weights[turn++];
        }
        return turn == end ? -1 : nexts[turn];
    }
}
