package io.roadcast.core.plan;

import io.roadcast.api.ValueType;
import io.roadcast.core.BadInputException;
import io.roadcast.core.road.RoadNetwork;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.Placement;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.space.Zoning;
import io.roadcast.core.trace.Track;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;

/** Finds what is wrong with a plan, or legal but probably not what its author meant. */
public final class PlanReview {

    private PlanReview() {}

    public static void warn(RunPlan plan, Consumer<String> warnings) {
        int zones = plan.zoning().count();
        if (plan.scenario().zones().orElse(zones) > zones) {
            warnings.accept("zones: the roads or the trace have room for " + zones + ", so the run uses that many");
        }
        ignoredHazardValues(plan, warnings);
        for (Alert alert : plan.alerts()) {
            alert.reporter()
                    .filter(track -> !track.equipped().orElse(true)
                            || track.lastUs() <= Math.max(alert.startUs(), track.firstUs())
                            || track.firstUs() > alert.region().untilUs())
                    .ifPresent(track -> warnings.accept(
                            "hazard '%s' is never reported: vehicle '%s' has no radio, or is not there while the alert is active"
                                    .formatted(alert.name(), track.name())));
        }
        plan.hazards().forEach(cast -> muteHazards(cast, warnings));
        plan.hazards().forEach(cast -> absentSources(cast, warnings));
        unknownVehicles(plan, warnings);
    }

    private static void unknownVehicles(RunPlan plan, Consumer<String> warnings) {
        boolean moreMayCome =
                plan.scenario().live().filter(live -> live.log().isEmpty()).isPresent();
        for (HazardSpec spec : plan.scenario().injected()) {
            if (!moreMayCome
                    && spec.placement() instanceof Placement.Named named
                    && !plan.injections().canName(named.vehicle())) {
                warnings.accept("hazard '%s' never appears: the run has no vehicle '%s'"
                        .formatted(spec.name(), named.vehicle()));
            }
        }
    }

    /** Fed vehicles are held to the roads, so that zones know where they can be. */
    static void requireMapForLive(Scenario scenario, RoadNetwork network, List<Track> fedTracks) {
        if (scenario.live().isPresent() && network.segments().isEmpty()) {
            throw new BadInputException("live: a live run needs a map.");
        }
        Envelope allowed = network.bounds();
        allowed.expandBy(Zoning.OFF_ROAD_M);
        for (Track track : fedTracks) {
            if (!allowed.covers(track.bounds())) {
                throw new BadInputException("live.log: vehicle '" + track.name()
                        + "' leaves the map. The log must be of a run on this map.");
            }
        }
    }

    private static void ignoredHazardValues(RunPlan plan, Consumer<String> warnings) {
        Set<Long> playing = new TreeSet<>();
        plan.hazards().forEach(cast -> cast.tracks().forEach(track -> playing.add(track.id())));
        List<Track> idle = plan.tracks().stream()
                .filter(track -> track.hazard().isPresent() && !playing.contains(track.id()))
                .toList();
        if (idle.isEmpty()) {
            return;
        }
        String entries = plan.hazards().stream()
                .filter(cast -> !(cast.spec().placement() instanceof Placement.Named))
                .map(cast -> cast.spec().name())
                .collect(Collectors.joining(", "));
        warnings.accept(
                "trace: vehicle '%s' has the hazard '%s', which matches no entry that takes its vehicles from this column (%s). Such vehicles, %s in all, are ordinary traffic"
                        .formatted(
                                idle.get(0).name(),
                                idle.get(0).hazard().orElseThrow(),
                                entries.isEmpty() ? "there is none" : entries,
                                idle.size()));
    }

    private static void muteHazards(HazardCast cast, Consumer<String> warnings) {
        if (cast.spec().detectedBy() == HazardSpec.DetectedBy.SELF) {
            cast.tracks().stream()
                    .filter(track -> track.rowCount() > 1 && !track.equipped().orElse(true))
                    .findFirst()
                    .ifPresent(track -> warnings.accept(
                            "hazard '%s' reports itself, but the trace gives vehicle '%s' no radio, so nobody is warned of it"
                                    .formatted(cast.spec().name(), track.name())));
        }
    }

    private static void absentSources(HazardCast cast, Consumer<String> warnings) {
        HazardSpec spec = cast.spec();
        if (spec.accident().isEmpty()) {
            return;
        }
        long lastFirstUs = spec.startUs() + spec.accident().get().staggerUs();
        long endUs = spec.accident().get().every().isPresent() ? spec.endUs() : lastFirstUs + 1;
        ValueType<Long> time = ValueType.duration();
        cast.tracks().stream()
                .filter(track -> track.lastUs() <= spec.startUs() || track.firstUs() >= endUs)
                .findFirst()
                .ifPresent(track -> warnings.accept(
                        "hazard '%s' starts at %s, but vehicle '%s' is in the trace from %s to %s, so it has no accident"
                                .formatted(
                                        spec.name(),
                                        time.format(spec.startUs()),
                                        track.name(),
                                        time.format(track.firstUs()),
                                        time.format(track.lastUs()))));
    }
}
