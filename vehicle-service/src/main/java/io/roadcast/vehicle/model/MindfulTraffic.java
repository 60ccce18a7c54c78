package io.roadcast.vehicle.model;

import io.roadcast.core.message.Leg;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import io.roadcast.vehicle.model.idm.Car;
import io.roadcast.vehicle.model.idm.Town;
import java.util.function.Consumer;

/** The {@code idm} model's vehicles, hazards included. They enter when there is room, which their zone decides. */
final class MindfulTraffic implements Population {

    /** Its zone's traffic has moved it by the time that the stage asks. */
    record Driven(Car car) implements Mobility {
        @Override
        public void move(long stepStartUs, long stepEndUs, Leg leg) {
            car.describe(stepStartUs, stepEndUs, leg);
        }

        @Override
        public void write(WireWriter out) {
            car.write(out);
        }
    }

    final Town town;

    MindfulTraffic(RunPlan plan) {
        town = new Town(plan);
    }

    @Override
    public void enter(int zone, long step, Consumer<Entrant> entrants) {
        // See the class's comment.
    }

    @Override
    public Mobility readMobility(long id, WireReader in) {
        return new Driven(Car.read(town, in));
    }

    @Override
    public String nameOf(long id) {
        return town.nameOf(id);
    }
}
