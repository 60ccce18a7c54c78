package io.roadcast.core.lane;

import io.roadcast.api.Point;
import io.roadcast.core.road.Polyline;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectRBTreeMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Takes roads and the ways between their lanes, and works out what follows from their geometry. */
public final class LaneGraphBuilder {

    /**
     * A road's lane, from the edge of one junction to the edge of the next.
     *
     * @param classes the vehicle classes that it admits
     */
    public record LaneDraft(List<Point> shape, double limitMps, long classes) {}

    private final List<Road> roads = new ArrayList<>();
    private final List<Lane> lanes = new ArrayList<>();

    /** For each improper way, by id, the proper one whose rights it has. */
    private final Int2ObjectMap<Lane> models = new Int2ObjectRBTreeMap<>();

    private int junctions;

    /**
     * Adds a road, whose length is the mean of its lanes'.
     *
     * @param headingDeg its direction, for a lane so short that its shape shows none
     * @param drafts from the kerb outwards
     */
    public Road addRoad(String name, int fromJunction, int toJunction, double headingDeg, List<LaneDraft> drafts) {
        Road road = new Road(roads.size(), name, fromJunction, toJunction);
        List<Polyline> shapes = drafts.stream()
                .map(draft -> Shapes.line(draft.shape(), headingDeg))
                .toList();
        double lengthM = shapes.stream().mapToDouble(Polyline::lengthM).reduce(0, Double::sum) / shapes.size();
        int firstId = lanes.size();
        for (int index = 0; index < drafts.size(); index++) {
            LaneDraft draft = drafts.get(index);
            lanes.add(
                    new Lane(lanes.size(), road, index, shapes.get(index), lengthM, draft.limitMps(), draft.classes()));
        }
        road.lanes = List.copyOf(lanes.subList(firstId, lanes.size()));
        roads.add(road);
        junctions = Math.max(junctions, 1 + Math.max(fromJunction, toJunction));
        return road;
    }

    /** Adds a way along a smooth curve, at the speed that its bend allows. */
    public Lane connect(Lane from, Lane to, @Nullable SignalHead signal) {
        return connect(from, to, Lane.ALL_CLASSES, signal);
    }

    /** Adds such a way for some classes only. */
    public Lane connect(Lane from, Lane to, long classes, @Nullable SignalHead signal) {
        List<Point> curve = Shapes.curve(from, to);
        double lengthM = Shapes.line(curve, 0).lengthM();
        return connect(from, to, new LaneDraft(curve, Shapes.turnSpeedMps(from, to, lengthM), classes), signal);
    }

    /** Adds a way of a given shape, which is drawn out to the two lanes. It admits only the classes that they do too. */
    public Lane connect(Lane from, Lane to, LaneDraft draft, @Nullable SignalHead signal) {
        List<Point> points = new ArrayList<>(List.of(from.pointAt(from.lengthM())));
        points.addAll(draft.shape());
        points.add(to.pointAt(0));
        Polyline shape = Shapes.line(points, Shapes.endHeadingDeg(from));
        long classes = draft.classes() & from.classes() & to.classes();
        Lane way = new Lane(lanes.size(), from.road(), from.index(), shape, shape.lengthM(), draft.limitMps(), classes);
        way.from = from;
        way.to = to;
        way.signal = signal;
        from.exits = with(from.exits, way);
        to.entries = with(to.entries, way);
        lanes.add(way);
        return way;
    }

    /** Builds the graph. {@code givesWay} is asked of two ways of one junction, as {@code connect} returned them. */
    public LaneGraph build(BiPredicate<Lane, Lane> givesWay) {
        List<List<Lane>> waysByJunction = new ArrayList<>();
        for (int junction = 0; junction < junctions; junction++) {
            waysByJunction.add(new ArrayList<>());
        }
        for (Road road : roads) {
            List<Lane> proper = exitsOf(road);
            road.next = proper.stream().map(way -> way.to().road()).distinct().toList();
            road.lanes.forEach(lane -> road.next.forEach(next -> addImproperWays(lane, next, proper)));
            waysByJunction.get(road.toJunction()).addAll(exitsOf(road));
        }
        for (List<Lane> ways : waysByJunction) {
            Conflicts.find(
                    ways,
                    (way, foe) -> way.road().id() != foe.road().id()
                            && givesWay.test(models.getOrDefault(way.id(), way), models.getOrDefault(foe.id(), foe)));
        }
        return new LaneGraph(List.copyOf(roads), List.copyOf(lanes), junctions);
    }

    private static List<Lane> exitsOf(Road road) {
        return road.lanes.stream().flatMap(lane -> Arrays.stream(lane.exits)).toList();
    }

    /** Whoever may use the lane and may go on to the next road gets a way there, so that no wrong lane is a trap. */
    private void addImproperWays(Lane lane, Road next, List<Lane> proper) {
        List<Lane> nearestFirst = proper.stream()
                .filter(way -> way.to().road().id() == next.id())
                .sorted(Comparator.comparingInt(way -> Math.abs(way.index() - lane.index())))
                .toList();
        long unserved = lane.classes();
        for (Lane model : nearestFirst) {
            long served = unserved & model.classes();
            unserved &= ~served;
            if (served != 0 && model.index() != lane.index()) {
                List<Point> curve = Shapes.curve(lane, model.to());
                Lane way = connect(lane, model.to(), new LaneDraft(curve, model.limitMps(), served), model.signal);
                way.improper = true;
                models.put(way.id(), model);
            }
        }
    }

    private static Lane[] with(Lane[] some, Lane more) {
        Lane[] all = Arrays.copyOf(some, some.length + 1);
        all[some.length] = more;
        return all;
    }
}
