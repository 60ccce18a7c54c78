package io.roadcast.core.input.trace;

import io.roadcast.api.Point;
import io.roadcast.core.BadInputException;
import io.roadcast.core.road.Projection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** Turns a trace's degrees into metres. */
final class GeoPositions {

    /** Farther out, lengths on the plane are more than 0.3% short, and the far side of the Earth folds onto it. */
    private static final int MAX_DISTANCE_KM = 500;

    private static final double EARTH_RADIUS_KM = 6371;
    private static final double MIN_COSINE = StrictMath.cos(MAX_DISTANCE_KM / EARTH_RADIUS_KM);

    /** So near an origin, in degrees of both latitude and longitude, a place is within the limit for sure. */
    private static final double NEAR_DEG = 3;

    private GeoPositions() {}

    static void project(List<VehicleRows> vehicles, Optional<Projection> map, Problems problems) {
        Projection projection = map.orElseGet(() -> centredOn(vehicles));
        if (!allNear(vehicles, projection)) {
            throw map.isPresent()
                    ? farthest(vehicles, projection, "the map; check that the map is the right one", problems)
                    : farthest(vehicles, typicalRow(vehicles), "other rows; check this row", problems);
        }
        for (VehicleRows vehicle : vehicles) {
            for (int row = 0; row < vehicle.size(); row++) {
                Point point = projection.project(vehicle.north.getDouble(row), vehicle.east.getDouble(row));
                vehicle.east.set(row, point.xM());
                vehicle.north.set(row, point.yM());
            }
        }
    }

    /** The middle of the bounding box, which unlike a mean is the same to the last bit in any order of rows. */
    private static Projection centredOn(List<VehicleRows> vehicles) {
        DoubleSummaryStatistics lats = new DoubleSummaryStatistics();
        DoubleSummaryStatistics lons = new DoubleSummaryStatistics();
        DoubleSummaryStatistics lonsEastward = new DoubleSummaryStatistics();
        for (VehicleRows vehicle : vehicles) {
            for (int row = 0; row < vehicle.size(); row++) {
                double lonDeg = vehicle.east.getDouble(row);
                lats.accept(vehicle.north.getDouble(row));
                lons.accept(lonDeg);
                lonsEastward.accept(lonDeg < 0 ? lonDeg + 360 : lonDeg);
            }
        }
        boolean crossesAntimeridian = lons.getMax() - lons.getMin() > 180;
        return new Projection(middle(lats), middle(crossesAntimeridian ? lonsEastward : lons));
    }

    private static double middle(DoubleSummaryStatistics values) {
        return (values.getMin() + values.getMax()) / 2;
    }

    /** A row that lies among the many, whereas one stray row drags a bounding box away. */
    private static Projection typicalRow(List<VehicleRows> vehicles) {
        List<VehicleRows> byLatitude = vehicles.stream()
                .sorted((first, second) -> Double.compare(middleLatDeg(first), middleLatDeg(second)))
                .toList();
        VehicleRows median = byLatitude.get(byLatitude.size() / 2);
        return new Projection(middleLatDeg(median), median.east.getDouble(median.size() / 2));
    }

    private static double middleLatDeg(VehicleRows vehicle) {
        return vehicle.north.getDouble(vehicle.size() / 2);
    }

    private static boolean allNear(List<VehicleRows> vehicles, Projection origin) {
        for (VehicleRows vehicle : vehicles) {
            for (int row = 0; row < vehicle.size(); row++) {
                boolean near = Math.abs(vehicle.north.getDouble(row) - origin.originLatDeg()) < NEAR_DEG
                        && Math.abs(vehicle.east.getDouble(row) - origin.originLonDeg()) < NEAR_DEG;
                if (!near && cosineOfArc(vehicle, row, origin) < MIN_COSINE) {
                    return false;
                }
            }
        }
        return true;
    }

    private static BadInputException farthest(
            List<VehicleRows> vehicles, Projection origin, String fromWhat, Problems problems) {
        VehicleRows farVehicle = vehicles.get(0);
        int farRow = 0;
        double leastCosine = 1;
        for (VehicleRows vehicle : vehicles) {
            for (int row = 0; row < vehicle.size(); row++) {
                double cosine = cosineOfArc(vehicle, row, origin);
                if (cosine < leastCosine) {
                    leastCosine = cosine;
                    farVehicle = vehicle;
                    farRow = row;
                }
            }
        }
        return problems.at(
                farVehicle.lines.getInt(farRow),
                "lat " + farVehicle.north.getDouble(farRow) + ", lon " + farVehicle.east.getDouble(farRow)
                        + " is more than " + MAX_DISTANCE_KM + " km from " + fromWhat
                        + ", and that lat and lon are not swapped");
    }

    private static double cosineOfArc(VehicleRows vehicle, int row, Projection origin) {
        double lat = StrictMath.toRadians(vehicle.north.getDouble(row));
        double originLat = StrictMath.toRadians(origin.originLatDeg());
        double lonOffset = StrictMath.toRadians(vehicle.east.getDouble(row) - origin.originLonDeg());
        return StrictMath.sin(lat) * StrictMath.sin(originLat)
                + StrictMath.cos(lat) * StrictMath.cos(originLat) * StrictMath.cos(lonOffset);
    }
}
