package io.roadcast.protocol.common;

import io.roadcast.api.HazardReport;
import io.roadcast.api.Parameter;
import io.roadcast.api.Point;

/** What the protocols that carry an accident's alarm along the road have in common. */
public final class Alarms {

    public static final Parameter<Long> PAYLOAD = Parameter.size(
                    "payload", "An alarm's size, without what the protocol adds to steer it.")
            .byDefault("300 B")
            .between("0 B", "2304 B");

    private Alarms() {}

    /** Only a vehicle at such a place passes the alarm on. */
    public static boolean isWithinReach(HazardReport accident, Point place) {
        return accident.pose().position().distanceTo(place) <= accident.reachM();
    }
}
