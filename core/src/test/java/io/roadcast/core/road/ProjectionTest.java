package io.roadcast.core.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.roadcast.api.Point;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProjectionTest {

    private static final double SEMI_MAJOR_AXIS_M = 6_378_137;
    private static final double FLATTENING = 1 / 298.257_223_563;

    /** The geodesic between two near places, from the ellipsoid's radii of curvature at their middle latitude. */
    private static double geodesicM(double latDeg, double northDeg, double eastDeg) {
        double lat = Math.toRadians(latDeg + northDeg / 2);
        double eccentricitySquared = FLATTENING * (2 - FLATTENING);
        double w = Math.sqrt(1 - eccentricitySquared * Math.sin(lat) * Math.sin(lat));
        double meridianRadiusM = SEMI_MAJOR_AXIS_M * (1 - eccentricitySquared) / (w * w * w);
        double parallelRadiusM = SEMI_MAJOR_AXIS_M / w * Math.cos(lat);
        return Math.hypot(meridianRadiusM * Math.toRadians(northDeg), parallelRadiusM * Math.toRadians(eastDeg));
    }

    @Test
    void lengthsMatchTheGeodesicToATenthOfAPercentOutTo280Km() {
        Random random = new Random(1);
        int checked = 0;
        while (checked < 5000) {
            Projection projection = new Projection(random.nextDouble(-80, 80), random.nextDouble(-180, 180));
            double latDeg = projection.originLatDeg() + random.nextDouble(-2.6, 2.6);
            double lonDeg = projection.originLonDeg() + random.nextDouble(-15, 15);
            double northDeg = random.nextDouble(-0.003, 0.003);
            double eastDeg = random.nextDouble(-0.003, 0.003);
            Point from = projection.project(latDeg, lonDeg);
            if (from.distanceTo(new Point(0, 0)) <= 280_000) {
                assertThat(from.distanceTo(projection.project(latDeg + northDeg, lonDeg + eastDeg)))
                        .isCloseTo(geodesicM(latDeg, northDeg, eastDeg), withinPercentage(0.1));
                checked++;
            }
        }
    }

    @Test
    void xGrowsToTheEastAndYToTheNorthOfTheOrigin() {
        Projection projection = new Projection(40.75, -73.98);

        assertThat(projection.project(40.75, -73.98).distanceTo(new Point(0, 0)))
                .isZero();
        assertThat(projection.project(40.76, -73.98).yM()).isCloseTo(geodesicM(40.75, 0.01, 0), within(0.001));
        assertThat(projection.project(40.75, -73.97).xM()).isCloseTo(geodesicM(40.75, 0, 0.01), within(0.001));
    }
}
