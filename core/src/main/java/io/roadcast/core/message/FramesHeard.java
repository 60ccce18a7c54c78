package io.roadcast.core.message;

import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;

/** The frames of one window that vehicles of the receiver's zone heard. */
public record FramesHeard(List<Delivery> deliveries) implements Payload {

    static final int TAG = 7;

    /** A frame travels once, with all its receivers and the time at which it reaches their agents. */
    public record Delivery(Frame frame, long atUs, long[] receivers) {

        public void write(WireWriter out) {
            frame.write(out);
            out.writeLong(atUs);
            out.writeLongs(receivers);
        }

        public static Delivery read(WireReader in) {
            return new Delivery(Frame.read(in), in.readLong(), in.readLongs());
        }
    }

    @Override
    public int tag() {
        return TAG;
    }

    @Override
    public void write(WireWriter out) {
        out.writeList(deliveries, Delivery::write);
    }

    static FramesHeard read(WireReader in) {
        return new FramesHeard(in.readList(Delivery::read));
    }
}
