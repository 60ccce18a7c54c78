package io.roadcast.core.input.osm;

import io.roadcast.core.road.RoadAttributes;
import io.roadcast.core.road.RoadClass;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a way's tags say about it as a road.
 *
 * @param area whether the way is the outline of a square, and no line to drive along
 */
record RoadTags(RoadAttributes attributes, boolean area, Set<Doubt> doubts) {

    /** The directions in which a way is open. */
    enum Flow {
        FORWARD,
        BACKWARD,
        BOTH
    }

    private static final Map<String, RoadClass> CLASSES = classesByHighway();

    /** Control characters count as blank, since names go to terminals. */
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cc}]+");

    static boolean isRoad(Map<String, String> tags) {
        return CLASSES.containsKey(value(tags, "highway"));
    }

    /** Interprets tags for which {@link #isRoad} holds. */
    static RoadTags of(Map<String, String> tags) {
        String highway = value(tags, "highway");
        RoadClass roadClass = CLASSES.get(highway);
        if (roadClass == null) {
            throw new IllegalArgumentException("not a road: " + highway);
        }
        boolean ramp = highway.endsWith("_link");
        boolean roundabout = Arrays.asList("roundabout", "circular").contains(value(tags, "junction"));
        Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
        Flow flow = flow(tags, roundabout, doubts);
        boolean wide =
                !ramp && !roundabout && roadClass.isAtLeast(flow == Flow.BOTH ? RoadClass.MOTORWAY : RoadClass.PRIMARY);
        Lanes lanes = Lanes.of(tags, flow, wide ? 2 : 1, doubts);
        double speedLimitMps = SpeedLimits.mpsOf(tags, roadClass, ramp, doubts);
        return new RoadTags(
                new RoadAttributes(
                        name(tags), roadClass, ramp, roundabout, lanes.forward(), lanes.backward(), speedLimitMps),
                Arrays.asList("yes", "true", "1").contains(value(tags, "area")),
                doubts);
    }

    /** A tag's value in lower case; empty if the tag is absent. */
    static String value(Map<String, String> tags, String key) {
        return tags.getOrDefault(key, "").toLowerCase(Locale.ROOT);
    }

    private static String name(Map<String, String> tags) {
        String name = tags.getOrDefault("name", "");
        return BLANKS.matcher(name.isEmpty() ? tags.getOrDefault("ref", "") : name)
                .replaceAll(" ")
                .strip();
    }

    private static Flow flow(Map<String, String> tags, boolean roundabout, Set<Doubt> doubts) {
        String oneWay = value(tags, "oneway");
        return switch (oneWay) {
            case "yes", "true", "1" -> Flow.FORWARD;
            case "-1", "reverse" -> Flow.BACKWARD;
            case "no", "false", "0" -> Flow.BOTH;
            case "reversible" -> {
                // It turns round a few times a day, so it has one direction for as long as a run lasts.
                doubts.add(Doubt.REVERSIBLE);
                yield Flow.FORWARD;
            }
            case "alternating" -> {
                doubts.add(Doubt.ALTERNATING);
                yield Flow.BOTH;
            }
            default -> {
                String highway = value(tags, "highway");
                boolean implied = roundabout || highway.equals("motorway");
                boolean usual = highway.equals("motorway_link");
                if (!oneWay.isEmpty()) {
                    doubts.add(Doubt.ONE_WAY_UNREADABLE);
                } else if (usual && !implied) {
                    doubts.add(Doubt.ONE_WAY_RAMP);
                }
                yield implied || usual ? Flow.FORWARD : Flow.BOTH;
            }
        };
    }

    private static Map<String, RoadClass> classesByHighway() {
        Map<String, RoadClass> classes = new HashMap<>();
        for (RoadClass roadClass : RoadClass.values()) {
            String highway = roadClass.name().toLowerCase(Locale.ROOT);
            classes.put(highway, roadClass);
            if (roadClass.isAtLeast(RoadClass.TERTIARY)) {
                classes.put(highway + "_link", roadClass);
            }
        }
        return Map.copyOf(classes);
    }
}
