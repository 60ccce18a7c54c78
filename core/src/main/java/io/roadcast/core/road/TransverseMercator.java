package io.roadcast.core.road;

import io.roadcast.api.Point;

/**
 * The transverse Mercator projection of WGS 84, of which UTM is a case. It is Krüger's series to the third order, true
 * to a millimetre across a UTM zone and its neighbours.
 *
 * @param eastM added to x
 * @param northM added to y, which is 0 at the equator without it
 */
public record TransverseMercator(double meridianDeg, double scale, double eastM, double northM)
        implements Projection.Grid {

    private static final double FLATTENING = 1 / 298.257_223_563;
    private static final double N = FLATTENING / (2 - FLATTENING);
    private static final double ECCENTRICITY = Math.sqrt(FLATTENING * (2 - FLATTENING));
    private static final double RECTIFYING_RADIUS_M = 6_378_137 / (1 + N) * (1 + N * N / 4 + N * N * N * N / 64);
    private static final double[] SERIES = {
        N / 2 - 2 * N * N / 3 + 5 * N * N * N / 16, 13 * N * N / 48 - 3 * N * N * N / 5, 61 * N * N * N / 240
    };

    @Override
    public Point project(double latDeg, double lonDeg) {
        double sinLat = StrictMath.sin(StrictMath.toRadians(latDeg));
        double lon = StrictMath.toRadians(lonDeg - meridianDeg);
        double conformalTan = StrictMath.sinh(atanh(sinLat) - ECCENTRICITY * atanh(ECCENTRICITY * sinLat));
        double sphereNorth = StrictMath.atan2(conformalTan, StrictMath.cos(lon));
        double sphereEast = atanh(StrictMath.sin(lon) / Math.sqrt(1 + conformalTan * conformalTan));
        double north = sphereNorth;
        double east = sphereEast;
        for (int term = 0; term < SERIES.length; term++) {
            int order = 2 * (term + 1);
            north += SERIES[term] * StrictMath.sin(order * sphereNorth) * StrictMath.cosh(order * sphereEast);
            east += SERIES[term] * StrictMath.cos(order * sphereNorth) * StrictMath.sinh(order * sphereEast);
        }
        return new Point(eastM + scale * RECTIFYING_RADIUS_M * east, northM + scale * RECTIFYING_RADIUS_M * north);
    }

    /** This grid as the projection of a map around a point. The sphere's inverse finds the origin to some 20 km. */
    public Projection around(Point middle) {
        double east = (middle.xM() - eastM) / (scale * RECTIFYING_RADIUS_M);
        double north = (middle.yM() - northM) / (scale * RECTIFYING_RADIUS_M);
        double lat = StrictMath.asin(StrictMath.sin(north) / StrictMath.cosh(east));
        double lon = StrictMath.atan2(StrictMath.sinh(east), StrictMath.cos(north));
        return new Projection(StrictMath.toDegrees(lat), meridianDeg + StrictMath.toDegrees(lon), this);
    }

    private static double atanh(double x) {
        return (StrictMath.log1p(x) - StrictMath.log1p(-x)) / 2;
    }
}
