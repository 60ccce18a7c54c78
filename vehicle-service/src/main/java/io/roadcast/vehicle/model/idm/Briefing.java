package io.roadcast.vehicle.model.idm;

import io.roadcast.core.message.Frame;
import io.roadcast.core.message.WarningsHeard.Heard;
import io.roadcast.core.plan.Alert;
import io.roadcast.core.scenario.DriverSpec;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Brings the warnings that vehicles have received to their drivers. */
final class Briefing {

    private Briefing() {}

    /** Returns the part that is for vehicles which are not here. */
    static List<Heard> deliver(Town town, List<Heard> warnings, LongFunction<@Nullable Car> cars) {
        List<Heard> elsewhere = new ArrayList<>();
        for (Heard warning : warnings) {
            LongArrayList absent = new LongArrayList();
            for (int i = 0; warning.hops() != Frame.IDEAL && i < warning.vehicles().length; i++) {
                Car car = cars.apply(warning.vehicles()[i]);
                if (car == null) {
                    absent.add(warning.vehicles()[i]);
                } else if (car.body.driver.complies()) {
                    tell(town, car, warning);
                }
            }
            if (!absent.isEmpty()) {
                elsewhere.add(new Heard(warning.hazard(), warning.atUs(), 0, 0, warning.hops(), absent.toLongArray()));
            }
        }
        return elsewhere;
    }

    private static void tell(Town town, Car car, Heard warning) {
        DriverSpec habits = town.spec.drivers();
        long hazard = warning.hazard();
        if (hazard >= 0) {
            town.hazardKindOf(hazard).ifPresent(kind -> car.alert().hearOfVehicle(kind, warning.atUs(), habits));
        } else if (hazard >= -town.plan.alerts().size()) {
            car.alert()
                    .hearOfPlace(
                            town.plan.alerts().get(Alert.indexOf(hazard)).place(), warning.atUs(), car.pose(), habits);
        } else {
            car.alert().hearOfAccident(hazard, warning.atUs(), car.pose(), habits);
        }
    }
}
