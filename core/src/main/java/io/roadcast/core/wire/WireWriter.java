package io.roadcast.core.wire;

import com.esotericsoftware.kryo.io.Output;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/** Writes values into memory, for a {@link WireReader} to read back in the same order. */
public final class WireWriter {

    private static final int INITIAL_BYTES = 256;
    private static final int UNLIMITED = -1;

    private final Output output = new Output(INITIAL_BYTES, UNLIMITED);

    private WireWriter() {}

    /** The bytes of whatever {@code content} writes. */
    public static byte[] bytesOf(Consumer<WireWriter> content) {
        WireWriter writer = new WireWriter();
        content.accept(writer);
        return writer.output.toBytes();
    }

    /** As {@link #bytesOf}, with a checksum at the end, for bytes that leave the process. */
    public static byte[] sealedBytesOf(Consumer<WireWriter> content) {
        return bytesOf(out -> {
            content.accept(out);
            out.output.writeInt(checksum(out.output.getBuffer(), out.output.position()));
        });
    }

    static int checksum(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }

    /** Takes fewer bytes the nearer the value is to zero. */
    public void writeLong(long value) {
        output.writeVarLong(value, false);
    }

    public void writeInt(int value) {
        output.writeVarInt(value, false);
    }

    public void writeDouble(double value) {
        output.writeLong(Double.doubleToRawLongBits(value));
    }

    public void writeBoolean(boolean value) {
        output.writeBoolean(value);
    }

    public void writeBytes(byte[] value) {
        writeInt(value.length);
        output.writeBytes(value);
    }

    public void writeText(String value) {
        writeBytes(value.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes differences, which are small for sorted ids and times. */
    public void writeLongs(long[] values) {
        writeInt(values.length);
        long previous = 0;
        for (long value : values) {
            writeLong(value - previous);
            previous = value;
        }
    }

    public <T> void writeList(Collection<T> items, BiConsumer<T, WireWriter> writeItem) {
        writeInt(items.size());
        for (T item : items) {
            writeItem.accept(item, this);
        }
    }
}
