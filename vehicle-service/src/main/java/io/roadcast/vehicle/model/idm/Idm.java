package io.roadcast.vehicle.model.idm;

/** The Intelligent Driver Model of Treiber, Hennecke and Helbing (2000), and plain braking for a line. */
final class Idm {

    /** What tyres allow on a dry road. */
    static final double HARDEST_BRAKING_MPS2 = 9;

    private static final double LEAST_GAP_M = 0.01;
    private static final int BISECTIONS = 40;

    private Idm() {}

    /** On an empty road. Above the desired speed, as after a lower limit, it brakes no harder than is comfortable. */
    static double free(Driver driver, double speedMps, double desiredMps) {
        double ratio = speedMps / desiredMps;
        return Math.max(-driver.brakingMps2(), driver.accelerationMps2() * (1 - ratio * ratio * ratio * ratio));
    }

    /** What a leader takes off the free acceleration. */
    static double hindrance(Driver driver, double speedMps, double gapM, double leaderMps) {
        double closingM = speedMps * (speedMps - leaderMps) * driver.closingFactor();
        double wantedM = driver.minGapM() + Math.max(0, speedMps * driver.headwayS() + closingM);
        double ratio = wantedM / Math.max(LEAST_GAP_M, gapM);
        return driver.accelerationMps2() * ratio * ratio;
    }

    /** The speed that a driver settles at, this far behind a leader of the same speed. */
    static double steadySpeedMps(Driver driver, double desiredMps, double gapM) {
        double lowMps = 0;
        double highMps = desiredMps;
        for (int i = 0; i < BISECTIONS; i++) {
            double middleMps = (lowMps + highMps) / 2;
            if (free(driver, middleMps, desiredMps) >= hindrance(driver, middleMps, gapM, middleMps)) {
                lowMps = middleMps;
            } else {
                highMps = middleMps;
            }
        }
        return lowMps;
    }

    /** The highest acceleration for a step after which braking at a rate still gives a speed at a distance. */
    static double toReach(double targetMps, double distanceM, double speedMps, double brakingMps2, double stepS) {
        double half = brakingMps2 * stepS / 2;
        double squared = half * half + targetMps * targetMps + 2 * brakingMps2 * (distanceM - speedMps * stepS / 2);
        double allowedMps = Math.max(targetMps, squared > 0 ? Math.sqrt(squared) - half : 0);
        return (allowedMps - speedMps) / stepS;
    }

    static boolean canStop(double speedMps, double distanceM, double brakingMps2) {
        return speedMps * speedMps <= 2 * brakingMps2 * distanceM;
    }

    /** The time to cover a distance, speeding up evenly to a top speed. Zero for a place that is behind. */
    static double timeS(double distanceM, double speedMps, double accelerationMps2, double topMps) {
        if (distanceM <= 0) {
            return 0;
        }
        if (speedMps >= topMps) {
            return 2 * distanceM / (speedMps + topMps);
        }
        double speedingUpM = (topMps * topMps - speedMps * speedMps) / (2 * accelerationMps2);
        return distanceM < speedingUpM
                ? (Math.sqrt(speedMps * speedMps + 2 * accelerationMps2 * distanceM) - speedMps) / accelerationMps2
                : (topMps - speedMps) / accelerationMps2 + (distanceM - speedingUpM) / topMps;
    }
}
