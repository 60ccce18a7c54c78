package io.roadcast.protocol.common;

import io.roadcast.api.HazardKind;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;
import io.roadcast.api.Vehicle;
import java.util.List;

/**
 * How far a hazard's dangerous area extends, and how long a report of the hazard is believed.
 *
 * @param extentUs the paper's DAE
 */
public record AreaRules(long extentUs, long reportLifetimeUs) {

    public static final Parameter<Long> EXTENT = Parameter.duration(
                    "extent", "How far the dangerous area reaches, in travel time (the paper's DAE).")
            .byDefault("12.6 s")
            .between("100 ms", "10 min");

    /** The hazards that have a dangerous area. */
    public static final List<HazardKind> HAZARD_KINDS =
            List.of(HazardKind.SPEEDING, HazardKind.SLOW, HazardKind.EMERGENCY);

    /** The paper takes four missed messages for a disconnection. */
    public static final int MISSED_MESSAGES = 4;

    /**
     * A report outlives a disconnection by the time the hazard needs to cross the area. The paper never ends an alert,
     * and without this one would outlast its hazard for ever.
     *
     * @param longestSilenceUs the longest that a healthy transmitter of the protocol keeps quiet
     */
    public static AreaRules of(Settings settings, long longestSilenceUs) {
        long extentUs = settings.get(EXTENT);
        return new AreaRules(extentUs, extentUs + MISSED_MESSAGES * longestSilenceUs);
    }

    public boolean isStale(HazardReport report, long nowUs) {
        return nowUs - report.observedAtUs() > reportLifetimeUs;
    }

    /** The dangerous area, as a vehicle that holds this report reckons it is now. */
    public DangerousArea areaOf(HazardReport report, Vehicle vehicle) {
        return new DangerousArea(report, vehicle, extentUs / 1e6);
    }
}
