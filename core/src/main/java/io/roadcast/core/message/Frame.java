package io.roadcast.core.message;

import io.roadcast.api.AccessCategory;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;

/**
 * One broadcast. The radio carries it without looking inside.
 *
 * @param number counts the sender's frames, so that with the sender it names the frame
 * @param hops for a warning, how many broadcasts it is from first-hand knowledge, this one included; otherwise 0
 * @param sensedUs for a warning, the latest sensing of the hazard that its sender can know of; otherwise 0
 * @param content the protocol's message
 */
public record Frame(
        long sender, long number, int hops, long sensedUs, AccessCategory category, int sizeBytes, Content content) {

    /** The hops of a frame of the reachability graph, which is on no real channel and which no agent sees. */
    public static final int IDEAL = -1;

    /** Their numbers in the binary form. */
    private static final List<AccessCategory> CATEGORIES = List.of(
            AccessCategory.LEGACY,
            AccessCategory.VOICE,
            AccessCategory.VIDEO,
            AccessCategory.BEST_EFFORT,
            AccessCategory.BACKGROUND);

    public boolean isIdeal() {
        return hops == IDEAL;
    }

    void write(WireWriter out) {
        out.writeLong(sender);
        out.writeLong(number);
        out.writeInt(hops);
        out.writeLong(sensedUs);
        out.writeInt(CATEGORIES.indexOf(category));
        out.writeInt(sizeBytes);
        out.writeBytes(content.bytes());
    }

    static Frame read(WireReader in) {
        return new Frame(
                in.readLong(),
                in.readLong(),
                in.readInt(),
                in.readLong(),
                CATEGORIES.get(in.readInt()),
                in.readInt(),
                Content.of(in.readBytes()));
    }
}
