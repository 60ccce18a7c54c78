package io.roadcast.core.message;

import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;

/**
 * One row of a recording.
 *
 * @param hazardName the scenario's hazard entry that the vehicle plays, or empty
 */
public record PositionRow(
        long timeUs,
        long vehicle,
        String vehicleName,
        double xM,
        double yM,
        double speedMps,
        double headingDeg,
        double rangeForwardM,
        double rangeBackwardM,
        boolean equipped,
        String hazardName) {

    void write(WireWriter out) {
        out.writeLong(timeUs);
        out.writeLong(vehicle);
        out.writeText(vehicleName);
        out.writeDouble(xM);
        out.writeDouble(yM);
        out.writeDouble(speedMps);
        out.writeDouble(headingDeg);
        out.writeDouble(rangeForwardM);
        out.writeDouble(rangeBackwardM);
        out.writeBoolean(equipped);
        out.writeText(hazardName);
    }

    static PositionRow read(WireReader in) {
        return new PositionRow(
                in.readLong(),
                in.readLong(),
                in.readText(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readBoolean(),
                in.readText());
    }
}
