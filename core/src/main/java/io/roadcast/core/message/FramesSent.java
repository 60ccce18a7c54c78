package io.roadcast.core.message;

import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;

/** The frames of one window that may reach the receiver's zone. */
public record FramesSent(List<Transmission> transmissions) implements Payload {

    static final int TAG = 6;

    /** A frame, with the time and place at which it was handed to the radio. */
    public record Transmission(
            Frame frame,
            long atUs,
            double xM,
            double yM,
            double headingDeg,
            double rangeForwardM,
            double rangeBackwardM) {

        void write(WireWriter out) {
            frame.write(out);
            out.writeLong(atUs);
            out.writeDouble(xM);
            out.writeDouble(yM);
            out.writeDouble(headingDeg);
            out.writeDouble(rangeForwardM);
            out.writeDouble(rangeBackwardM);
        }

        static Transmission read(WireReader in) {
            return new Transmission(
                    Frame.read(in),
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
    }

    static FramesSent read(WireReader in) {
        return new FramesSent(in.readList(Transmission::read));
    }
}
