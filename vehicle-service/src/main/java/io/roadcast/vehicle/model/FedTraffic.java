package io.roadcast.vehicle.model;

import io.roadcast.core.live.Fix;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.trace.Track;
import io.roadcast.core.wire.WireReader;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Real vehicles: from the fixes that a live run is given, or from the log of those. */
final class FedTraffic implements Population {

    /** A row of the log that brings its vehicle into the run. */
    private record Arrival(Track track, int row) {}

    private final RunPlan plan;
    private final long stepUs;
    private final Long2ObjectMap<Track> logsById = new Long2ObjectOpenHashMap<>();
    private final Long2ObjectMap<List<Arrival>> arrivalsByStep = new Long2ObjectOpenHashMap<>();

    FedTraffic(RunPlan plan) {
        this.plan = plan;
        stepUs = plan.scenario().stepUs();
        for (Track track : plan.fedTracks()) {
            logsById.put(Fix.idOf(Fix.nameFor(track.name())), track);
            long silenceSteps = plan.scenario().live().orElseThrow().silenceSteps(stepUs);
            for (int row = 0; row < track.rowCount(); row++) {
                long step = track.timeUs(row) / stepUs;
                if (row == 0 || step >= track.timeUs(row - 1) / stepUs + silenceSteps) {
                    arrivalsByStep
                            .computeIfAbsent(step, key -> new ArrayList<>())
                            .add(new Arrival(track, row));
                }
            }
        }
    }

    static Fix fixAt(Track log, int row, long stepUs) {
        long timeUs = log.timeUs(row);
        return new Fix(timeUs / stepUs, Fix.nameFor(log.name()), log.xM(row), log.yM(row), log.speedAt(timeUs), false);
    }

    @Override
    public void enter(int zone, long step, Consumer<Entrant> entrants) {
        for (Arrival arrival : arrivalsByStep.getOrDefault(step, List.of())) {
            Fix fix = fixAt(arrival.track(), arrival.row(), stepUs);
            if (isIn(zone, fix)) {
                entrants.accept(entrant(new FedDrive(plan, fix, arrival.track(), arrival.row() + 1)));
            }
        }
    }

    /** The vehicle that a fix brings into a zone, if it does. */
    Optional<Entrant> entrantOf(int zone, Fix fix) {
        return fix.entering() && isIn(zone, fix)
                ? Optional.of(entrant(new FedDrive(plan, fix, null, 0)))
                : Optional.empty();
    }

    private boolean isIn(int zone, Fix fix) {
        return plan.zoning().zoneAt(fix.xM(), fix.yM()) == zone;
    }

    private static Entrant entrant(FedDrive drive) {
        return new Entrant(Fix.idOf(drive.name), VehicleActor.HARMLESS, drive);
    }

    @Override
    public Mobility readMobility(long id, WireReader in) {
        return FedDrive.read(plan, logsById.get(id), in);
    }
}
