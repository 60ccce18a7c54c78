package io.roadcast.core.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The ordinary vehicles, and how they move.
 *
 * @param vehicles if present, it stands in place of the density
 * @param speedMix if present, speeds come from it and do not wander, and {@code speed} spans it
 * @param stopGo present exactly when the model is {@link Model#STOP_GO}
 * @param sumo the absolute path of a SUMO configuration
 * @param idm present exactly when the model is {@link Model#IDM}
 * @param trace the absolute path of a trace; present exactly when the model is {@link Model#TRACE}
 */
public record TrafficSpec(
        Model model,
        double densityPerLaneKm,
        OptionalLong vehicles,
        SpeedRange speed,
        Optional<SpeedMix> speedMix,
        long speedPeriodUs,
        double turnShare,
        double equippedShare,
        Optional<String> trace,
        Optional<String> sumo,
        Optional<StopGoSpec> stopGo,
        Optional<IdmSpec> idm) {

    public enum Model {
        FREE,
        IDM,
        TRACE,
        STOP_GO;

        @Override
        public String toString() {
            return name().replace('_', '-');
        }
    }

    public static final int MAX_VEHICLES = 5_000_000;

    public static final Parameter<String> TRACE =
            Parameter.text("trace", "The path of a trace to replay: CSV, SUMO floating-car XML or ns-2.");
    public static final Parameter<String> SUMO = Parameter.text(
            "sumo", "The path of a .sumocfg, which brings its own map and, unless a trace is given, its vehicles.");
    public static final Parameter<Model> MODEL = Parameter.choice("model", Model.class, "How vehicles move.")
            .byDefault(
                    "trace or idm if their file is given, else free",
                    settings -> settings.find(TRACE).isPresent()
                            ? Model.TRACE
                            : settings.find(SUMO).isPresent() ? Model.IDM : Model.FREE);
    public static final Parameter<Double> DENSITY = Parameter.number("density", "Vehicles per km per lane.")
            .byDefault("20")
            .between("0", "1000");
    public static final Parameter<Long> VEHICLES = Parameter.integer(
                    "vehicles", "Vehicles on the whole map, in place of density. For stop-go, all that enter.")
            .between("0", Integer.toString(MAX_VEHICLES));
    public static final Parameter<SpeedRange> SPEED = Parameter.of(
                    "speed",
                    SpeedRange.TYPE,
                    "The interval that a vehicle's speed wanders in. For idm, that of drivers' desired speeds; without it, they go by the limits.")
            .byDefault("[40 km/h, 80 km/h]");
    public static final Parameter<SpeedMix> SPEED_MIX =
            Parameter.of("speedMix", SpeedMix.TYPE, "Groups of drivers who each keep one speed, in place of speed.");
    public static final Parameter<Long> SPEED_PERIOD = Parameter.duration(
                    "speedPeriod", "How often a vehicle picks a new speed.")
            .byDefault("10 s")
            .between("1 ms", "1000 h");
    public static final Parameter<Double> TURN_SHARE = Parameter.share(
                    "turnShare", "The weight of turning against going straight on at a junction.")
            .byDefault("10%");
    public static final Parameter<Double> EQUIPPED =
            Parameter.share("equipped", "The vehicles that have a radio.").byDefault("100%");
    public static final List<Parameter<?>> PARAMETERS = joined(List.of(
            List.of(TRACE, SUMO, MODEL, DENSITY, VEHICLES, SPEED, SPEED_MIX, SPEED_PERIOD, TURN_SHARE, EQUIPPED),
            IdmSpec.PARAMETERS,
            StopGoSpec.PARAMETERS));
    public static final List<Parameter<?>> UNUSED_WITH_SUMO =
            List.of(DENSITY, VEHICLES, SPEED, TURN_SHARE, IdmSpec.DRIVES_ON, IdmSpec.SIGNAL_CYCLE);

    /** The parameters that mean nothing to a model. */
    public static List<Parameter<?>> unusedBy(Model model) {
        List<Parameter<?>> ofFree = List.of(DENSITY, SPEED, SPEED_MIX, SPEED_PERIOD, TURN_SHARE);
        return joined(
                switch (model) {
                    case FREE -> List.of(List.of(TRACE, SUMO), IdmSpec.PARAMETERS, StopGoSpec.PARAMETERS);
                    case IDM -> List.of(List.of(TRACE, SPEED_MIX, SPEED_PERIOD), StopGoSpec.PARAMETERS);
                    case TRACE -> List.of(ofFree, List.of(VEHICLES), IdmSpec.PARAMETERS, StopGoSpec.PARAMETERS);
                    case STOP_GO -> List.of(List.of(TRACE, SUMO), ofFree, IdmSpec.PARAMETERS);
                });
    }

    private static List<Parameter<?>> joined(List<List<Parameter<?>>> groups) {
        return groups.stream().flatMap(List::stream).distinct().toList();
    }

    /** The parts of {@code idm} that are no plain keys are given apart. */
    public static TrafficSpec of(Settings settings, Optional<IdmSpec> idm) {
        Model model = settings.get(MODEL);
        if (model == Model.TRACE && settings.find(TRACE).isEmpty()) {
            throw new IllegalArgumentException("the trace model needs the key trace, with the path of a CSV file");
        }
        return new TrafficSpec(
                model,
                settings.get(DENSITY),
                settings.find(VEHICLES).map(OptionalLong::of).orElse(OptionalLong.empty()),
                settings.find(SPEED_MIX).map(SpeedMix::span).orElse(settings.get(SPEED)),
                settings.find(SPEED_MIX),
                settings.get(SPEED_PERIOD),
                settings.get(TURN_SHARE),
                settings.get(EQUIPPED),
                settings.find(TRACE),
                settings.find(SUMO),
                model == Model.STOP_GO ? Optional.of(StopGoSpec.of(settings)) : Optional.empty(),
                idm);
    }
}
