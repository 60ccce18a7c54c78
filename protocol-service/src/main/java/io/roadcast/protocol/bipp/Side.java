package io.roadcast.protocol.bipp;

/**
 * A section as one of its two tokens sees it. Positions grow towards that token's end, so that the rules for the left
 * token are those for the right.
 *
 * @param sign 1 for the right token and -1 for the left
 * @param edgeM from here on, vehicles may leave and unwarned ones turn up
 * @param safetyM the safety radius; infinite where it is widened over the whole side
 */
record Side(int sign, double edgeM, double safetyM) {

    double positionM(double alongM) {
        return sign * alongM;
    }

    boolean isFacedBy(boolean forward) {
        return forward == (sign > 0);
    }
}
