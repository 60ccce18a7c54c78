package io.roadcast.core.scenario;

/** How a 5.9 GHz signal weakens with distance, on average and with nothing in its way. */
public record PathLoss(Law law, double exponent, double antennaHeightM) {

    public enum Law {
        LOG_DISTANCE,
        FREE_SPACE,
        /** Free space near by, and the fourth power of distance once the ground's reflection takes over. */
        TWO_RAY;

        @Override
        public String toString() {
            return name().replace('_', '-');
        }
    }

    private static final double WAVELENGTH_M = 299_792_458 / 5.9e9;

    /** Free space over one metre: -47.86 dB. */
    private static final double GAIN_AT_1_M = StrictMath.pow(WAVELENGTH_M / (4 * Math.PI), 2);

    /** Received over transmitted power. Closer than a metre counts as a metre. */
    public double gainAt(double distanceM) {
        double farM = Math.max(1, distanceM);
        double direct = GAIN_AT_1_M * StrictMath.pow(farM, -nearExponent());
        return law == Law.TWO_RAY ? Math.min(direct, StrictMath.pow(antennaHeightM / farM, 4)) : direct;
    }

    /** The distance at which the gain has fallen to this. */
    public double distanceFor(double gain) {
        double directM = StrictMath.pow(GAIN_AT_1_M / gain, 1 / nearExponent());
        return law == Law.TWO_RAY ? Math.min(directM, antennaHeightM / StrictMath.pow(gain, 0.25)) : directM;
    }

    /** Decibels as a ratio, or dBm as milliwatts. */
    public static double fromDb(double decibels) {
        return StrictMath.pow(10, decibels / 10);
    }

    private double nearExponent() {
        return law == Law.LOG_DISTANCE ? exponent : 2;
    }
}
