package io.roadcast.core.plan;

import io.roadcast.api.Point;
import io.roadcast.core.BadInputException;
import io.roadcast.core.building.Buildings;
import io.roadcast.core.film.Shutter;
import io.roadcast.core.message.Tally;
import io.roadcast.core.road.Link;
import io.roadcast.core.road.RoadNetwork;
import io.roadcast.core.road.RoadSpots;
import io.roadcast.core.road.Ruler;
import io.roadcast.core.scenario.AccidentSpec;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.LiveSpec;
import io.roadcast.core.scenario.RoadsideUnit;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.scenario.TrafficSpec;
import io.roadcast.core.space.LaneZoning;
import io.roadcast.core.space.Zoning;
import io.roadcast.core.stage.Timeline;
import io.roadcast.core.stage.Wiring;
import io.roadcast.core.trace.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** All that follows from a scenario and its files before anything moves. All stages share it, and only its {@link Injections} change. */
public final class RunPlan {

    /** Fewer would spend more on envelopes than another thread gives back. */
    private static final int VEHICLES_PER_AUTO_ZONE = 4000;

    private static final int MAX_AUTO_ZONES = 256;

    /** So many zones cost little, even if all are neighbours or most are empty. */
    private static final int ZONES_ALWAYS_GRANTED = 64;

    /** Room for an injected speeder, where it costs next to nothing. */
    private static final double LEAST_TOP_SPEED_MPS = 50;

    private final Scenario scenario;
    private final RoadNetwork network;
    private final Buildings buildings;
    private final List<Track> tracks;
    private final List<Track> fedTracks;
    private final Recording recording;
    private final Shutter shutter;
    private final List<HazardCast> hazards;
    private final Injections injections;
    private final long startingVehicles;
    private final double maxMoveM;
    private final double maxRangeM;
    private final double haloM;
    private final int deliveryBins;
    private final Timeline timeline;
    private final Zoning zoning;
    private final Wiring wiring;
    private final Optional<Streets> streets;
    private final Optional<LaneZoning> laneZoning;
    private final double topSpeedMps;
    private @Nullable RoadSpots roadSpots;

    /** A plan for a map that has no lanes of its own. */
    public RunPlan(
            Scenario scenario, RoadNetwork network, Buildings buildings, List<Track> tracks, boolean recordsPositions) {
        this(
                scenario,
                network,
                buildings,
                tracks,
                List.of(),
                scenario.traffic().idm().map(idm -> Streets.of(scenario, network, Optional.empty())),
                Recording.positionsIf(recordsPositions));
    }

    /**
     * @param tracks the trace's vehicles, or none with another traffic model
     * @param fedTracks the log of a live run that this one repeats
     * @param streets present exactly for the {@code idm} model
     * @throws BadInputException if the scenario does not fit its map or trace
     */
    public RunPlan(
            Scenario scenario,
            RoadNetwork network,
            Buildings buildings,
            List<Track> tracks,
            List<Track> fedTracks,
            Optional<Streets> streets,
            Recording recording) {
        this.streets = streets;
        this.buildings = buildings;
        this.scenario = scenario;
        this.network = network;
        this.tracks = tracks;
        this.fedTracks = fedTracks;
        this.recording = recording;
        shutter = Shutter.of(scenario);
        PlanReview.requireMapForLive(scenario, network, fedTracks);
        hazards = HazardCast.castAll(scenario, network, tracks);
        streets.ifPresent(own -> HazardCast.requireNamedTrips(scenario, own.demand()));
        injections = new Injections(this, ownAlerts());
        startingVehicles = startingVehicles(scenario.traffic(), network);
        topSpeedMps = streets.map(lanes -> lanes.topSpeedMps(scenario)).orElseGet(() -> topSpeedMps(scenario, tracks));
        // The outer lane of a bend is longer than its road.
        double fedMps = scenario.live().map(LiveSpec::topSpeedMps).orElse(0.0);
        maxMoveM = Math.max((streets.isPresent() ? 2 : 1) * topSpeedMps, fedMps) * scenario.stepUs() / 1e6
                + sidewaysM(network);

        maxRangeM = DoubleStream.concat(
                        tracks.stream().mapToDouble(Track::maxRangeM),
                        scenario.roadsideUnits().stream()
                                .mapToDouble(unit -> unit.rangeM().orElse(0.0)))
                .reduce(scenario.radio().rangeM(), Math::max);
        // With 802.11p, fading carries frames beyond the range.
        double countedM = scenario.radio().wave().isPresent() ? 2 * maxRangeM : maxRangeM;
        deliveryBins = (int) Math.ceil(scenario.measure().deliveryRangeM().orElse(countedM) / Tally.BIN_WIDTH_M);
        haloM = Math.max(scenario.radio().haloM(maxRangeM), deliveryRangeM())
                + maxMoveM
                + (scenario.radio().alongRoads() ? Ruler.MAX_SHORTCUT_M : 0);
        double influenceM = haloM + maxMoveM;
        double hazardReachM =
                scenario.hazards().stream().mapToDouble(RunPlan::reachM).reduce(0, Math::max);

        timeline = new Timeline(
                scenario.durationUs(), scenario.stepUs(), scenario.radio().latencyUs());
        int zones = scenario.zones().isPresent()
                ? Math.min(scenario.zones().getAsInt(), mostZones(influenceM))
                : autoZones(influenceM);
        zoning = new Zoning(network, tracks, sites(), scenario.live().isPresent(), zones, influenceM);
        // A driver looks ahead to a junction, and from there back along the other roads.
        double noticeM = 2 * (Streets.sightM(topSpeedMps) + Streets.CLAIM_REACH_M);
        double travelM = (Wiring.VEHICLE_LEAD_STEPS + 2) * maxMoveM;
        laneZoning = streets.map(own -> new LaneZoning(own.lanes(), zoning, noticeM, travelM));
        wiring = new Wiring(
                timeline,
                zoning,
                hazardReachM + 2 * maxMoveM,
                laneZoning.map(LaneZoning::neighbours).orElse(List.of()),
                leadSteps(scenario));
        scenario.injected().forEach(spec -> injections.add(injections.all().size(), spec));
    }

    private List<Alert> ownAlerts() {
        List<HazardSpec> regional = scenario.hazards().stream()
                .filter(spec -> spec.regional().isPresent())
                .toList();
        return IntStream.range(0, regional.size())
                .mapToObj(index -> Alert.of(index, regional.get(index), scenario.durationUs(), roadSpots(), tracks))
                .toList();
    }

    private List<Zoning.Site> sites() {
        List<Zoning.Site> sites = new ArrayList<>();
        streets.ifPresent(own -> sites.addAll(LaneZoning.sitesOf(own.lanes())));
        for (RoadsideUnit unit : scenario.roadsideUnits()) {
            Point place = unit.place();
            sites.add(new Zoning.Site(place, new Envelope(place.xM(), place.xM(), place.yM(), place.yM())));
        }
        return sites;
    }

    /** A warning takes one more step to find a driver who has since changed zones, and has to be in time even so. */
    private static int leadSteps(Scenario scenario) {
        long reactionSteps = scenario.traffic()
                .idm()
                .map(idm -> idm.drivers().reactionUs() / scenario.stepUs())
                .orElse(Long.MAX_VALUE);
        return (int) Math.min(Wiring.VEHICLE_LEAD_STEPS, reactionSteps - 1);
    }

    /** Present exactly for the {@code idm} model, as is {@link #laneZoning}. */
    public Optional<Streets> streets() {
        return streets;
    }

    public Optional<LaneZoning> laneZoning() {
        return laneZoning;
    }

    /** No vehicle goes faster. */
    public double topSpeedMps() {
        return topSpeedMps;
    }

    /** Whether any driver acts on a warning. */
    public boolean isClosedLoop() {
        return scenario.traffic()
                .idm()
                .filter(idm -> idm.drivers().complianceShare() > 0)
                .isPresent();
    }

    /** How far from a hazard a vehicle can be, and still be endangered by it or sense it. */
    public static double reachM(HazardSpec hazard) {
        if (hazard.regional().isPresent()) {
            // Every zone knows the place. Only those on either side of it have to settle who passed first.
            return 2 * (Alert.PASSING_M + Ruler.MAX_SHORTCUT_M);
        }
        boolean sensed = hazard.detectedBy() == HazardSpec.DetectedBy.OTHERS;
        return Math.max(
                hazard.accident().map(AccidentSpec::reachM).orElse(hazard.incidentDistanceM()),
                sensed ? hazard.detectionRangeM() : 0);
    }

    public Scenario scenario() {
        return scenario;
    }

    public RoadNetwork network() {
        return network;
    }

    /** None unless they shadow the radio. */
    public Buildings buildings() {
        return buildings;
    }

    public List<Track> tracks() {
        return tracks;
    }

    public List<Track> fedTracks() {
        return fedTracks;
    }

    public boolean recordsPositions() {
        return recording == Recording.POSITIONS;
    }

    public boolean isFilmed() {
        return recording != Recording.NOTHING;
    }

    public Shutter shutter() {
        return shutter;
    }

    /** Whether a frame of the film is taken at the end of a step. */
    public boolean endsFrame(long step) {
        return isFilmed() && (shutter.closesAfter(step) || timeline.isLastStep(step));
    }

    public Injections injections() {
        return injections;
    }

    /** One of the scenario's hazard entries, or after those an injected one. */
    public HazardCast hazard(int index) {
        return index < hazards.size()
                ? hazards.get(index)
                : injections.all().get(index - hazards.size()).cast();
    }

    /** In the order of the scenario's hazards. */
    public List<HazardCast> hazards() {
        return hazards;
    }

    /** The regional hazards, those that are injected included. */
    public List<Alert> alerts() {
        return injections.alerts();
    }

    /** Built when first asked for, because most runs measure nothing along roads. */
    public synchronized RoadSpots roadSpots() {
        if (roadSpots == null) {
            roadSpots = new RoadSpots(network);
        }
        return roadSpots;
    }

    /** How many ordinary vehicles a traffic model puts on the roads at the start. */
    public long startingVehicles() {
        return startingVehicles;
    }

    /** No vehicle gets farther than this in one step. */
    public double maxMoveM() {
        return maxMoveM;
    }

    /** No vehicle's radio has a longer range. */
    public double maxRangeM() {
        return maxRangeM;
    }

    /** A zone has to know of the frames that are sent this near to it. */
    public double haloM() {
        return haloM;
    }

    public int deliveryBins() {
        return deliveryBins;
    }

    public double deliveryRangeM() {
        return (double) deliveryBins * Tally.BIN_WIDTH_M;
    }

    public Timeline timeline() {
        return timeline;
    }

    public Zoning zoning() {
        return zoning;
    }

    public Wiring wiring() {
        return wiring;
    }

    private static long startingVehicles(TrafficSpec traffic, RoadNetwork network) {
        if (traffic.model() != TrafficSpec.Model.FREE && traffic.model() != TrafficSpec.Model.IDM) {
            return 0;
        }
        long laneKm = Math.round(network.laneLengthM() / 1000);
        long count = traffic.vehicles().orElse(Math.round(traffic.densityPerLaneKm() * network.laneLengthM() / 1000));
        if (count > TrafficSpec.MAX_VEHICLES) {
            throw new BadInputException("traffic.density: on this map's " + laneKm + " km of lanes it makes " + count
                    + " vehicles, and the limit is " + TrafficSpec.MAX_VEHICLES + ".");
        }
        return count;
    }

    private static double topSpeedMps(Scenario scenario, List<Track> tracks) {
        double fastestMps =
                Math.max(LEAST_TOP_SPEED_MPS, scenario.traffic().speed().maxMps());
        for (HazardSpec hazard : scenario.hazards()) {
            fastestMps = Math.max(fastestMps, hazard.speed().maxMps());
        }
        return tracks.stream().mapToDouble(Track::maxSpeedMps).reduce(fastestMps, Math::max);
    }

    /** At a junction a vehicle may also shift from one side of the centre line to the other. */
    private static double sidewaysM(RoadNetwork network) {
        return 2 * network.links().stream().mapToDouble(Link::kerbOffsetM).reduce(1, Math::max);
    }

    /** More would be empty, or so small that envelopes grow with the square of their number. */
    private int mostZones(double influenceM) {
        double thatFit = squaresThatFit(influenceM);
        double thatHaveRoad = tracks.isEmpty() ? network.segments().size() : thatFit;
        return (int) Math.max(ZONES_ALWAYS_GRANTED, Math.min(thatFit, thatHaveRoad));
    }

    private double squaresThatFit(double sideM) {
        Envelope extent = Zoning.extent(network, tracks);
        return Math.max(1, extent.getWidth() / sideM) * Math.max(1, extent.getHeight() / sideM);
    }

    /** As many zones as the traffic is worth, but none so small that most of it is border. */
    private int autoZones(double influenceM) {
        double tracedAtATime = tracks.stream()
                        .mapToDouble(
                                track -> Math.max(0, Math.min(track.lastUs(), scenario.durationUs()) - track.firstUs()))
                        .reduce(0, Double::sum)
                / scenario.durationUs();
        double thatFit = squaresThatFit(Math.max(influenceM, 3 * (maxRangeM + 2 * maxMoveM)));
        double worthHaving = (startingVehicles + tracedAtATime) / VEHICLES_PER_AUTO_ZONE;
        int zones = (int) Math.min(MAX_AUTO_ZONES, Math.min(thatFit, worthHaving));
        // A power of two divides evenly among the usual numbers of threads and replicas.
        return Math.max(1, Integer.highestOneBit(zones));
    }
}
