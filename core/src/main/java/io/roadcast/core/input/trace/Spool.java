package io.roadcast.core.input.trace;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Words that are written once and then read: on the heap while they are few, and else in a mapped temporary file. The
 * file loses its name as it is opened, so not even a killed process leaves it behind.
 */
final class Spool implements LongConsumer, AutoCloseable {

    /** Where a spool overflows to, and after how many words. */
    record Room(Path folder, int heapWords) {

        private static final long MAX_HEAP_BYTES = 32 << 20;

        /** Reading holds about four such shares at once. */
        static Room ofThisProcess() {
            long bytes = Math.min(MAX_HEAP_BYTES, Runtime.getRuntime().maxMemory() / 32);
            return new Room(Path.of(System.getProperty("java.io.tmpdir")), (int) (bytes / Long.BYTES));
        }
    }

    private static final int BLOCK_BYTES = 1 << 16;

    /** A mapping holds under 2 GB, and a process may have only so many. */
    private static final int REGION_WORDS = 1 << 27;

    private final Room room;
    private final Problems problems;
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES).order(ByteOrder.nativeOrder());
    private final LongArrayList onHeap = new LongArrayList();
    private @Nullable FileChannel file;
    private long size;
    private LongBuffer region = LongBuffer.allocate(0);
    private long regionStart;

    Spool(Room room, Problems problems) {
        this.room = room;
        this.problems = problems;
    }

    @Override
    public void accept(long word) {
        if (file == null && size == room.heapWords()) {
            overflow();
        }
        size++;
        if (file == null) {
            onHeap.add(word);
        } else {
            write(file, word);
        }
    }

    /** Some of the words, once all are written. The buffer outlives {@link #close}. Ask in rising order. */
    LongBuffer slice(long start, int count) {
        if (start + count > regionStart + region.capacity()) {
            if (file == null) {
                onHeap.trim();
                region = LongBuffer.wrap(onHeap.elements());
            } else {
                map(file, start, Math.min(size - start, Math.max(count, REGION_WORDS)));
            }
        }
        return region.slice((int) (start - regionStart), count);
    }

    /** Gives the disk back now, and not when the mappings are collected. No slice may be read after this. */
    void discard() {
        try (FileChannel open = file) {
            if (open != null) {
                open.truncate(0);
            }
        } catch (IOException stillMapped) {
            // Windows shortens no mapped file, and frees it with its last mapping.
        }
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void overflow() {
        try {
            Path path = Files.createTempFile(room.folder(), "roadcast-trace-", ".spool");
            FileChannel opened = FileChannel.open(path, READ, WRITE, DELETE_ON_CLOSE);
            file = opened;
            onHeap.forEach((long word) -> write(opened, word));
            onHeap.clear();
            onHeap.trim();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Not through a mapping, where a full disk would be a fault of memory and no exception. */
    private void write(FileChannel channel, long word) {
        if (!block.hasRemaining()) {
            flush(channel);
        }
        block.putLong(word);
    }

    private void flush(FileChannel channel) {
        try {
            for (block.flip(); block.hasRemaining(); ) {
                channel.write(block);
            }
            block.clear();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void map(FileChannel channel, long start, long count) {
        flush(channel);
        try {
            region = channel.map(FileChannel.MapMode.READ_ONLY, start * Long.BYTES, count * Long.BYTES)
                    .order(ByteOrder.nativeOrder())
                    .asLongBuffer();
            regionStart = start;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private UncheckedIOException failure(IOException cause) {
        return problems.ofMachine(
                "a trace of this size is kept in the temporary folder " + room.folder() + ", which is full or cannot be"
                        + " written (" + cause.getMessage() + "); make room for about 100 bytes a row, or name another"
                        + " folder with ROADCAST_JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
                cause);
    }
}
