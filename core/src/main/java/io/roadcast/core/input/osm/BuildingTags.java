package io.roadcast.core.input.osm;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides which objects have walls at the height of a car's antenna. docs/maps.md lists the rules. */
final class BuildingTags {

    private static final Set<String> WITHOUT_WALLS = Set.of("", "no", "roof", "canopy", "carport", "bridge", "cellar");
    private static final Set<String> OFF_THE_GROUND = Set.of("underground", "roof", "rooftop", "overhead");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final double CLEARANCE_M = 3;

    private BuildingTags() {}

    static boolean isBuilding(Map<String, String> tags) {
        return !WITHOUT_WALLS.contains(RoadTags.value(tags, "building"))
                && !RoadTags.value(tags, "wall").equals("no")
                && !OFF_THE_GROUND.contains(RoadTags.value(tags, "location"))
                && number(tags, "min_height") < CLEARANCE_M
                && number(tags, "building:min_level") < 1
                && !isBuried(tags);
    }

    static boolean isBuilding(OsmRelation relation) {
        return RoadTags.value(relation.tags(), "type").equals("multipolygon") && isBuilding(relation.tags());
    }

    /** A negative layer alone may only mean "under the bridge", so any height above the ground overrules it. */
    private static boolean isBuried(Map<String, String> tags) {
        boolean below = number(tags, "layer") < 0
                || RoadTags.value(tags, "building:levels").equals("0");
        return below && number(tags, "height") <= 0 && number(tags, "building:levels") <= 0;
    }

    /** The number that a value starts with, or else 0. */
    private static double number(Map<String, String> tags, String key) {
        Matcher number = NUMBER.matcher(RoadTags.value(tags, key));
        return number.lookingAt() ? Double.parseDouble(number.group()) : 0;
    }
}
