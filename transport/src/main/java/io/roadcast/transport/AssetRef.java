package io.roadcast.transport;

import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;

/**
 * Where one copy of a map or trace lies on the assets topic.
 *
 * @param id the SHA-256 of the content, in lower-case hex
 * @param name what its user calls it, for messages
 * @param recordKey the key of this copy's records
 */
public record AssetRef(String id, String name, String recordKey, long firstOffset, long endOffset) {

    public void write(WireWriter out) {
        out.writeText(id);
        out.writeText(name);
        out.writeText(recordKey);
        out.writeLong(firstOffset);
        out.writeLong(endOffset);
    }

    public static AssetRef read(WireReader in) {
        return new AssetRef(in.readText(), in.readText(), in.readText(), in.readLong(), in.readLong());
    }
}
