package io.roadcast.core.message;

import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;

/**
 * One broadcast. The radio carries it without looking inside.
 *
 * @param number counts the sender's frames, so that with the sender it names the frame
 * @param hops for a warning, how many broadcasts it is from first-hand knowledge, this one included; otherwise 0
 * @param content the protocol's message
 */
public record Frame(long sender, long number, int hops, int sizeBytes, byte[] content) {

    void write(WireWriter out) {
        out.writeLong(sender);
        out.writeLong(number);
        out.writeInt(hops);
        out.writeInt(sizeBytes);
        out.writeBytes(content);
    }

    static Frame read(WireReader in) {
        return new Frame(in.readLong(), in.readLong(), in.readInt(), in.readInt(), in.readBytes());
    }
}
