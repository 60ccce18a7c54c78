package io.roadcast.transport;

import io.roadcast.core.wire.WireFormatException;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32C;

/**
 * The value of one record: a message, or a part of one that is too large for a record.
 *
 * @param message tells this message's parts from those of others that are written at the same time
 */
record Fragment(long message, int index, int count, byte[] bytes) {

    /** Under the 1 MB that a stock broker and producer allow. */
    static final int MAX_BYTES = 900_000;

    private static final int FORMAT_VERSION = 1;

    /** The record values for a message. */
    static List<byte[]> split(byte[] content) {
        int count = Math.max(1, (content.length + MAX_BYTES - 1) / MAX_BYTES);
        long message = count == 1 ? 0 : ThreadLocalRandom.current().nextLong();
        List<byte[]> values = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            int from = index * MAX_BYTES;
            byte[] part = count == 1
                    ? content
                    : Arrays.copyOfRange(content, from, Math.min(content.length, from + MAX_BYTES));
            values.add(WireWriter.bytesOf(new Fragment(message, index, count, part)::write));
        }
        return values;
    }

    void write(WireWriter out) {
        out.writeInt(FORMAT_VERSION);
        out.writeLong(message);
        out.writeInt(index);
        out.writeInt(count);
        out.writeLong(checksum());
        out.writeBytes(bytes);
    }

    static Fragment read(WireReader in) {
        in.expectVersion("the record", FORMAT_VERSION);
        long message = in.readLong();
        int index = in.readInt();
        int count = in.readInt();
        long checksum = in.readLong();
        Fragment fragment = new Fragment(message, index, count, in.readBytes());
        if (fragment.checksum() != checksum || index < 0 || index >= count) {
            throw new WireFormatException("the record's content does not match its checksum");
        }
        return fragment;
    }

    private long checksum() {
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return crc.getValue();
    }
}
