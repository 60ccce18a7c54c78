package io.roadcast.vehicle.model;

import io.roadcast.core.road.Continuations;
import io.roadcast.core.road.Link;
import io.roadcast.core.road.Node;
import io.roadcast.core.road.RoadNetwork;
import io.roadcast.core.road.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits the traffic at each node so that density stays as it was set. Flows are counted in lanes' worth of traffic.
 * A road carries that of its mean lane count from end to end, so no vehicle appears or vanishes where a lane begins or
 * ends. Where roads end and more flows in than out, the surplus leaves the run. Where less does, vehicles enter.
 */
final class JunctionFlows {

    /** The weight of leaving or entering: so small that it is used only where nothing else balances. */
    private static final double LAST_RESORT = 1e-4;

    /** A flow below this is what the iteration left over, not a real imbalance. */
    private static final double NEGLIGIBLE_LANES = 0.02;

    private static final double CONVERGED_LANES = 1e-4;
    private static final int MAX_ROUNDS = 1000;

    private final RoadNetwork network;
    private final double turnWeight;

    /** For each link, the cumulative chance of each way out of its end. What is missing from 1 leaves the run. */
    private final double[][] cumulativeChances;

    private final double[] flowLanes;
    private final double[] enteringLanes;

    /** @param turnShare the share of traffic that turns at a crossing of equal roads */
    JunctionFlows(RoadNetwork network, double turnShare) {
        this.network = network;
        // There are two ways to turn for one to go straight on. Neither is ever ruled out, as it may be the only way.
        double share = Math.max(0.005, Math.min(0.995, turnShare));
        turnWeight = share / 2 / (1 - share);
        cumulativeChances = new double[network.links().size()][];
        enteringLanes = new double[network.links().size()];
        flowLanes = new double[network.links().size()];
        for (List<Link> run : roads(network)) {
            double laneM = run.stream()
                    .mapToDouble(link -> link.lengthM() * link.lanes())
                    .reduce(0, Double::sum);
            double meanLanes = laneM / Runs.lengthM(run);
            run.forEach(link -> flowLanes[link.id()] = meanLanes);
        }
        network.nodes().forEach(this::balance);
    }

    /** An avenue that ends in a corner with a side street is two roads: the street does not take half its traffic. */
    private static List<List<Link>> roads(RoadNetwork network) {
        List<List<Link>> roads = new ArrayList<>();
        for (List<Link> run : Runs.of(network, link -> true)) {
            int start = 0;
            for (int end = 1; end <= run.size(); end++) {
                if (end == run.size() || Continuations.turnsIntoAnotherClass(run.get(end - 1), run.get(end))) {
                    roads.add(run.subList(start, end));
                    start = end;
                }
            }
        }
        return roads;
    }

    /** The way on that a uniform random number picks, or null for leaving the run. */
    @Nullable
    Link after(Link link, double uniform) {
        double[] chances = cumulativeChances[link.id()];
        for (int way = 0; way < chances.length; way++) {
            if (uniform < chances[way]) {
                return network.nodes().get(link.toNode()).outgoing().get(way);
            }
        }
        return null;
    }

    double flowLanes(Link link) {
        return flowLanes[link.id()];
    }

    /** The flow that has to enter the run at the start of a link. */
    double enteringLanes(Link link) {
        return enteringLanes[link.id()];
    }

    private void balance(Node node) {
        List<Link> ins = node.incoming();
        List<Link> outs = node.outgoing();
        double[][] flows = fit(ins, outs);
        double[] unfilled = outs.stream().mapToDouble(this::flowLanes).toArray();
        for (int in = 0; in < ins.size(); in++) {
            double lanes = flowLanes(ins.get(in));
            double goingOn = Arrays.stream(flows[in]).reduce(0, Double::sum);
            double total = lanes - goingOn < NEGLIGIBLE_LANES ? goingOn : lanes;
            double[] chances = new double[outs.size()];
            double soFar = 0;
            for (int out = 0; out < outs.size(); out++) {
                soFar += flows[in][out];
                chances[out] = soFar / total;
                unfilled[out] -= lanes * flows[in][out] / total;
            }
            cumulativeChances[ins.get(in).id()] = chances;
        }
        for (int out = 0; out < outs.size(); out++) {
            enteringLanes[outs.get(out).id()] = unfilled[out] < NEGLIGIBLE_LANES ? 0 : unfilled[out];
        }
    }

    /** Iterative proportional fitting: scales the drivers' preferences until each link has its flow. */
    private double[][] fit(List<Link> ins, List<Link> outs) {
        double[][] flows = preferences(ins, outs);
        double[] leaving = new double[ins.size()];
        double[] entering = new double[outs.size()];
        Arrays.fill(leaving, LAST_RESORT);
        Arrays.fill(entering, LAST_RESORT);
        double errorLanes = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MAX_ROUNDS && errorLanes > CONVERGED_LANES; round++) {
            errorLanes = 0;
            for (int out = 0; out < outs.size(); out++) {
                double sum = entering[out];
                for (double[] row : flows) {
                    sum += row[out];
                }
                double scale = flowLanes(outs.get(out)) / sum;
                entering[out] *= scale;
                for (double[] row : flows) {
                    row[out] *= scale;
                }
            }
            for (int in = 0; in < ins.size(); in++) {
                double sum = leaving[in];
                for (double flow : flows[in]) {
                    sum += flow;
                }
                errorLanes = Math.max(errorLanes, Math.abs(sum - flowLanes(ins.get(in))));
                double scale = flowLanes(ins.get(in)) / sum;
                leaving[in] *= scale;
                for (int out = 0; out < outs.size(); out++) {
                    flows[in][out] *= scale;
                }
            }
        }
        return flows;
    }

    private double[][] preferences(List<Link> ins, List<Link> outs) {
        double[][] weights = new double[ins.size()][outs.size()];
        for (int in = 0; in < ins.size(); in++) {
            Link from = ins.get(in);
            int straightOn = Continuations.after(network, from).map(Link::id).orElse(-1);
            for (int out = 0; out < outs.size(); out++) {
                Link to = outs.get(out);
                if (!to.isReverseOf(from)) {
                    weights[in][out] = to.id() == straightOn ? 1 : turnWeight;
                }
            }
        }
        return weights;
    }
}
