package io.roadcast.protocol.common;

import io.roadcast.api.HazardReport;

/** What one vehicle knows of one hazard: the newest report, and when its own sensors last saw it. */
public final class Knowledge {

    private static final long NEVER = Long.MIN_VALUE;

    private HazardReport report;
    private long sensedAtUs = NEVER;

    public Knowledge(HazardReport report) {
        this.report = report;
    }

    public HazardReport report() {
        return report;
    }

    public void heard(HazardReport other) {
        report = report.orNewer(other);
    }

    public void sensed(HazardReport own) {
        report = own;
        sensedAtUs = own.observedAtUs();
    }

    public boolean everSensed() {
        return sensedAtUs != NEVER;
    }

    public boolean sensedSince(long timeUs) {
        return sensedAtUs >= timeUs;
    }
}
