package io.roadcast.protocol.common;

import io.roadcast.api.HazardKind;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Headings;
import io.roadcast.api.Point;
import io.roadcast.api.Pose;
import io.roadcast.api.RoadPath;
import io.roadcast.api.Vehicle;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The road ahead of a speeder or emergency vehicle, or behind a slow vehicle, with the hazard carried on along it at its reported speed.
 * A place's <em>depth</em> is its distance from the hazard along the road, and is negative on the safe side.
 */
public final class DangerousArea {

    private static final double SAME_WAY_DEG = 45;

    /** The paper's slowest regular traffic. By its own speed, a stopped hazard or a queue would see no area at all. */
    private static final double LEAST_APPROACH_MPS = 40 / 3.6;

    private final RoadPath road;
    private final double hazardAlongM;
    private final int direction;
    private final double extentM;

    DangerousArea(HazardReport report, Vehicle vehicle, double extentS) {
        boolean speeding = report.kind() != HazardKind.SLOW;
        direction = speeding ? 1 : -1;
        hazardAlongM = report.pose().speedMps() * (vehicle.nowUs() - report.observedAtUs()) / 1e6;
        // A speeder comes to the vehicle, and the vehicle comes to a slow one.
        extentM = extentS
                * (speeding
                        ? report.pose().speedMps()
                        : Math.max(LEAST_APPROACH_MPS, vehicle.pose().speedMps()));
        double marginM = 3 * vehicle.radioRangeM();
        road = vehicle.map()
                .pathThrough(
                        report.pose(),
                        marginM + (speeding ? 0 : extentM),
                        hazardAlongM + marginM + (speeding ? extentM : 0));
    }

    /** The depth at which the area ends. */
    public double extentM() {
        return extentM;
    }

    /** Empty for a point that is not on the hazard's road. */
    public OptionalDouble depthM(Point point) {
        return depthOf(road.locate(point));
    }

    /** Empty unless the vehicle is on the hazard's road and goes the hazard's way. */
    public OptionalDouble depthIfSameWayM(Pose pose) {
        return depthOf(road.locate(pose.position())
                .filter(place -> Headings.angleBetween(place.headingDeg(), pose.headingDeg()) <= SAME_WAY_DEG));
    }

    /** The depth of the nearest point of the road, for a vehicle that may be beside it. */
    public double nearestDepthM(Point point) {
        return direction * (road.nearestAlongM(point) - hazardAlongM);
    }

    public boolean contains(Point point) {
        double depthM = depthM(point).orElse(-1);
        return depthM >= 0 && depthM <= extentM;
    }

    public Point pointAt(double depthM) {
        return road.pointAt(hazardAlongM + direction * depthM);
    }

    private OptionalDouble depthOf(Optional<RoadPath.Place> place) {
        return place.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(direction * (place.get().alongM() - hazardAlongM));
    }
}
