package io.roadcast.core.input.sumo;

import io.roadcast.core.demand.Mix;
import io.roadcast.core.scenario.TrafficSpec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;

/** Reads route files and additional files, which may hold the same elements. */
final class Contents {

    private static final Set<String> WAITING = Set.of("triggered", "containertriggered", "split");
    private static final Set<String> OTHER_ROOTS = Set.of("net", "osm", "html", "configuration", "sumoconfiguration");

    final List<Departures> departures = new ArrayList<>();

    private final Config config;
    private final SignalPrograms signals;
    private final Omissions omissions;
    private final VehicleTypes types;
    private final Stops stops;
    private final Routes routes;
    private final Consumer<Element> polygons;
    private final Map<String, Place> vehicleIds = new HashMap<>();
    private final Map<String, Place> flowIds = new HashMap<>();

    /** Most vehicles set out alike, and there may be millions. */
    private final Map<Ends, Ends> sharedEnds = new HashMap<>();

    Contents(SumoFiles files, Config config, Streets streets, Consumer<Element> polygons, Omissions omissions) {
        this.config = config;
        this.omissions = omissions;
        this.polygons = polygons;
        signals = streets.net.signals;
        types = new VehicleTypes(config);
        stops = new Stops(streets, omissions);
        routes = new Routes(streets, stops);
        for (Path file : config.contents) {
            files.scan(file, Contents::requireRoot, element -> read(element, config.beginMs, config.endMs));
        }
    }

    /** SUMO takes any name for the root. */
    static void requireRoot(Element root) {
        if (OTHER_ROOTS.contains(root.kind())) {
            throw root.place().fault("the root element is <" + root.tag() + ">, expected <routes> or <additional>");
        }
    }

    private void read(Element element, long beginMs, OptionalLong endMs) {
        switch (element.kind()) {
            case "interval" -> {
                long ownBeginMs = element.timeMs("begin", beginMs);
                OptionalLong ownEndMs = element.has("end") ? OptionalLong.of(element.timeMs("end")) : endMs;
                element.children().forEach(child -> read(child, ownBeginMs, ownEndMs));
            }
            case "routes", "additional" -> element.children().forEach(child -> read(child, beginMs, endMs));
            case "tllogic" -> {
                if (!signals.has(element.text("id"))) {
                    throw element.fault("is for a traffic light that the network does not have");
                }
                signals.read(element);
            }
            case "poly" -> polygons.accept(element);
            // These are only drawn.
            case "poi", "location" -> {}
            case "busstop", "trainstop", "containerstop", "chargingstation", "parkingarea" -> stops.readBerth(element);
            default -> {
                readDemand(element, beginMs, endMs);
                omissions.ignoreRest(element);
            }
        }
    }

    private void readDemand(Element element, long beginMs, OptionalLong endMs) {
        switch (element.kind()) {
            case "vtype" -> types.readType(element);
            case "vtypedistribution" -> types.readDistribution(element);
            case "route" -> routes.readRoute(element);
            case "routedistribution" -> routes.readDistribution(element);
            case "vehicle", "trip" -> readDepartures(element, false, beginMs, endMs);
            case "flow" -> readDepartures(element, true, beginMs, endMs);
            default -> {}
        }
    }

    private void readDepartures(Element element, boolean flow, long beginMs, OptionalLong endMs) {
        element.define(flow ? flowIds : vehicleIds, element.place());
        if (vehicleIds.size() + flowIds.size() > TrafficSpec.MAX_VEHICLES) {
            throw element.place().fault("there are more than the limit of " + TrafficSpec.MAX_VEHICLES + " vehicles");
        }
        List<Stops.Stop> own = new ArrayList<>();
        element.children("route").forEach(route -> own.addAll(stops.in(route)));
        own.addAll(stops.in(element));
        Mix<VehicleTypes.Kind> kinds = types.of(element);
        Mix<Routes.Route> ways = routes.of(element, own);
        Ends ends = sharedEnds.computeIfAbsent(Ends.of(element, omissions), first -> first);
        double speedFactor = element.number("speedFactor", SpeedFactor.LEAST, SpeedFactor.MOST, 0);
        String attribute = flow ? "begin" : "depart";
        String time =
                flow ? element.keyword(attribute, "") : element.text(attribute).toLowerCase(Locale.ROOT);
        if (WAITING.contains(time)) {
            omissions.note(element.place(), "a vehicle that waits for a person or a load to depart is left out");
            return;
        }
        long firstMs = time.equals("begin") || time.equals("now") ? config.beginMs : element.timeMs(attribute, beginMs);
        Schedule schedule = flow ? Schedule.ofFlow(element, firstMs, endMs, config.stepMs) : Schedule.once(firstMs);
        departures.add(new Departures(
                element.text("id"), element.place(), flow, schedule, kinds, ways, ends, List.copyOf(own), speedFactor));
    }
}
