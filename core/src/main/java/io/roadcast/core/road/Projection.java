package io.roadcast.core.road;

import io.roadcast.api.Point;

/**
 * Maps WGS 84 degrees to metres on the plane that touches the ellipsoid at an origin. Lengths are true to 0.1% out to
 * 280 km. Projection libraries use {@link Math}, whose last bit may differ between processors; this does not.
 */
public record Projection(double originLatDeg, double originLonDeg) {

    private static final double SEMI_MAJOR_AXIS_M = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 6.694_379_990_14e-3;

    public Point project(double latDeg, double lonDeg) {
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
