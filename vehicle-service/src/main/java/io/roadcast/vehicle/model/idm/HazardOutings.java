package io.roadcast.vehicle.model.idm;

import io.roadcast.api.Headings;
import io.roadcast.api.Point;
import io.roadcast.core.demand.Trip;
import io.roadcast.core.lane.Lane;
import io.roadcast.core.lane.LaneGraph;
import io.roadcast.core.lane.Road;
import io.roadcast.core.lane.Router;
import io.roadcast.core.plan.HazardCast;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.road.Link;
import io.roadcast.core.road.Polyline;
import io.roadcast.core.road.Runs;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.Placement;
import io.roadcast.vehicle.model.hazard.HazardTimetable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Puts the generated hazards of the timetable on lanes. */
final class HazardOutings {

    private static final double SAME_WAY_DEG = 45;
    private static final double SHORTEST_MATCH_M = 40;

    /** One that leaves its place goes straight on for so many roads, and then leaves the run. */
    private static final int ROADS_AFTER_PLACE = 5;

    private final RunPlan plan;
    private final LaneGraph graph;
    private final HazardTimetable timetable;
    private final List<int[]> routes;
    private final List<LaneGraph.Spot> places = new ArrayList<>();
    private final RandomStream laneDraws;

    HazardOutings(RunPlan plan, LongStream takenIds) {
        this.plan = plan;
        graph = plan.streets().orElseThrow().lanes();
        timetable = new HazardTimetable(plan, takenIds);
        routes = timetable.lines().stream().map(this::routeOf).toList();
        for (int hazard : timetable.standing()) {
            Point place = ((Placement.At) specOf(hazard).placement()).place();
            places.add(graph.nearestTo(place, Lane.ALL_CLASSES).orElseThrow());
        }
        laneDraws = new RandomStream(plan.scenario().seed(), "lane");
    }

    private HazardSpec specOf(int hazard) {
        return plan.hazards().get(hazard).spec();
    }

    private int[] routeOf(HazardTimetable.Line line) {
        int[] roads = line.route().stream()
                .mapToInt(this::roadOf)
                .filter(road -> road >= 0)
                .toArray();
        return (roads.length == 0 ? Optional.<int[]>empty() : Router.through(graph, roads, Lane.ALL_CLASSES))
                .orElseThrow(() ->
                        HazardCast.problem(specOf(line.hazard()), "the map's lanes do not lead along its main road"));
    }

    /** -1 for a link so short that the nearest lane may be another road's. */
    private int roadOf(Link link) {
        if (plan.streets().orElseThrow().drawn()) {
            return link.id();
        }
        double middleM = link.lengthM() / 2;
        double headingDeg = link.line().headingDeg(link.line().pieceAt(middleM));
        return link.lengthM() < SHORTEST_MATCH_M
                ? -1
                : graph.nearestTo(link.lanePointAt(0, middleM), Lane.ALL_CLASSES, headingDeg, SAME_WAY_DEG)
                        .map(spot -> spot.lane().road().id())
                        .orElse(-1);
    }

    int hazardOf(long id) {
        return timetable.hazardOf(id);
    }

    /** All that are there when the run begins, each with its lane. Those at a place come first. */
    List<Entrant> atStart(Town town) {
        List<Entrant> entrants = new ArrayList<>();
        for (int index = 0; index < places.size(); index++) {
            LaneGraph.Spot spot = places.get(index);
            Car car = car(
                    town, timetable.standingId(index), straightOn(spot.lane().road()));
            entrants.add(new Entrant(car, new Trip.Start(spot.lane().index(), spot.alongM(), 0), 0));
        }
        for (int line = 0; line < routes.size(); line++) {
            int[] route = routes.get(line);
            double scale =
                    lengthM(route) / Runs.lengthM(timetable.lines().get(line).route());
            timetable.forEachDue(line, 0, (id, alongM) -> entrants.add(onRoute(town, id, route, alongM * scale)));
        }
        return entrants;
    }

    private double lengthM(int[] route) {
        return Arrays.stream(route)
                .mapToDouble(road -> graph.roads().get(road).lengthM())
                .reduce(0, Double::sum);
    }

    private Entrant onRoute(Town town, long id, int[] route, double alongRouteM) {
        int first = 0;
        double alongM = alongRouteM;
        while (first + 1 < route.length
                && alongM > graph.roads().get(route[first]).lengthM()) {
            alongM -= graph.roads().get(route[first++]).lengthM();
        }
        int lane = laneDraws.below(graph.roads().get(route[first]).lanes().size(), id, 0);
        Car car = car(town, id, Arrays.copyOfRange(route, first, route.length));
        return new Entrant(car, new Trip.Start(lane, alongM, Double.POSITIVE_INFINITY), 0);
    }

    /** Reports those that become due in a zone at a later step. */
    void forEachDue(Town town, int zone, long step, Consumer<Entrant> entrants) {
        for (int line = 0; line < routes.size(); line++) {
            int[] route = routes.get(line);
            if (town.zoning.zoneOf(graph.roads().get(route[0])) == zone) {
                timetable.forEachDue(
                        line,
                        step,
                        (id, alongM) -> entrants.accept(new Entrant(
                                car(town, id, route),
                                new Trip.Start(Trip.Start.BEST_LANE, 0, Double.POSITIVE_INFINITY),
                                plan.timeline().stepStartUs(step))));
            }
        }
    }

    private Car car(Town town, long id, int[] route) {
        return town.newCar(id, Drivers.HAZARD_TYPE, timetable.hazardOf(id), route, false, Car.NO_TRIP);
    }

    private static int[] straightOn(Road first) {
        IntArrayList route = IntArrayList.of(first.id());
        for (Road road = first;
                route.size() <= ROADS_AFTER_PLACE && !road.next().isEmpty();
                route.add(road.id())) {
            Polyline shape = road.lanes().get(0).shape();
            double headingDeg = shape.headingDeg(shape.pieceCount() - 1);
            road = road.next().stream()
                    .min(Comparator.comparingDouble(next -> Headings.angleBetween(
                            headingDeg, next.lanes().get(0).shape().headingDeg(0))))
                    .orElseThrow();
        }
        return route.toIntArray();
    }
}
