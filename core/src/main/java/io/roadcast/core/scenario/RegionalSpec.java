package io.roadcast.core.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;
import java.util.List;
import java.util.Optional;

/**
 * An alert that belongs to a place.
 *
 * @param reporter the id of a trace's vehicle; empty for the first equipped one to pass the place
 */
public record RegionalSpec(double safetyRadiusM, double operatingRadiusM, Optional<String> reporter) {

    public static final Parameter<Double> SAFETY_RADIUS = Parameter.length(
                    "safetyRadius", "For a regional alert: a driver has to know before coming this near, along roads.")
            .byDefault("100 m")
            .between("1 m", "100 km");
    public static final Parameter<Double> OPERATING_RADIUS = Parameter.length(
                    "operatingRadius", "For a regional alert: only vehicles this near, along roads, pass it on.")
            .byDefault("5 × safetyRadius", settings -> 5 * settings.get(SAFETY_RADIUS))
            .between("1 m", "500 km");
    public static final Parameter<String> REPORTER = Parameter.text(
            "reporter",
            "For a regional alert: the trace's vehicle that knows of it from the start. Without it, the first"
                    + " equipped vehicle to pass the place.");
    public static final List<Parameter<?>> PARAMETERS = List.of(SAFETY_RADIUS, OPERATING_RADIUS, REPORTER);

    static RegionalSpec of(Settings settings) {
        if (settings.find(HazardSpec.AT).isEmpty()) {
            throw new IllegalArgumentException("a regional alert needs its place, as in at: [500 m, 0 m]");
        }
        if (settings.get(OPERATING_RADIUS) < settings.get(SAFETY_RADIUS)) {
            throw new IllegalArgumentException("operatingRadius cannot be less than safetyRadius");
        }
        return new RegionalSpec(settings.get(SAFETY_RADIUS), settings.get(OPERATING_RADIUS), settings.find(REPORTER));
    }
}
