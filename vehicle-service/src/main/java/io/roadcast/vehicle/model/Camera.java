package io.roadcast.vehicle.model;

import io.roadcast.api.HazardKind;
import io.roadcast.api.Point;
import io.roadcast.api.Pose;
import io.roadcast.api.RoadMap;
import io.roadcast.api.RoadPath;
import io.roadcast.core.film.Name;
import io.roadcast.core.film.Picture;
import io.roadcast.core.live.Fix;
import io.roadcast.core.message.HazardMotions;
import io.roadcast.core.message.Motions;
import io.roadcast.core.plan.Alert;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.road.NetworkRoadMap;
import io.roadcast.core.scenario.AccidentSpec;
import io.roadcast.core.scenario.HazardSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Takes vehicle-service's part of a film. It has no state, and all zones share it. */
final class Camera {

    private static final double PATH_PIECE_M = 20;
    /** A protocol's dangerous area is drawn up to this travel time. Only protocol-service knows its true extent. */
    private static final double PATH_S = 30;
    /** As the protocols reckon the traffic behind a slow vehicle. */
    private static final double LEAST_APPROACH_MPS = 40 / 3.6;

    private final RunPlan plan;
    private final Fleet fleet;
    private final RoadMap map;

    Camera(RunPlan plan, Fleet fleet) {
        this.plan = plan;
        this.fleet = fleet;
        map = new NetworkRoadMap(plan.network());
    }

    /** Of those that are new to a zone's step. */
    List<Name> names(int zone, long step, ZoneView view, Roster roster, HazardMotions hazards) {
        List<Name> names = new ArrayList<>();
        roster.entered().stream().mapToObj(view::vehicle).forEach(vehicle -> {
            if (vehicle.hazard == VehicleActor.HARMLESS && !vehicle.name().equals(Long.toString(vehicle.id))) {
                names.add(new Name(vehicle.id, vehicle.name()));
            }
        });
        roster.hazardous().stream()
                .mapToObj(view::vehicle)
                .filter(vehicle -> vehicle.isNew
                        || vehicle.hazardSinceUs == plan.timeline().stepStartUs(step))
                .forEach(vehicle -> names.add(new Name(vehicle.id, fleet.nameOfHazard(vehicle.hazard, vehicle.id))));
        hazards.accidents().forEach(accident -> names.add(new Name(accident.id(), accident.name())));
        plan.alerts().stream()
                .filter(alert -> zone == 0 && alert.startUs() / plan.scenario().stepUs() == step)
                .forEach(alert -> names.add(new Name(alert.id(), alert.name())));
        return names;
    }

    /** Empty for a step that ends no frame. */
    Optional<Picture> picture(int zone, long step, ZoneView view, Roster roster) {
        if (!plan.endsFrame(step)) {
            return Optional.empty();
        }
        Motions legs = view.motions();
        int size = legs.size();
        Picture picture = new Picture(
                new long[size], new long[size], new long[size], new byte[size], new byte[size], new ArrayList<>());
        for (int row = 0; row < size; row++) {
            picture.ids()[row] = legs.id(row);
            picture.xDm()[row] = Picture.toDm(legs.endXM(row));
            picture.yDm()[row] = Picture.toDm(legs.endYM(row));
            picture.headings()[row] = (byte)
                    Math.floorMod(Math.round(legs.headingDeg(row) / Picture.HEADING_DEG), 360 / Picture.HEADING_DEG);
            picture.marks()[row] = marksOf(view.vehicle(row));
        }
        long endUs = plan.timeline().stepEndUs(step);
        roster.hazardous().stream().forEach(row -> {
            VehicleActor vehicle = view.vehicle(row);
            HazardSpec spec = plan.hazard(vehicle.hazard).spec();
            if (spec.startUs() < endUs && endUs <= spec.endUs()) {
                picture.marks()[row] = (byte) (picture.marks()[row] | Picture.HAZARDOUS);
                picture.hazards().add(hazard(vehicle, spec, legs.poseAt(row, legs.untilUs(row))));
            }
        });
        for (Alert alert : plan.alerts()) {
            Point place = alert.place();
            if (alert.startUs() < endUs
                    && endUs <= alert.region().untilUs()
                    && plan.zoning().zoneAt(place.xM(), place.yM()) == zone) {
                picture.hazards()
                        .add(new Picture.Hazard(
                                alert.id(),
                                alert.name(),
                                HazardKind.REGIONAL,
                                Picture.toDm(place.xM()),
                                Picture.toDm(place.yM()),
                                Math.round(alert.region().safetyRadiusM()),
                                Math.round(alert.region().operatingRadiusM()),
                                new long[0],
                                0));
            }
        }
        return Optional.of(picture);
    }

    private static byte marksOf(VehicleActor vehicle) {
        boolean wrecked = vehicle.mobility instanceof MindfulTraffic.Driven driven
                && driven.car().isWrecked();
        return (byte) ((vehicle.equipped ? Picture.EQUIPPED : 0)
                | (Fix.isFed(vehicle.id) ? Picture.FED : 0)
                | (vehicle.isVehicle() ? 0 : Picture.ROADSIDE)
                | (wrecked ? Picture.WRECKED : 0));
    }

    private Picture.Hazard hazard(VehicleActor vehicle, HazardSpec spec, Pose pose) {
        boolean accident = spec.accident().isPresent();
        boolean slow = spec.kind() == HazardKind.SLOW;
        double approachMps = slow ? LEAST_APPROACH_MPS : pose.speedMps();
        return new Picture.Hazard(
                vehicle.id,
                fleet.nameOfHazard(vehicle.hazard, vehicle.id),
                spec.kind(),
                Picture.toDm(pose.position().xM()),
                Picture.toDm(pose.position().yM()),
                accident ? 0 : Math.round(spec.incidentDistanceM()),
                Math.round(spec.accident().map(AccidentSpec::reachM).orElse(0.0)),
                accident ? new long[0] : pathDm(pose, (slow ? -1 : 1) * approachMps * PATH_S),
                approachMps);
    }

    /** A negative length leads backwards. */
    private long[] pathDm(Pose pose, double lengthM) {
        RoadPath road = map.pathThrough(pose, Math.max(0, -lengthM), Math.max(0, lengthM));
        long[] path = new long[2 * ((int) Math.ceil(Math.abs(lengthM) / PATH_PIECE_M) + 1)];
        for (int point = 0; 2 * point < path.length; point++) {
            Point place = road.pointAt(Math.copySign(point * PATH_PIECE_M, lengthM));
            path[2 * point] = Picture.toDm(place.xM());
            path[2 * point + 1] = Picture.toDm(place.yM());
        }
        return path;
    }
}
