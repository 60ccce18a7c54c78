package io.roadcast.vehicle.model;

import io.roadcast.core.message.Leg;
import io.roadcast.core.scenario.RoadsideUnit;
import io.roadcast.vehicle.model.idm.Car;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One vehicle, with all its state. Its zone's stage schedules it, and hands it over whole. */
final class VehicleActor {

    static final int HARMLESS = -1;

    private static final long[] NO_HAZARDS = {};

    final long id;
    final Population population;
    final Mobility mobility;
    final boolean equipped;

    /** Only if its driver minds the others. */
    final @Nullable Car car;

    /** The index of the scenario's hazard entry that it plays, or {@link #HARMLESS}. */
    int hazard;
    /** From when it plays an injected entry. */
    long hazardSinceUs;

    double rangeForwardM;
    double rangeBackwardM;

    /** Only for a source of accidents. */
    @Nullable
    AccidentTimes accidents;

    /** Whether the current step is its first. */
    boolean isNew = true;

    /** The hazards that have come close to it. Only the first approach of each is scored. */
    long[] hazardsMet = NO_HAZARDS;

    VehicleActor(long id, Population population, Mobility mobility, boolean equipped, int hazard) {
        this.id = id;
        this.population = population;
        this.mobility = mobility;
        this.equipped = equipped;
        car = mobility instanceof MindfulTraffic.Driven driven ? driven.car() : null;
        this.hazard = hazard;
    }

    void move(long stepStartUs, long stepEndUs, Leg leg) {
        leg.rangeForwardM = rangeForwardM;
        leg.rangeBackwardM = rangeBackwardM;
        if (car == null) {
            mobility.move(stepStartUs, stepEndUs, leg);
        } else {
            // The same, without the wait for one more object from memory.
            car.describe(stepStartUs, stepEndUs, leg);
        }
    }

    /** False for a roadside unit, which is neither counted nor scored. */
    boolean isVehicle() {
        return !RoadsideUnit.isOne(id);
    }

    String name() {
        return mobility instanceof FedDrive fed ? fed.name : population.nameOf(id);
    }

    /** Notes an approach, and returns whether it was that hazard's first. */
    boolean meet(long hazardId) {
        if (hasMet(hazardId)) {
            return false;
        }
        hazardsMet = Arrays.copyOf(hazardsMet, hazardsMet.length + 1);
        hazardsMet[hazardsMet.length - 1] = hazardId;
        return true;
    }

    boolean hasMet(long hazardId) {
        for (long met : hazardsMet) {
            if (met == hazardId) {
                return true;
            }
        }
        return false;
    }
}
