package io.roadcast.protocol.wam;

import io.roadcast.api.Point;

/**
 * The nearest hosts that are of interest to one vehicle. Every BSM passes through here, so it is a table of fixed size
 * whose places fall free by themselves as time passes.
 */
final class LocalNetwork {
    /** The paper's SAT and MNH, and how long a host stays without a new BSM. */
    record Limits(double serviceAreaM, int maxHosts, long expiryUs) {}

    private static final double EDGE_TOLERANCE_M = 1e-7;

    private final Limits limits;
    private final long[] hosts;
    private final long[] expiresUs;
    private final double[] distancesM;

    LocalNetwork(Limits limits) {
        this.limits = limits;
        hosts = new long[limits.maxHosts()];
        expiresUs = new long[limits.maxHosts()];
        distancesM = new double[limits.maxHosts()];
    }

    boolean contains(long host, long nowUs) {
        return placeOf(host, nowUs) >= 0;
    }

    /** Registers, refreshes or removes the sender of a BSM, for a vehicle with this position and course. */
    void hear(BasicSafetyMessage bsm, Point position, Course course, long nowUs) {
        double distanceM = position.distanceTo(bsm.position());
        int place = placeOf(bsm.host(), nowUs);
        if (distanceM > limits.serviceAreaM() + EDGE_TOLERANCE_M || !isOfInterest(bsm, position, course)) {
            if (place >= 0) {
                expiresUs[place] = nowUs;
            }
            return;
        }
        place = place >= 0 ? place : placeForNewHost(distanceM, nowUs);
        if (place >= 0) {
            hosts[place] = bsm.host();
            expiresUs[place] = nowUs + limits.expiryUs();
            distancesM[place] = distanceM;
        }
    }

    /** Two vehicles matter to each other unless they go different ways and have each other behind them. */
    private static boolean isOfInterest(BasicSafetyMessage bsm, Point position, Course course) {
        return course.isSameWayAs(bsm.course())
                || course.leadsTowards(position, bsm.position())
                || bsm.course().leadsTowards(bsm.position(), position);
    }

    private int placeOf(long host, long nowUs) {
        for (int place = 0; place < hosts.length; place++) {
            if (hosts[place] == host && expiresUs[place] > nowUs) {
                return place;
            }
        }
        return -1;
    }

    /** A free place, or else that of the farthest host if the new one is nearer, or else -1. */
    private int placeForNewHost(double distanceM, long nowUs) {
        int farthest = 0;
        for (int place = 0; place < hosts.length; place++) {
            if (expiresUs[place] <= nowUs) {
                return place;
            }
            farthest = distancesM[place] > distancesM[farthest] ? place : farthest;
        }
        return distanceM < distancesM[farthest] ? farthest : -1;
    }
}
