package io.roadcast.core.message;

import io.roadcast.api.HazardKind;
import io.roadcast.api.Point;
import io.roadcast.api.Pose;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;

/**
 * What the equipped vehicles of a zone know first-hand in one step.
 *
 * @param entered the vehicles that are new to the run
 */
public record Perception(Motions motions, long[] entered, List<Sighting> sightings) implements Payload {

    static final int TAG = 4;

    /** A vehicle's sensors, or a hazardous vehicle's own, found a hazard. */
    public record Sighting(long observer, long atUs, long hazard, HazardKind kind, Pose pose) {

        public void write(WireWriter out) {
            out.writeLong(observer);
            out.writeLong(atUs);
            out.writeLong(hazard);
            out.writeText(kind.name());
            out.writeDouble(pose.position().xM());
            out.writeDouble(pose.position().yM());
            out.writeDouble(pose.speedMps());
            out.writeDouble(pose.headingDeg());
        }

        public static Sighting read(WireReader in) {
            return new Sighting(
                    in.readLong(),
                    in.readLong(),
                    in.readLong(),
                    HazardKind.valueOf(in.readText()),
                    new Pose(new Point(in.readDouble(), in.readDouble()), in.readDouble(), in.readDouble()));
        }
    }

    @Override
    public int tag() {
        return TAG;
    }

    @Override
    public void write(WireWriter out) {
        motions.write(out);
        out.writeLongs(entered);
        out.writeList(sightings, Sighting::write);
    }

    static Perception read(WireReader in) {
        return new Perception(Motions.read(in), in.readLongs(), in.readList(Sighting::read));
    }
}
