package io.roadcast.core.input.osm;

import static java.util.Map.entry;

import io.roadcast.core.road.RoadClass;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a way's speed limit. */
final class SpeedLimits {

    private static final double KMH_PER_MPH = 1.609_344;
    private static final double KMH_PER_KNOT = 1.852;
    private static final double UNKNOWN = Double.POSITIVE_INFINITY;
    private static final double MAX_KMH = 300;
    private static final double WALK_KMH = 7;
    private static final double RAMP_KMH = 60;

    /** The advisory speed on German motorways, which stands in where there is no limit. */
    private static final double UNLIMITED_KMH = 130;

    private static final Pattern SPEED = Pattern.compile("(\\d{1,3}(?:[.,]\\d+)?)\\s*(km/h|kmh|kph|kmph|mph|knots?|)");
    private static final Pattern ZONE = Pattern.compile("([a-z]{2})(?:-[a-z]+)?:(.+)");
    private static final Pattern NUMBERED_ZONE = Pattern.compile("(?:zone:?)?(\\d{1,3})");
    private static final List<String> ZONE_KEYS =
            List.of("maxspeed:type", "source:maxspeed", "zone:maxspeed", "zone:traffic");
    private static final Set<String> MPH_COUNTRIES = Set.of("gb", "us");

    /** Each kind of zone with its most common limit, then the countries that are known to differ. */
    private static final Map<String, Double> ZONE_KMH = Map.ofEntries(
            entry("urban", 50.0),
            entry("rural", 90.0),
            entry("trunk", 100.0),
            entry("motorway", 130.0),
            entry("living_street", 20.0),
            entry("bicycle_road", 30.0),
            entry("walk", WALK_KMH),
            entry("nsl_restricted", 30 * KMH_PER_MPH),
            entry("nsl_single", 60 * KMH_PER_MPH),
            entry("nsl_dual", 70 * KMH_PER_MPH),
            entry("at:rural", 100.0),
            entry("at:living_street", WALK_KMH),
            entry("be:motorway", 120.0),
            entry("ch:rural", 80.0),
            entry("ch:motorway", 120.0),
            entry("de:rural", 100.0),
            entry("de:living_street", WALK_KMH),
            entry("dk:rural", 80.0),
            entry("es:motorway", 120.0),
            entry("fi:rural", 80.0),
            entry("fr:rural", 80.0),
            entry("gb:urban", 30 * KMH_PER_MPH),
            entry("gb:rural", 60 * KMH_PER_MPH),
            entry("gb:motorway", 70 * KMH_PER_MPH),
            entry("nl:rural", 80.0),
            entry("no:rural", 80.0),
            entry("pl:motorway", 140.0),
            entry("pt:motorway", 120.0),
            entry("ru:urban", 60.0),
            entry("ru:motorway", 110.0));

    private SpeedLimits() {}

    static double mpsOf(Map<String, String> tags, RoadClass roadClass, boolean ramp, Set<Doubt> doubts) {
        double kmh = taggedKmh(tags, "maxspeed", doubts);
        if (kmh == UNKNOWN) {
            // A road has one limit for both directions.
            kmh = Math.min(taggedKmh(tags, "maxspeed:forward", doubts), taggedKmh(tags, "maxspeed:backward", doubts));
        }
        for (int i = 0; kmh == UNKNOWN && i < ZONE_KEYS.size(); i++) {
            kmh = zoneKmh(RoadTags.value(tags, ZONE_KEYS.get(i)));
        }
        if (kmh == UNKNOWN) {
            if (!doubts.contains(Doubt.SPEED_UNREADABLE)) {
                doubts.add(Doubt.SPEED_MISSING);
            }
            kmh = ramp ? Math.min(RAMP_KMH, usualKmh(roadClass)) : usualKmh(roadClass);
        }
        return kmh / 3.6;
    }

    private static double usualKmh(RoadClass roadClass) {
        return switch (roadClass) {
            case MOTORWAY -> 110;
            case TRUNK -> 90;
            case PRIMARY -> 60;
            case SECONDARY, TERTIARY -> 50;
            case UNCLASSIFIED -> 40;
            case RESIDENTIAL -> 30;
            case LIVING_STREET -> 10;
        };
    }

    private static double taggedKmh(Map<String, String> tags, String key, Set<Doubt> doubts) {
        String value = RoadTags.value(tags, key);
        if (value.isEmpty()) {
            return UNKNOWN;
        }
        String[] parts = value.split("[;|]", -1);
        double leastKmh = UNKNOWN;
        for (String part : parts) {
            // In "25;30 mph" the unit belongs to both.
            boolean bare = value.endsWith("mph") && part.strip().chars().allMatch(Character::isDigit);
            leastKmh = Math.min(leastKmh, kmhOf(part.strip() + (bare ? " mph" : "")));
        }
        if (leastKmh == UNKNOWN || parts.length > 1) {
            doubts.add(Doubt.SPEED_UNREADABLE);
        }
        return leastKmh;
    }

    private static double kmhOf(String value) {
        Matcher speed = SPEED.matcher(value);
        if (speed.matches()) {
            double kmhPerUnit = switch (speed.group(2)) {
                case "mph" -> KMH_PER_MPH;
                case "knot", "knots" -> KMH_PER_KNOT;
                default -> 1;
            };
            return plausible(Double.parseDouble(speed.group(1).replace(',', '.')) * kmhPerUnit);
        }
        return switch (value) {
            case "none" -> UNLIMITED_KMH;
            case "walk" -> WALK_KMH;
            default -> zoneKmh(value);
        };
    }

    private static double zoneKmh(String value) {
        Matcher zone = ZONE.matcher(value);
        if (!zone.matches()) {
            return UNKNOWN;
        }
        String country = zone.group(1).replace("uk", "gb");
        Matcher numbered = NUMBERED_ZONE.matcher(zone.group(2));
        if (numbered.matches()) {
            return plausible(Integer.parseInt(numbered.group(1)) * (MPH_COUNTRIES.contains(country) ? KMH_PER_MPH : 1));
        }
        return ZONE_KMH.getOrDefault(country + ":" + zone.group(2), ZONE_KMH.getOrDefault(zone.group(2), UNKNOWN));
    }

    private static double plausible(double kmh) {
        return kmh >= 1 && kmh <= MAX_KMH ? kmh : UNKNOWN;
    }
}
