package io.roadcast.core.scenario;

import io.roadcast.api.HazardKind;
import io.roadcast.api.Parameter;
import io.roadcast.api.Point;
import io.roadcast.api.Settings;
import io.roadcast.core.road.RoadClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * One entry of a scenario's hazards. It may stand for many vehicles.
 *
 * @param name unique in its scenario
 * @param durationUs empty to last until the run ends
 * @param accident present exactly for that kind
 * @param regional present exactly for that kind
 * @param mainRoadClass the least class that counts as a main road
 * @param mainRoadLengthM the least length that counts as a main road
 */
public record HazardSpec(
        String name,
        HazardKind kind,
        Placement placement,
        SpeedRange speed,
        double incidentDistanceM,
        DetectedBy detectedBy,
        Conduct conduct,
        double detectionRangeM,
        long startUs,
        OptionalLong durationUs,
        RoadClass mainRoadClass,
        double mainRoadLengthM,
        Optional<AccidentSpec> accident,
        Optional<RegionalSpec> regional) {

    public enum DetectedBy {
        SELF,
        OTHERS
    }

    /** What a hazardous vehicle does from its start on, among drivers who mind it. */
    public enum Conduct {
        /** It keeps to signals and gives way, as far as its kind does. */
        LAWFUL,
        /** It stops dead, and stays until the hazard is over. */
        CRASH,
        /** It ignores signals and gives way to nobody. One that stands at a place pulls out. */
        RECKLESS
    }

    private static final String EMERGENCY_SPEED = "[60 km/h, 90 km/h]";
    private static final String SPEEDING_SPEED = "[80 km/h, 120 km/h]";
    private static final String SLOW_SPEED = "[0 km/h, 20 km/h]";

    public static final Parameter<String> NAME = Parameter.text(
            "name", "Its name in the results. Without it, the kind: speeding, then speeding2 and so on.");
    public static final Parameter<HazardKind> KIND =
            Parameter.choice("kind", HazardKind.class, "What the danger is. Every entry needs it.");
    public static final Parameter<Long> PER_MAIN_ROAD = Parameter.integer(
                    "perMainRoad", "So many hazards on each main road.")
            .byDefault("1")
            .between("0", "1000");
    public static final Parameter<Long> COUNT = Parameter.integer(
                    "count", "So many hazards on the whole map, in place of perMainRoad.")
            .between("0", "100000");
    public static final Parameter<String> VEHICLE = Parameter.text(
            "vehicle", "The id of the trace's or trip's vehicle that is the hazard, in place of perMainRoad.");
    public static final Parameter<Point> AT = Parameter.of(
            "at",
            Placement.At.TYPE,
            "The place of a regional alert. For other kinds, one that stands still on the lane nearest to it, in place of perMainRoad.");
    public static final Parameter<Point> FROM = Parameter.of(
            "from",
            Placement.At.TYPE,
            "One that sets out at start from the lane nearest to this place, and keeps to its road. In place of perMainRoad.");
    public static final Parameter<SpeedRange> SPEED = Parameter.of(
                    "speed", SpeedRange.TYPE, "The interval of the hazard's speed.")
            .byDefault(
                    SPEEDING_SPEED + " if speeding, " + SLOW_SPEED + " if slow, " + EMERGENCY_SPEED
                            + " if emergency, else 0",
                    settings -> SpeedRange.TYPE.parse(
                            switch (settings.get(KIND)) {
                                case SPEEDING -> SPEEDING_SPEED;
                                case SLOW -> SLOW_SPEED;
                                case EMERGENCY -> EMERGENCY_SPEED;
                                case ACCIDENT, REGIONAL -> "0";
                            }));
    public static final Parameter<Double> INCIDENT_DISTANCE = Parameter.length(
                    "incidentDistance", "A driver has to be warned before the hazard is this close.")
            .byDefault("9 m")
            .between("0 m", "10 km");
    public static final Parameter<DetectedBy> DETECTED_BY = Parameter.choice(
                    "detectedBy", DetectedBy.class, "Whether the hazard reports itself, or others' sensors find it.")
            .byDefault("self");
    public static final Parameter<Conduct> CONDUCT = Parameter.choice(
                    "conduct",
                    Conduct.class,
                    "With idm traffic: whether from start on the vehicle drives on, stops dead, or gives way to nobody.")
            .byDefault(
                    "crash for an accident, else lawful",
                    settings -> settings.get(KIND) == HazardKind.ACCIDENT ? Conduct.CRASH : Conduct.LAWFUL);
    public static final Parameter<Double> DETECTION_RANGE = Parameter.length(
                    "detectionRange", "How far others' sensors reach.")
            .byDefault("30 m")
            .between("0 m", "10 km");
    public static final Parameter<Long> START = Parameter.duration("start", "When the hazard begins.")
            .byDefault("0 s")
            .between("0 s", "1000 h");
    public static final Parameter<Long> DURATION = Parameter.duration(
                    "duration", "How long it lasts. Without it, until the run ends.")
            .between("1 ms", "1000 h");
    public static final Parameter<RoadClass> MAIN_ROAD_CLASS = Parameter.choice(
                    "mainRoadClass", RoadClass.class, "The least class that counts as a main road.")
            .byDefault("secondary");
    public static final Parameter<Double> MAIN_ROAD_LENGTH = Parameter.length(
                    "mainRoadLength", "The least length that counts as a main road.")
            .byDefault("500 m");

    /** The keys of which an entry may have only one. */
    public static final List<Parameter<?>> PLACEMENTS = List.of(PER_MAIN_ROAD, COUNT, VEHICLE, AT, FROM);

    public static final List<Parameter<?>> PARAMETERS = List.of(
            NAME,
            KIND,
            PER_MAIN_ROAD,
            COUNT,
            VEHICLE,
            AT,
            FROM,
            SPEED,
            INCIDENT_DISTANCE,
            DETECTED_BY,
            DETECTION_RANGE,
            CONDUCT,
            START,
            DURATION,
            MAIN_ROAD_CLASS,
            MAIN_ROAD_LENGTH,
            AccidentSpec.REACH,
            AccidentSpec.DEADLINE,
            AccidentSpec.EVERY,
            AccidentSpec.STAGGER,
            RegionalSpec.SAFETY_RADIUS,
            RegionalSpec.OPERATING_RADIUS,
            RegionalSpec.REPORTER);

    /** The parameters that mean nothing to a kind. */
    public static List<Parameter<?>> unusedBy(HazardKind kind) {
        List<Parameter<?>> unused = new ArrayList<>();
        if (kind != HazardKind.ACCIDENT) {
            unused.addAll(AccidentSpec.PARAMETERS);
        }
        if (kind == HazardKind.REGIONAL) {
            unused.addAll(List.of(
                    PER_MAIN_ROAD,
                    COUNT,
                    VEHICLE,
                    FROM,
                    SPEED,
                    DETECTED_BY,
                    DETECTION_RANGE,
                    CONDUCT,
                    MAIN_ROAD_CLASS,
                    MAIN_ROAD_LENGTH));
        } else {
            unused.addAll(RegionalSpec.PARAMETERS);
        }
        if (kind == HazardKind.ACCIDENT || kind == HazardKind.REGIONAL) {
            unused.add(INCIDENT_DISTANCE);
        }
        return unused;
    }

    /** When it stops being a hazard. */
    public long endUs() {
        return durationUs.isPresent() ? startUs + durationUs.getAsLong() : Long.MAX_VALUE;
    }

    public HazardSpec startingAt(long otherStartUs) {
        return new HazardSpec(
                name,
                kind,
                placement,
                speed,
                incidentDistanceM,
                detectedBy,
                conduct,
                detectionRangeM,
                otherStartUs,
                durationUs,
                mainRoadClass,
                mainRoadLengthM,
                accident,
                regional);
    }

    /** The name is given apart, because its default depends on the other entries. */
    public static HazardSpec of(String name, Settings settings) {
        Placement placement = settings.find(VEHICLE)
                .<Placement>map(Placement.Named::new)
                .or(() -> settings.find(AT).map(Placement.At::new))
                .or(() -> settings.find(FROM).map(Placement.From::new))
                .or(() -> settings.find(COUNT).map(count -> new Placement.Total(count.intValue())))
                .orElseGet(() ->
                        new Placement.PerMainRoad(settings.get(PER_MAIN_ROAD).intValue()));
        return new HazardSpec(
                name,
                settings.get(KIND),
                placement,
                settings.get(SPEED),
                settings.get(INCIDENT_DISTANCE),
                settings.get(DETECTED_BY),
                settings.get(CONDUCT),
                settings.get(DETECTION_RANGE),
                settings.get(START),
                settings.find(DURATION).map(OptionalLong::of).orElse(OptionalLong.empty()),
                settings.get(MAIN_ROAD_CLASS),
                settings.get(MAIN_ROAD_LENGTH),
                settings.get(KIND) == HazardKind.ACCIDENT ? Optional.of(AccidentSpec.of(settings)) : Optional.empty(),
                settings.get(KIND) == HazardKind.REGIONAL ? Optional.of(RegionalSpec.of(settings)) : Optional.empty());
    }
}
