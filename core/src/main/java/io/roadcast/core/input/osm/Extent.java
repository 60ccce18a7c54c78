package io.roadcast.core.input.osm;

import io.roadcast.core.road.Projection;
import java.util.LongSummaryStatistics;

/** The box of latitudes and longitudes around some locations. It may lie across the antimeridian. */
final class Extent {

    private static final long FULL_TURN_E7 = 3_600_000_000L;
    private static final double EARTH_RADIUS_M = 6_371_009;

    private final LongSummaryStatistics latE7 = new LongSummaryStatistics();
    private final LongSummaryStatistics signedLonE7 = new LongSummaryStatistics();
    private final LongSummaryStatistics eastwardLonE7 = new LongSummaryStatistics();

    void include(long location) {
        latE7.accept(Locations.latE7(location));
        signedLonE7.accept(Locations.lonE7(location));
        eastwardLonE7.accept(Math.floorMod((long) Locations.lonE7(location), FULL_TURN_E7));
    }

    /** The projection whose origin is the middle of the box. */
    Projection projection() {
        long middleLonE7 = middle(lonE7());
        if (middleLonE7 > FULL_TURN_E7 / 2) {
            middleLonE7 -= FULL_TURN_E7;
        }
        return new Projection(middle(latE7) / Locations.E7_PER_DEG, middleLonE7 / Locations.E7_PER_DEG);
    }

    /** The distance over the globe from the middle of the box to its farthest corner. */
    double radiusM() {
        return Math.max(toCornerM(latE7.getMin()), toCornerM(latE7.getMax()));
    }

    private double toCornerM(long cornerLatE7) {
        double middleLat = radians(middle(latE7));
        double cornerLat = radians(cornerLatE7);
        double cosine = StrictMath.sin(middleLat) * StrictMath.sin(cornerLat)
                + StrictMath.cos(middleLat) * StrictMath.cos(cornerLat) * StrictMath.cos(radians(span(lonE7())) / 2);
        return EARTH_RADIUS_M * StrictMath.acos(Math.max(-1, Math.min(1, cosine)));
    }

    private LongSummaryStatistics lonE7() {
        return span(eastwardLonE7) < span(signedLonE7) ? eastwardLonE7 : signedLonE7;
    }

    private static long span(LongSummaryStatistics range) {
        return range.getMax() - range.getMin();
    }

    private static long middle(LongSummaryStatistics range) {
        return range.getMin() + span(range) / 2;
    }

    private static double radians(long angleE7) {
        return StrictMath.toRadians(angleE7 / Locations.E7_PER_DEG);
    }
}
