package io.roadcast.core.stage;

import io.roadcast.core.message.Payload;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;

/**
 * All that one stage has to tell another about one interval. There is never a second, different envelope with the
 * same sender, receiver and interval, which is how a repeat is recognised.
 *
 * @param interval in the sender's numbering
 */
public record Envelope(Address from, Address to, long interval, Payload payload) {

    void write(WireWriter out) {
        from.write(out);
        to.write(out);
        out.writeLong(interval);
        Payload.writeTagged(payload, out);
    }

    static Envelope read(WireReader in) {
        return new Envelope(Address.read(in), Address.read(in), in.readLong(), Payload.readTagged(in));
    }
}
