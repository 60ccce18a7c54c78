package io.roadcast.core.input.scenario;

import io.roadcast.api.HazardKind;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.Placement;
import io.roadcast.core.scenario.RegionalSpec;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.scenario.TrafficSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Reads the list of hazards, and gives each entry a name of its own. */
final class HazardsReader {

    static final String EXAMPLE = "[{kind: speeding}]";

    private HazardsReader() {}

    static List<HazardSpec> read(Section scenario, TrafficSpec traffic, long durationUs, Consumer<String> warnings) {
        return read(scenario.list(Layout.HAZARDS, EXAMPLE), false, List.of(), traffic, durationUs, warnings);
    }

    /** Any vehicle can be made a hazard in a run under way, since all have names by then. */
    static List<HazardSpec> readInjected(
            List<Section> entries,
            List<String> takenNames,
            TrafficSpec traffic,
            long durationUs,
            Consumer<String> warnings) {
        return read(entries, true, takenNames, traffic, durationUs, warnings);
    }

    private static List<HazardSpec> read(
            List<Section> entries,
            boolean injected,
            List<String> takenNames,
            TrafficSpec traffic,
            long durationUs,
            Consumer<String> warnings) {
        Set<String> names = givenNames(entries, takenNames);
        List<HazardSpec> hazards = new ArrayList<>();
        for (Section entry : entries) {
            // The kind comes first, because a kind that does not exist explains its unknown keys.
            HazardKind kind = entry.given(HazardSpec.KIND).orElseThrow(() -> {
                entry.refuseUnknownKeys(Layout.names(HazardSpec.PARAMETERS));
                return entry.error(
                        "kind is missing, expected " + HazardSpec.KIND.type().description());
            });
            entry.dropUnused(
                    HazardSpec.unusedBy(kind),
                    "the kind " + HazardSpec.KIND.type().format(kind),
                    warnings);
            if (traffic.idm().isEmpty()) {
                entry.dropUnused(List.of(HazardSpec.CONDUCT), "traffic other than idm", warnings);
            }
            entry.oneOf(Layout.PLACEMENTS);
            if (entry.given(HazardSpec.AT).isPresent()) {
                entry.dropUnused(List.of(HazardSpec.SPEED), "a hazard that stands at a place", warnings);
            }
            String name = entry.given(HazardSpec.NAME).orElseGet(() -> claimName(kind, names));
            HazardSpec hazard = entry.read(HazardSpec.PARAMETERS, settings -> HazardSpec.of(name, settings));
            if (!injected
                    && hazard.placement() instanceof Placement.Named
                    && traffic.model() != TrafficSpec.Model.TRACE
                    && traffic.idm().isEmpty()) {
                throw entry.error(
                        HazardSpec.VEHICLE.name(),
                        "only a trace and trips have named vehicles, expected perMainRoad or count with this traffic model");
            }
            if (entry.given(RegionalSpec.REPORTER).isPresent() && traffic.model() != TrafficSpec.Model.TRACE) {
                throw entry.error(
                        RegionalSpec.REPORTER.name(),
                        "only a trace has named vehicles. Without this key, the first to pass reports");
            }
            if (hazard.startUs() >= durationUs) {
                warnings.accept(entry.say(
                        HazardSpec.START.name(),
                        "this hazard never appears, because the run ends at "
                                + Scenario.DURATION.type().format(durationUs)));
            }
            if (hazard.startUs() < durationUs
                    && hazard.accident()
                            .filter(accident -> hazard.startUs() + accident.deadlineUs() > durationUs)
                            .isPresent()) {
                warnings.accept(entry.say(
                        HazardSpec.START.name(),
                        "this accident is not scored, because the run ends before its deadline"));
            }
            hazards.add(hazard);
        }
        return hazards;
    }

    private static Set<String> givenNames(List<Section> entries, List<String> taken) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.addAll(taken);
        for (Section entry : entries) {
            entry.given(HazardSpec.NAME).ifPresent(name -> {
                if (!names.add(name)) {
                    throw entry.error(HazardSpec.NAME.name(), "an earlier hazard is also called \"" + name + '"');
                }
            });
        }
        return names;
    }

    private static String claimName(HazardKind kind, Set<String> taken) {
        String stem = HazardSpec.KIND.type().format(kind);
        String name = stem;
        for (int number = 2; !taken.add(name); number++) {
            name = stem + number;
        }
        return name;
    }
}
