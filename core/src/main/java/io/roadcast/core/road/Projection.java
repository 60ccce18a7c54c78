package io.roadcast.core.road;

import io.roadcast.api.Point;
import io.roadcast.core.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Maps WGS 84 degrees to metres on the plane that touches the ellipsoid at an origin. Lengths are true to 0.1% out to
 * 280 km. Projection libraries use {@link Math}, whose last bit may differ between processors; this does not.
 *
 * @param grid takes the place of that plane, for a map that came in metres. The origin then only says roughly where the
 *     map is, and is not a number if that is unknown.
 */
public record Projection(
        double originLatDeg, double originLonDeg, @Nullable Grid grid) {

    /** A map's own projection. */
    public interface Grid {
        Point project(double latDeg, double lonDeg);
    }

    private static final double SEMI_MAJOR_AXIS_M = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 6.694_379_990_14e-3;

    public Projection(double originLatDeg, double originLonDeg) {
        this(originLatDeg, originLonDeg, null);
    }

    /** For a map that cannot be placed on the Earth: projecting anything onto it is bad input, with this message. */
    public static Projection unknown(String message) {
        return new Projection(Double.NaN, Double.NaN, (latDeg, lonDeg) -> {
            throw new BadInputException(message);
        });
    }

    public Point project(double latDeg, double lonDeg) {
        if (grid != null) {
            return grid.project(latDeg, lonDeg);
        }
        double lat = StrictMath.toRadians(latDeg);
        double originLat = StrictMath.toRadians(originLatDeg);
        double lonOffset = StrictMath.toRadians(lonDeg - originLonDeg);
        double sinLat = StrictMath.sin(lat);
        double sinOrigin = StrictMath.sin(originLat);
        double cosOrigin = StrictMath.cos(originLat);
        double radiusM = primeVerticalRadiusM(sinLat);
        double originRadiusM = primeVerticalRadiusM(sinOrigin);
        double fromAxisM = radiusM * StrictMath.cos(lat);
        double outwardM = fromAxisM * StrictMath.cos(lonOffset) - originRadiusM * cosOrigin;
        double polewardM = (1 - ECCENTRICITY_SQUARED) * (radiusM * sinLat - originRadiusM * sinOrigin);
        return new Point(fromAxisM * StrictMath.sin(lonOffset), cosOrigin * polewardM - sinOrigin * outwardM);
    }

    private static double primeVerticalRadiusM(double sinLat) {
        return SEMI_MAJOR_AXIS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLat * sinLat);
    }
}
