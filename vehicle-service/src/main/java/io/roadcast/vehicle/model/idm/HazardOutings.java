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
import java.util.function.ToDoubleFunction;

/** Puts the generated hazards of the timetable on lanes. */
final class HazardOutings {

    private static final double SAME_WAY_DEG = 45;
    private static final double SHORTEST_MATCH_M = 40;

    /** One that leaves its place goes straight on for so many roads, and then leaves the run. */
    private static final int ROADS_AFTER_PLACE = 5;

    /** One that sets out from a place goes on until its road ends, or for so many. */
    private static final int MOST_ROADS = 200;

    private static final double CORNER_DEG = 60;

    private final RunPlan plan;
    private final LaneGraph graph;
    private final HazardTimetable timetable;
    private final List<int[]> routes;
    private final List<LaneGraph.Spot> places = new ArrayList<>();
    private final RandomStream laneDraws;

    HazardOutings(RunPlan plan, HazardTimetable timetable) {
        this.plan = plan;
        graph = plan.streets().orElseThrow().lanes();
        this.timetable = timetable;
        routes = timetable.lines().stream().map(this::routeOf).toList();
        for (int hazard : timetable.standing()) {
            Point place = specOf(hazard).placement().point().orElseThrow();
            places.add(graph.nearestTo(place, Lane.ALL_CLASSES).orElseThrow());
        }
        laneDraws = new RandomStream(plan.scenario().seed(), "lane");
    }

    private HazardSpec specOf(int hazard) {
        return plan.hazard(hazard).spec();
    }

    private int[] routeOf(HazardTimetable.Line line) {
        int[] roads = line.route().stream()
                .mapToInt(this::roadOf)
                .filter(road -> road >= 0)
                .toArray();
        return (roads.length == 0 ? Optional.<int[]>empty() : Router.through(graph, roads, Lane.ALL_CLASSES))
                // An injected hazard goes without that road, rather than fail a run that is under way.
                .or(() -> timetable.firstStep() > 0 ? Optional.of(new int[0]) : Optional.empty())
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
            if (dueStep(index) == 0) {
                entrants.add(atPlace(town, index, 0));
            }
        }
        alongRoutes(town, entrants::add);
        return entrants;
    }

    /** One that sets out from a place needs a gap in moving traffic. */
    private long dueStep(int index) {
        return Math.max(timetable.standingStep(index), stands(index) ? 0 : 1);
    }

    private boolean stands(int index) {
        return specOf(timetable.standing().get(index)).placement() instanceof Placement.At;
    }

    private Entrant atPlace(Town town, int index, long step) {
        LaneGraph.Spot spot = places.get(index);
        Car car = car(
                town,
                timetable.standingId(index),
                straightOn(spot.lane().road(), stands(index) ? ROADS_AFTER_PLACE : MOST_ROADS));
        return new Entrant(
                car,
                new Trip.Start(spot.lane().index(), spot.alongM(), stands(index) ? 0 : Double.POSITIVE_INFINITY),
                plan.timeline().stepStartUs(step));
    }

    private void alongRoutes(Town town, Consumer<Entrant> entrants) {
        for (int line = 0; line < routes.size(); line++) {
            int[] route = routes.get(line);
            double scale =
                    lengthM(route) / Runs.lengthM(timetable.lines().get(line).route());
            if (route.length > 0) {
                timetable.forEachDue(
                        line,
                        timetable.firstStep(),
                        (id, alongM) -> entrants.accept(onRoute(town, id, route, alongM * scale)));
            }
        }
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
        return new Entrant(
                car,
                new Trip.Start(lane, alongM, Double.POSITIVE_INFINITY),
                plan.timeline().stepStartUs(timetable.firstStep()));
    }

    /** Reports those that become due in a zone at a later step. */
    void forEachDue(Town town, int zone, long step, Consumer<Entrant> entrants) {
        for (int index = 0; index < places.size(); index++) {
            if (dueStep(index) == step
                    && town.zoning.zoneOf(places.get(index).lane().road()) == zone) {
                entrants.accept(atPlace(town, index, step));
            }
        }
        if (step == timetable.firstStep()) {
            alongRoutes(town, entrant -> {
                if (town.zoning.zoneOf(entrant.car().itinerary.road(0)) == zone) {
                    entrants.accept(entrant);
                }
            });
            return;
        }
        for (int line = 0; line < routes.size(); line++) {
            int[] route = routes.get(line);
            if (route.length > 0 && town.zoning.zoneOf(graph.roads().get(route[0])) == zone) {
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

    private static int[] straightOn(Road first, int roads) {
        IntArrayList route = IntArrayList.of(first.id());
        Road road = first;
        while (route.size() <= roads && !road.next().isEmpty()) {
            Polyline shape = road.lanes().get(0).shape();
            ToDoubleFunction<Road> turnDeg = next -> Headings.angleBetween(
                    shape.headingDeg(shape.pieceCount() - 1),
                    next.lanes().get(0).shape().headingDeg(0));
            road = road.next().stream().min(Comparator.comparingDouble(turnDeg)).orElseThrow();
            if (route.size() > ROADS_AFTER_PLACE && turnDeg.applyAsDouble(road) > CORNER_DEG) {
                break;
            }
            route.add(road.id());
        }
        return route.toIntArray();
    }
}
