package io.roadcast.core.message;

import io.roadcast.api.Estimate;
import io.roadcast.api.Point;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;

/** The frames of one window that may bear on the receiver's zone, and the beliefs that may be about its vehicles. */
public record FramesSent(List<Transmission> transmissions, List<Belief> beliefs) implements Payload {

    static final int TAG = 6;

    /** What an agent at some place believed of a vehicle. */
    public record Belief(Point believer, long atUs, Estimate estimate) {

        void write(WireWriter out) {
            Places.write(believer, out);
            out.writeLong(atUs);
            out.writeLong(estimate.vehicleId());
            Places.write(estimate.position(), out);
            out.writeDouble(estimate.rangeForwardM());
            out.writeDouble(estimate.rangeBackwardM());
        }

        static Belief read(WireReader in) {
            return new Belief(
                    Places.readPoint(in),
                    in.readLong(),
                    new Estimate(in.readLong(), Places.readPoint(in), in.readDouble(), in.readDouble()));
        }
    }

    /** A frame, with the zone, time and place at which it was handed to the radio. */
    public record Transmission(
            Frame frame,
            int zone,
            long atUs,
            double xM,
            double yM,
            double headingDeg,
            double rangeForwardM,
            double rangeBackwardM) {

        public void write(WireWriter out) {
            frame.write(out);
            out.writeInt(zone);
            out.writeLong(atUs);
            out.writeDouble(xM);
            out.writeDouble(yM);
            out.writeDouble(headingDeg);
            out.writeDouble(rangeForwardM);
            out.writeDouble(rangeBackwardM);
        }

        public static Transmission read(WireReader in) {
            return new Transmission(
                    Frame.read(in),
                    in.readInt(),
                    in.readLong(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble());
        }
    }

    @Override
    public int tag() {
        return TAG;
    }

    @Override
    public void write(WireWriter out) {
        out.writeList(transmissions, Transmission::write);
        out.writeList(beliefs, Belief::write);
    }

    static FramesSent read(WireReader in) {
        return new FramesSent(in.readList(Transmission::read), in.readList(Belief::read));
    }
}
