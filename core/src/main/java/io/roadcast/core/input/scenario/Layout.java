package io.roadcast.core.input.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.MapSpec;
import io.roadcast.core.scenario.ProtocolSpec;
import io.roadcast.core.scenario.RadioSpec;
import io.roadcast.core.scenario.TrafficSpec;
import io.roadcast.core.scenario.WaveSpec;
import java.util.List;

/** The sections of a scenario, their short forms, and the keys that exclude each other. */
final class Layout {

    static final String MAP = "map";
    static final String GRID = "grid";
    static final String HIGHWAY = "highway";
    static final String TRAFFIC = "traffic";
    static final String RING = "ring";
    static final String TYPES = "types";
    static final String TRIPS = "trips";
    static final String DRIVERS = "drivers";
    static final String ROADSIDE_UNITS = "roadsideUnits";
    static final String RADIO = "radio";
    static final String HAZARDS = "hazards";
    static final String PROTOCOL = "protocol";
    static final String MEASURE = "measure";
    static final String LIVE = "live";
    static final String INJECTED = "injected";
    static final String SWEEP = "sweep";

    static final List<String> SPEEDS = names(List.of(TrafficSpec.SPEED, TrafficSpec.SPEED_MIX));
    static final List<String> REACHES = names(List.of(RadioSpec.RANGE, WaveSpec.TX_POWER));

    static final List<String> SECTIONS =
            List.of(MAP, TRAFFIC, DRIVERS, RADIO, HAZARDS, ROADSIDE_UNITS, PROTOCOL, MEASURE, LIVE, INJECTED, SWEEP);
    static final List<String> MAP_KINDS = List.of(MapSpec.File.PATH.name(), GRID, HIGHWAY, RING);
    static final List<String> GENERATED_MAPS = List.of(GRID, HIGHWAY, RING);
    static final List<String> AMOUNTS = names(List.of(TrafficSpec.DENSITY, TrafficSpec.VEHICLES));
    static final List<String> PLACEMENTS = names(HazardSpec.PLACEMENTS);

    private Layout() {}

    static List<String> names(List<Parameter<?>> parameters) {
        return parameters.stream().map(Parameter::name).toList();
    }

    /** The keys of a file that give way when {@code key} is set beside them, under a top-level section. */
    static List<String> displacedBy(String section, String key) {
        if (Names.same(section, TRAFFIC)
                && (Names.same(key, TrafficSpec.TRACE.name()) || Names.same(key, TrafficSpec.SUMO.name()))) {
            // Each implies its model.
            return List.of(TrafficSpec.MODEL.name());
        }
        List<String> rivals = switch (Names.fold(section)) {
            case MAP -> MAP_KINDS;
            case TRAFFIC -> SPEEDS.stream().anyMatch(speed -> Names.same(speed, key)) ? SPEEDS : AMOUNTS;
            case RADIO -> REACHES;
            case HAZARDS, INJECTED -> PLACEMENTS;
            default -> List.of();
        };
        return rivals.stream().anyMatch(rival -> Names.same(rival, key))
                ? rivals.stream().filter(rival -> !Names.same(rival, key)).toList()
                : List.of();
    }

    /** Writes out {@code protocol: no-ack}, {@code map: grid} and a lone hazard, so that each has one form. */
    static void expandShortForms(Value.Mapping scenario) {
        for (Value.Entry entry : List.copyOf(scenario.entries().values())) {
            scenario.put(entry.key(), entry.origin(), expanded(Names.fold(entry.key()), entry.value()));
        }
    }

    private static Value expanded(String section, Value value) {
        Origin origin = value.origin();
        if ((section.equals(HAZARDS) || section.equals(INJECTED)) && value instanceof Value.Mapping) {
            return Value.Sequence.of(List.of(value), origin);
        }
        if (!(value instanceof Value.Scalar word) || word.text().isEmpty()) {
            return value;
        }
        Value.Mapping mapping = Value.Mapping.empty(origin);
        if (section.equals(PROTOCOL)) {
            mapping.put(ProtocolSpec.NAME.name(), origin, word);
        } else if (section.equals(MAP) && GENERATED_MAPS.stream().anyMatch(kind -> Names.same(word.text(), kind))) {
            mapping.put(word.text(), origin, Value.Mapping.empty(origin));
        } else {
            return value;
        }
        return mapping;
    }

    /** Whether a section's key has nothing under it. */
    static boolean isVacant(Value value) {
        return value instanceof Value.Null
                || (value instanceof Value.Scalar scalar && scalar.text().isEmpty());
    }
}
