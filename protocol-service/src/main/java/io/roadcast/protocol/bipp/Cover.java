package io.roadcast.protocol.bipp;

import static io.roadcast.protocol.common.regional.RegionalAlert.TOLERANCE_M;

import io.roadcast.protocol.common.regional.Rounds;

/**
 * The promise that keeps a token inactive: whoever is short of a line has nobody to tell on that side. The line stands
 * still while the vehicle that vouches for it must still be there, and then closes in as fast as an unwarned vehicle
 * could. It takes the place of the paper's suppression counter. Positions are those of a {@link Side}.
 *
 * @param lineM infinite for a guard, which answers for the whole side
 * @param untilUs the last moment at which the line stands still
 * @param retreatFromM where its retreat starts
 */
record Cover(double lineM, long untilUs, double retreatFromM) {

    static final int SIZE_BYTES = 8;

    double lineAtM(long timeUs, Rounds rounds) {
        return timeUs <= untilUs ? lineM : Math.min(lineM, retreatFromM - rounds.maxDriveM(timeUs - untilUs));
    }

    /** Strictly, or two vehicles abreast would each rely on the other. */
    boolean covers(double positionM, long timeUs, Rounds rounds) {
        return positionM < lineAtM(timeUs, rounds) - TOLERANCE_M;
    }

    /** Whether the other's line is never again beyond this one's. */
    boolean outlasts(Cover other, long nowUs, Rounds rounds) {
        long lastStandingUs = Math.max(nowUs, other.untilUs);
        return lineAtM(lastStandingUs, rounds) >= other.lineAtM(lastStandingUs, rounds)
                && retreatFromM + rounds.maxDriveM(untilUs - other.untilUs) >= other.retreatFromM;
    }
}
