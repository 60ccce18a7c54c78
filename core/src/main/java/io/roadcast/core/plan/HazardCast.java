package io.roadcast.core.plan;

import io.roadcast.api.Point;
import io.roadcast.core.BadInputException;
import io.roadcast.core.demand.Demand;
import io.roadcast.core.demand.Trip;
import io.roadcast.core.road.LanePlace;
import io.roadcast.core.road.MainRoad;
import io.roadcast.core.road.MainRoads;
import io.roadcast.core.road.RoadNetwork;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.MapSpec;
import io.roadcast.core.scenario.Placement;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.trace.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * Who plays one of the scenario's hazard entries: vehicles of the trace, or else vehicles generated on main roads.
 *
 * @param tracks the recorded vehicles that play it
 * @param postings where vehicles are generated for it
 * @param stand where the one that stands at a place, or sets out from one, is
 */
public record HazardCast(HazardSpec spec, List<Track> tracks, List<Posting> postings, Optional<LanePlace> stand) {

    private static final int MAX_OFF_ROAD_M = 100;

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]");

    /** This many hazardous vehicles are on this road at a time. */
    public record Posting(MainRoad road, int count) {}

    static List<HazardCast> castAll(Scenario scenario, RoadNetwork network, List<Track> tracks) {
        List<HazardCast> casts = new ArrayList<>();
        Set<Long> taken = new TreeSet<>();
        for (HazardSpec spec : scenario.hazards()) {
            // The idm model finds a named vehicle among its trips.
            boolean needsNobody = spec.regional().isPresent()
                    || (scenario.traffic().idm().isPresent() && spec.placement() instanceof Placement.Named);
            List<Track> players = needsNobody ? List.of() : players(spec, tracks);
            for (Track player : players) {
                if (!taken.add(player.id())) {
                    throw problem(spec, "vehicle '" + player.name() + "' is already another hazard");
                }
            }
            casts.add(
                    needsNobody || !players.isEmpty()
                            ? new HazardCast(spec, players, List.of(), Optional.empty())
                            : generated(spec, scenario, network));
        }
        return List.copyOf(casts);
    }

    /** A vehicle that it names is looked for when its time comes. */
    static HazardCast castInjected(HazardSpec spec, Scenario scenario, RoadNetwork network) {
        return spec.regional().isPresent() || spec.placement() instanceof Placement.Named
                ? new HazardCast(spec, List.of(), List.of(), Optional.empty())
                : generated(spec, scenario, network);
    }

    private static HazardCast generated(HazardSpec spec, Scenario scenario, RoadNetwork network) {
        Optional<LanePlace> stand = spec.placement().point().map(place -> stand(spec, place, network));
        return new HazardCast(
                spec, List.of(), stand.isPresent() ? List.of() : postings(spec, scenario, network), stand);
    }

    static void requireNamedTrips(Scenario scenario, Demand demand) {
        Set<String> taken = new TreeSet<>();
        for (HazardSpec spec : scenario.hazards()) {
            if (spec.placement() instanceof Placement.Named named) {
                if (demand.trips().stream().noneMatch(trip -> trip.name().equals(named.vehicle()))) {
                    throw problem(
                            spec,
                            "no trip has the vehicle '" + named.vehicle() + "'"
                                    + nearest(
                                            named.vehicle(),
                                            demand.trips().stream().map(Trip::name)));
                }
                if (!taken.add(named.vehicle())) {
                    throw problem(spec, "vehicle '" + named.vehicle() + "' is already another hazard");
                }
            }
        }
    }

    private static String nearest(String wanted, Stream<String> names) {
        return names.min(Comparator.comparingInt(
                        name -> LevenshteinDistance.getDefaultInstance().apply(fold(name), fold(wanted))))
                .map(name -> " (the nearest is '" + name + "')")
                .orElse("");
    }

    private static List<Track> players(HazardSpec spec, List<Track> tracks) {
        if (!(spec.placement() instanceof Placement.Named named)) {
            return tracks.stream()
                    .filter(track -> track.hazard()
                            .filter(name -> fold(name).equals(fold(spec.name())))
                            .isPresent())
                    .toList();
        }
        return List.of(trackCalled(named.vehicle(), spec, tracks));
    }

    /** Letter case and spaces count only where they tell two vehicles apart. */
    static Track trackCalled(String wanted, HazardSpec spec, List<Track> tracks) {
        String folded = fold(wanted);
        List<Track> alike = tracks.stream()
                .filter(track -> fold(track.name()).equals(folded))
                .toList();
        List<Track> exact = alike.stream()
                .filter(track -> track.name().equals(wanted.strip()))
                .toList();
        if (exact.size() == 1 || alike.size() == 1) {
            return exact.isEmpty() ? alike.get(0) : exact.get(0);
        }
        if (!alike.isEmpty()) {
            throw problem(
                    spec,
                    "vehicle '%s' could be '%s' or '%s'. Write it as the trace does"
                            .formatted(wanted, alike.get(0).name(), alike.get(1).name()));
        }
        throw problem(
                spec,
                "the trace has no vehicle '" + wanted + "'"
                        + nearest(wanted, tracks.stream().map(Track::name)));
    }

    private static String fold(String name) {
        return SPACES.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    private static LanePlace stand(HazardSpec spec, Point place, RoadNetwork network) {
        LanePlace nearest = LanePlace.nearestTo(place, network)
                .orElseThrow(() -> problem(spec, whyNoMainRoad(spec, new MapSpec.None())));
        double offM = nearest.point().distanceTo(place);
        if (offM > MAX_OFF_ROAD_M) {
            throw problem(
                    spec,
                    "its place is " + Math.round(offM) + " m from the nearest road, and the limit is " + MAX_OFF_ROAD_M
                            + " m");
        }
        return nearest;
    }

    private static List<Posting> postings(HazardSpec spec, Scenario scenario, RoadNetwork network) {
        // The length keeps scraps of an imported map out. A generated map has none.
        double leastLengthM = scenario.map() instanceof MapSpec.File
                        || scenario.traffic().sumo().isPresent()
                ? spec.mainRoadLengthM()
                : 0;
        List<MainRoad> roads = MainRoads.find(network, spec.mainRoadClass(), leastLengthM);
        if (roads.isEmpty()) {
            throw problem(
                    spec,
                    whyNoMainRoad(
                            spec,
                            scenario.traffic()
                                    .sumo()
                                    .<MapSpec>map(MapSpec.File::new)
                                    .orElse(scenario.map())));
        }
        if (spec.placement() instanceof Placement.PerMainRoad each) {
            return roads.stream().map(road -> new Posting(road, each.count())).toList();
        }
        return shareByLength(roads, ((Placement.Total) spec.placement()).count());
    }

    private static List<Posting> shareByLength(List<MainRoad> roads, int total) {
        double totalM = roads.stream().mapToDouble(MainRoad::lengthM).reduce(0, Double::sum);
        List<Posting> postings = new ArrayList<>();
        double soFarM = 0;
        int placed = 0;
        for (MainRoad road : roads) {
            soFarM += road.lengthM();
            int count = (int) Math.round(total * soFarM / totalM) - placed;
            postings.add(new Posting(road, count));
            placed += count;
        }
        return List.copyOf(postings);
    }

    private static String whyNoMainRoad(HazardSpec spec, MapSpec map) {
        if (map instanceof MapSpec.None) {
            return "there is no map to put it on. Name a vehicle of the trace with 'vehicle', or give a map";
        }
        String leastClass = spec.mainRoadClass().name().toLowerCase(Locale.ROOT);
        if (map instanceof MapSpec.File file) {
            return "%s has no main road to put it on: none of class %s or above runs for %d m. Lower the hazard's mainRoadClass or mainRoadLength"
                    .formatted(file.path(), leastClass, Math.round(spec.mainRoadLengthM()));
        }
        return "the map has no main road (class " + leastClass + " or above) to put it on."
                + " Set map.grid.mainEvery, or lower the hazard's mainRoadClass";
    }

    public static BadInputException problem(HazardSpec spec, String cause) {
        return new BadInputException("hazard '" + spec.name() + "': " + cause + ".");
    }
}
