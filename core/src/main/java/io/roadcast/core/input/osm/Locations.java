package io.roadcast.core.input.osm;

import io.roadcast.api.Point;
import io.roadcast.core.road.Projection;

/** A latitude and a longitude in one {@code long}, each in OpenStreetMap's own unit of 1e-7 degrees. */
final class Locations {

    /** The location of a node that the file does not place. */
    static final long NONE = Long.MIN_VALUE;

    static final double E7_PER_DEG = 1e7;

    private static final long QUARTER_TURN_NANODEG = 90_000_000_000L;

    private Locations() {}

    /** Both formats round here, so that they agree. A place that is not on Earth is {@link #NONE}. */
    static long ofNanodegrees(long lat, long lon) {
        if (!within(lat, QUARTER_TURN_NANODEG) || !within(lon, 2 * QUARTER_TURN_NANODEG)) {
            return NONE;
        }
        return (toE7(lat) << 32) | (toE7(lon) & 0xFFFF_FFFFL);
    }

    static int latE7(long location) {
        return (int) (location >> 32);
    }

    static int lonE7(long location) {
        return (int) location;
    }

    static Point project(Projection projection, long location) {
        return projection.project(latE7(location) / E7_PER_DEG, lonE7(location) / E7_PER_DEG);
    }

    private static boolean within(long value, long bound) {
        return value >= -bound && value <= bound;
    }

    private static long toE7(long nanodegrees) {
        return (nanodegrees + Long.signum(nanodegrees) * 50L) / 100;
    }
}
