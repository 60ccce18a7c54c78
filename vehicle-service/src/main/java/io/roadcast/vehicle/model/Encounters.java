package io.roadcast.vehicle.model;

import io.roadcast.api.HazardReport;
import io.roadcast.api.Point;
import io.roadcast.api.Pose;
import io.roadcast.core.message.GroundTruth.Alarm;
import io.roadcast.core.message.GroundTruth.Due;
import io.roadcast.core.message.HazardMotions;
import io.roadcast.core.message.HazardMotions.Accident;
import io.roadcast.core.message.Motions;
import io.roadcast.core.message.Perception.Sighting;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.scenario.AccidentSpec;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.space.MotionGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Finds what hazards do to a zone's vehicles in one step: who senses one, and who has to know of one. */
final class Encounters {

    final List<Due> dues = new ArrayList<>();
    final List<Sighting> sightings = new ArrayList<>();

    private final RunPlan plan;
    private final Fleet fleet;
    private final ZoneView view;
    private final Motions motions;

    Encounters(RunPlan plan, Fleet fleet, ZoneView view) {
        this.plan = plan;
        this.fleet = fleet;
        this.view = view;
        motions = view.motions();
    }

    void add(HazardMotions hazards) {
        for (int row = 0; row < hazards.motions().size(); row++) {
            new Hazard(hazards.motions(), row, (int) hazards.specs()[row]).sweep();
        }
        for (Accident accident : hazards.accidents()) {
            HazardSpec spec = plan.hazard(accident.spec()).spec();
            Point place = accident.pose().position();
            view.grid()
                    .forEachCandidate(place.xM(), place.yM(), RunPlan.reachM(spec), row -> visit(accident, spec, row));
        }
    }

    private void visit(Accident accident, HazardSpec spec, int row) {
        if (!motions.existsAt(row, accident.atUs())) {
            return;
        }
        AccidentSpec terms = spec.accident().orElseThrow();
        VehicleActor vehicle = view.vehicle(row);
        boolean itself = vehicle.id == accident.source();
        Pose pose = motions.poseAt(row, accident.atUs());
        Point place = accident.pose().position();
        double distanceM = pose.position().distanceTo(place) - MotionGrid.EDGE_TOLERANCE_M;
        if (senses(spec, vehicle, itself, distanceM <= spec.detectionRangeM())) {
            sightings.add(new Sighting(
                    vehicle.id,
                    itself,
                    new HazardReport(accident.id(), spec.kind(), accident.atUs(), accident.pose(), terms.reachM())));
        }
        // An accident whose deadline the run does not see has no outcome.
        long dueUs = accident.atUs() + terms.deadlineUs();
        boolean scored = accident.atUs() >= plan.scenario().measure().fromUs()
                && dueUs <= plan.scenario().durationUs();
        boolean endangered = !itself && vehicle.isVehicle() && distanceM <= terms.reachM() && pose.headsTowards(place);
        if (endangered && vehicle.mobility instanceof MindfulTraffic.Driven driven) {
            driven.car().noteAccidentAhead(accident.id(), accident.atUs(), place);
        }
        if (scored && endangered) {
            dues.add(new Due(
                    accident.id(),
                    accident.name(),
                    vehicle.id,
                    vehicle.name(),
                    dueUs,
                    pose.position().xM(),
                    pose.position().yM(),
                    Optional.of(new Alarm(spec.name(), accident.atUs()))));
        }
    }

    private static boolean senses(HazardSpec spec, VehicleActor vehicle, boolean itself, boolean inSensorRange) {
        return vehicle.equipped
                && (spec.detectedBy() == HazardSpec.DetectedBy.SELF ? itself : !itself && inSensorRange);
    }

    /** One hazardous vehicle, for the part of the step in which it is a hazard. */
    private final class Hazard {
        private final Motions legs;
        private final int row;
        private final int specIndex;
        private final HazardSpec spec;
        private final long fromUs;
        private final long untilUs;

        Hazard(Motions legs, int row, int specIndex) {
            this.legs = legs;
            this.row = row;
            this.specIndex = specIndex;
            spec = plan.hazard(specIndex).spec();
            fromUs = Math.max(legs.fromUs(row), spec.startUs());
            untilUs = Math.min(legs.untilUs(row), spec.endUs());
        }

        void sweep() {
            double moveM =
                    Math.abs(legs.endXM(row) - legs.startXM(row)) + Math.abs(legs.endYM(row) - legs.startYM(row));
            view.grid()
                    .forEachCandidate(legs.startXM(row), legs.startYM(row), RunPlan.reachM(spec) + moveM, this::visit);
        }

        private void visit(int other) {
            long firstUs = Math.max(fromUs, motions.fromUs(other));
            long endUs = Math.min(untilUs, motions.untilUs(other));
            if (firstUs >= endUs) {
                return;
            }
            VehicleActor vehicle = view.vehicle(other);
            boolean itself = vehicle.id == legs.id(row);
            Approach approach = new Approach(
                    motions.xM(other, firstUs) - legs.xM(row, firstUs),
                    motions.yM(other, firstUs) - legs.yM(row, firstUs),
                    motions.xM(other, endUs) - legs.xM(row, endUs),
                    motions.yM(other, endUs) - legs.yM(row, endUs));

            if (senses(spec, vehicle, itself, approach.startsWithin(spec.detectionRangeM()))) {
                sightings.add(new Sighting(
                        vehicle.id,
                        itself,
                        new HazardReport(legs.id(row), spec.kind(), firstUs, legs.poseAt(row, firstUs))));
            }
            OptionalLong dueUs = approach.firstWithin(spec.incidentDistanceM(), firstUs, endUs);
            if (!itself
                    && vehicle.isVehicle()
                    && dueUs.isPresent()
                    && vehicle.meet(legs.id(row))
                    && dueUs.getAsLong() >= plan.scenario().measure().fromUs()) {
                String name = fleet.nameOfHazard(specIndex, legs.id(row));
                dues.add(view.due(other, legs.id(row), name, dueUs.getAsLong()));
            }
        }
    }
}
