package io.roadcast.metrics.store;

/**
 * What happened in a zone during the steps that began in one simulated second.
 *
 * @param vehicles the mean over those steps
 * @param warnings received after the warm-up
 */
public record ZoneSecond(
        long second,
        int zone,
        double vehicles,
        long framesSent,
        long framesReceived,
        long warnings,
        long notified,
        long incidents) {}
