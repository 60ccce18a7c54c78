package io.roadcast.protocol.common;

import io.roadcast.api.HazardReport;
import io.roadcast.api.Pose;
import io.roadcast.api.Warning;

/** The baselines' warning: who sends it from where, and the hazard. */
public record EmergencyMessage(long senderId, Pose sender, HazardReport report) implements Warning {

    /** An id of 4 bytes, a position of 8, and a speed and a heading of 2 each. */
    public static final int STATUS_BYTES = 16;

    /** A status, a kind of 1 byte and a time of 8. */
    public static final int REPORT_BYTES = STATUS_BYTES + 9;

    @Override
    public long hazardId() {
        return report.hazardId();
    }

    @Override
    public int sizeBytes() {
        return STATUS_BYTES + REPORT_BYTES;
    }
}
