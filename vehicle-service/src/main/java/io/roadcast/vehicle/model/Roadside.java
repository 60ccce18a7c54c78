package io.roadcast.vehicle.model;

import io.roadcast.api.Point;
import io.roadcast.core.message.Leg;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.road.LanePlace;
import io.roadcast.core.scenario.RoadsideUnit;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The roadside units. To the radio and the protocols, each is a vehicle that stands and faces along the nearest lane. */
final class Roadside implements Population {

    private record Mast(RoadsideUnit unit, double headingDeg, int zone) implements Mobility {
        @Override
        public void move(long stepStartUs, long stepEndUs, Leg leg) {
            leg.fromUs = stepStartUs;
            leg.untilUs = stepEndUs;
            leg.startXM = unit.place().xM();
            leg.startYM = unit.place().yM();
            leg.endXM = leg.startXM;
            leg.endYM = leg.startYM;
            leg.speedMps = 0;
            leg.headingDeg = headingDeg;
            leg.rangeForwardM = unit.rangeM().orElse(leg.rangeForwardM);
            leg.rangeBackwardM = unit.rangeM().orElse(leg.rangeBackwardM);
            leg.nextZone = zone;
        }

        @Override
        public void write(WireWriter out) {
            // The scenario says it all.
        }
    }

    private static final double EAST_DEG = 90;

    private final List<Mast> masts = new ArrayList<>();

    Roadside(RunPlan plan) {
        for (RoadsideUnit unit : plan.scenario().roadsideUnits()) {
            Point place = unit.place();
            double headingDeg = LanePlace.nearestTo(place, plan.network())
                    .map(lane ->
                            lane.link().lanePieceAt(lane.lane(), lane.alongM()).headingDeg())
                    .orElse(EAST_DEG);
            masts.add(new Mast(unit, headingDeg, plan.zoning().zoneAt(place.xM(), place.yM())));
        }
    }

    @Override
    public void enter(int zone, long step, Consumer<Entrant> entrants) {
        for (int index = 0; step == 0 && index < masts.size(); index++) {
            if (masts.get(index).zone() == zone) {
                entrants.accept(new Entrant(RoadsideUnit.FIRST_ID + index, VehicleActor.HARMLESS, masts.get(index)));
            }
        }
    }

    @Override
    public Mobility readMobility(long id, WireReader in) {
        return masts.get((int) (id - RoadsideUnit.FIRST_ID));
    }

    @Override
    public boolean isEquipped(long id, boolean otherwise) {
        return true;
    }
}
