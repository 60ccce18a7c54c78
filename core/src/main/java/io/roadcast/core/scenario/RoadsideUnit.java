package io.roadcast.core.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Point;
import io.roadcast.api.Settings;
import java.util.List;
import java.util.Optional;

/**
 * A fixed station that runs the scenario's protocol. It is no vehicle, so it is neither counted nor scored.
 *
 * @param rangeM empty for that of the vehicles' radios
 */
public record RoadsideUnit(Point place, Optional<Double> rangeM) {

    /** The id of the first. It lies above those of all vehicles. */
    public static final long FIRST_ID = 2_000_000_000_000_000L;

    public static final Parameter<Point> AT =
            Parameter.of("at", Placement.At.TYPE, "Where it stands. Every entry needs it.");
    public static final Parameter<Double> RANGE = Parameter.length(
                    "range", "How far its frames carry. Without it, as far as a vehicle's.")
            .between("1 m", "10 km");
    public static final List<Parameter<?>> PARAMETERS = List.of(AT, RANGE);

    public static RoadsideUnit of(Settings settings) {
        return new RoadsideUnit(settings.get(AT), settings.find(RANGE));
    }

    public static boolean isOne(long id) {
        return id >= FIRST_ID;
    }
}
