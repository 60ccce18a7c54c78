package io.roadcast.core.message;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a frame or a hand-over carries. It is turned into bytes only if it leaves its process. */
public sealed interface Content {

    byte[] bytes();

    /** What receivers are given. The decoder is asked only if the content came as bytes. */
    Object open(Function<byte[], Object> decoder);

    static Content of(byte[] bytes) {
        return new Encoded(bytes);
    }

    /**
     * Content that has no bytes yet.
     *
     * @param value deeply immutable, and what decoding would make of the bytes
     * @param encoder may be called from any thread
     */
    static Content of(Object value, Supplier<byte[]> encoder) {
        return new Local(value, encoder);
    }

    /** Content that has been on the wire. */
    final class Encoded implements Content {
        private final byte[] bytes;

        private Encoded(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public byte[] bytes() {
            return bytes;
        }

        @Override
        public Object open(Function<byte[], Object> decoder) {
            return decoder.apply(bytes);
        }
    }

    /** Content that is still in its sender's process. */
    final class Local implements Content {
        private final Object value;
        private final Supplier<byte[]> encoder;
        private byte @Nullable [] bytes;

        private Local(Object value, Supplier<byte[]> encoder) {
            this.value = value;
            this.encoder = encoder;
        }

        /** Kept, since a frame near a zone's edge is written once for each zone. */
        @Override
        public synchronized byte[] bytes() {
            if (bytes == null) {
                bytes = encoder.get();
            }
            return bytes;
        }

        @Override
        public Object open(Function<byte[], Object> decoder) {
            return value;
        }
    }
}
