package io.roadcast.vehicle.model;

import io.roadcast.api.Point;
import io.roadcast.core.message.Leg;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.trace.Track;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The {@code trace} model: vehicles that follow a recording. */
final class TraceTraffic implements Population {

    private final RunPlan plan;
    private final Long2ObjectMap<Track> tracksById = new Long2ObjectOpenHashMap<>();
    private final Long2ObjectMap<List<Track>> tracksByStart = new Long2ObjectOpenHashMap<>();
    private final Long2IntMap hazardsById = new Long2IntOpenHashMap();

    TraceTraffic(RunPlan plan) {
        this.plan = plan;
        for (Track track : plan.tracks()) {
            tracksById.put(track.id(), track);
            if (track.firstUs() < Math.min(track.lastUs(), plan.scenario().durationUs())) {
                long start = startKey(
                        plan.zoning().zoneAt(track.xM(0), track.yM(0)),
                        track.firstUs() / plan.scenario().stepUs());
                tracksByStart.computeIfAbsent(start, key -> new ArrayList<>()).add(track);
            }
        }
        for (int hazard = 0; hazard < plan.hazards().size(); hazard++) {
            for (Track track : plan.hazard(hazard).tracks()) {
                hazardsById.put(track.id(), hazard);
            }
        }
    }

    private long startKey(int zone, long step) {
        return step * plan.zoning().count() + zone;
    }

    @Override
    public void enter(int zone, long step, Consumer<Entrant> entrants) {
        for (Track track : tracksByStart.getOrDefault(startKey(zone, step), List.of())) {
            int hazard = hazardsById.getOrDefault(track.id(), VehicleActor.HARMLESS);
            entrants.accept(new Entrant(track.id(), hazard, new Replay(track)));
        }
    }

    @Override
    public Mobility readMobility(long id, WireReader in) {
        return new Replay(tracksById.get(id));
    }

    @Override
    public String nameOf(long id) {
        return tracksById.get(id).name();
    }

    @Override
    public boolean isEquipped(long id, boolean otherwise) {
        return tracksById.get(id).equipped().orElse(otherwise);
    }

    private final class Replay implements Mobility {
        private final Track track;

        Replay(Track track) {
            this.track = track;
        }

        @Override
        public void move(long stepStartUs, long stepEndUs, Leg leg) {
            leg.fromUs = Math.max(stepStartUs, track.firstUs());
            leg.untilUs = Math.min(stepEndUs, track.lastUs());
            Point start = track.positionAt(leg.fromUs);
            Point end = track.positionAt(leg.untilUs);
            leg.startXM = start.xM();
            leg.startYM = start.yM();
            leg.endXM = end.xM();
            leg.endYM = end.yM();
            leg.speedMps = track.speedAt(leg.fromUs);
            leg.headingDeg = track.headingAt(leg.fromUs);
            leg.rangeForwardM = orElse(track.rangeForwardAt(leg.fromUs), leg.rangeForwardM);
            leg.rangeBackwardM = orElse(track.rangeBackwardAt(leg.fromUs), leg.rangeBackwardM);
            leg.nextZone = track.lastUs() > stepEndUs ? plan.zoning().zoneAt(end.xM(), end.yM()) : Leg.GONE;
        }

        private static double orElse(double givenM, double otherwiseM) {
            return Double.isNaN(givenM) ? otherwiseM : givenM;
        }

        @Override
        public void write(WireWriter out) {
            // The track and the time say it all.
        }
    }
}
