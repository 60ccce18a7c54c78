package io.roadcast.vehicle.model;

import io.roadcast.core.message.PositionRow;
import io.roadcast.core.plan.HazardCast;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.trace.Track;
import io.roadcast.core.trace.VehicleIds;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The vehicles of a trace that take no part in the run, and that a replay still has to know of: a named one has a place
 * in the order that gives the others their ids, and a hazard keeps its entry from generating vehicles.
 */
final class Absentees {

    private final TreeMap<Long, List<PositionRow>> rowsByStep = new TreeMap<>();

    Absentees(RunPlan plan) {
        Map<Long, String> hazardNames = new TreeMap<>();
        for (HazardCast cast : plan.hazards()) {
            cast.tracks()
                    .forEach(track -> hazardNames.put(track.id(), cast.spec().name()));
        }
        long lastStep = plan.timeline().steps() - 1;
        plan.tracks().stream()
                .filter(track -> track.firstUs()
                        >= Math.min(track.lastUs(), plan.scenario().durationUs()))
                .filter(track -> track.id() >= VehicleIds.FIRST_NAMED_ID || hazardNames.containsKey(track.id()))
                .map(track -> firstRow(track, hazardNames.getOrDefault(track.id(), "")))
                .forEach(row -> rowsByStep
                        .computeIfAbsent(
                                Math.min(
                                        lastStep, row.timeUs() / plan.scenario().stepUs()),
                                step -> new ArrayList<>())
                        .add(row));
    }

    /** The first row of each that belongs in a step's recording. A vehicle with one row exists for no time. */
    List<PositionRow> rowsIn(long step) {
        return rowsByStep.getOrDefault(step, List.of());
    }

    /** It never moves or sends, so it has no speed, radio or range. */
    private static PositionRow firstRow(Track track, String hazardName) {
        return new PositionRow(
                track.firstUs(), track.id(), track.name(), track.xM(0), track.yM(0), 0, 0, 0, 0, false, hazardName);
    }
}
