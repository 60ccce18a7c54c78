package io.roadcast.core.input.osm;

import io.roadcast.core.input.osm.RoadTags.Flow;
import io.roadcast.core.road.RoadAttributes;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A way's lanes in each direction. The {@code lanes} tag counts both directions and any centre turn lane. */
record Lanes(int forward, int backward) {

    private static final int UNKNOWN = -1;
    private static final Pattern SEPARATOR = Pattern.compile("[;|]|(?<=\\d)-");
    private static final Pattern COUNT = Pattern.compile("\\s*(\\d{1,2})([.,]\\d+)?\\s*");

    /** Every open direction gets at least one lane, and {@code usual} lanes where the tags give no count. */
    static Lanes of(Map<String, String> tags, Flow flow, int usual, Set<Doubt> doubts) {
        int total = count(tags, "lanes", doubts);
        int forward = count(tags, "lanes:forward", doubts);
        int backward = count(tags, "lanes:backward", doubts);
        if (total == 0) {
            doubts.add(Doubt.LANES_UNREADABLE);
            total = UNKNOWN;
        }
        // A centre turn lane carries no through traffic.
        int through =
                total == UNKNOWN ? UNKNOWN : Math.max(0, total - Math.max(0, count(tags, "lanes:both_ways", doubts)));
        return switch (flow) {
            case FORWARD -> new Lanes(open(forward, through, backward, usual, doubts), 0);
            case BACKWARD -> new Lanes(0, open(backward, through, forward, usual, doubts));
            case BOTH -> twoWay(through, forward, backward, usual, doubts);
        };
    }

    private static Lanes twoWay(int through, int forward, int backward, int usual, Set<Doubt> doubts) {
        if (through == UNKNOWN || forward != UNKNOWN || backward != UNKNOWN) {
            return new Lanes(
                    open(forward, through, backward, usual, doubts), open(backward, through, forward, usual, doubts));
        }
        if (through <= 1) {
            doubts.add(Doubt.LANE_SHARED);
            return new Lanes(1, 1);
        }
        if (through % 2 == 1) {
            doubts.add(Doubt.LANES_ODD);
        }
        return new Lanes(possible(through - through / 2, usual, doubts), possible(through / 2, usual, doubts));
    }

    /** The lanes of an open direction: its own count, or else what the opposite direction leaves. */
    private static int open(int own, int through, int opposite, int usual, Set<Doubt> doubts) {
        if (own != UNKNOWN) {
            return possible(own, usual, doubts);
        }
        if (through != UNKNOWN) {
            return possible(through - Math.max(0, opposite), usual, doubts);
        }
        if (!doubts.contains(Doubt.LANES_UNREADABLE)) {
            doubts.add(Doubt.LANES_MISSING);
        }
        return usual;
    }

    private static int possible(int lanes, int usual, Set<Doubt> doubts) {
        if (lanes >= 1 && lanes <= RoadAttributes.MAX_LANES) {
            return lanes;
        }
        doubts.add(Doubt.LANES_UNREADABLE);
        return lanes < 1 ? 1 : usual;
    }

    /** Of a list such as {@code 2;3} the least counts, since that many lanes run the whole way. */
    private static int count(Map<String, String> tags, String key, Set<Doubt> doubts) {
        String value = RoadTags.value(tags, key);
        if (value.isEmpty()) {
            return UNKNOWN;
        }
        int least = UNKNOWN;
        for (String part : SEPARATOR.split(value, -1)) {
            Matcher count = COUNT.matcher(part);
            if (count.matches()) {
                int lanes = Integer.parseInt(count.group(1));
                least = least == UNKNOWN ? lanes : Math.min(least, lanes);
            }
        }
        if (least == UNKNOWN || !value.equals(Integer.toString(least))) {
            doubts.add(Doubt.LANES_UNREADABLE);
        }
        return least;
    }
}
