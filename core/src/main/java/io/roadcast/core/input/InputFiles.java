package io.roadcast.core.input;

import io.roadcast.core.BadInputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Opens a user's file, whatever it is compressed with. */
public final class InputFiles {

    private static final int BUFFER_BYTES = 1 << 16;

    /** Hears that a compressed file is cut short. If it does not throw, the content ends there. */
    public interface CutShort {
        CutShort REFUSED = cause -> {
            throw cause;
        };

        void found(EOFException cause) throws EOFException;
    }

    private InputFiles() {}

    /**
     * Opens a file as a buffered stream. Gzip and bzip2 are recognised by content, not by name. Reading throws
     * {@link BadInputException} once more than {@code maxBytes} have come out.
     */
    public static InputStream open(Path file, long maxBytes) throws IOException {
        return open(file, maxBytes, CutShort.REFUSED);
    }

    static InputStream open(Path file, long maxBytes, CutShort cutShort) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder, expected a file");
        }
        InputStream raw = new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES);
        try {
            return new BufferedInputStream(new Limited(decompressed(raw), file, maxBytes, cutShort), BUFFER_BYTES);
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    /** Says in a user's words why a file could not be read. */
    public static BadInputException unreadable(Path file, IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "no such file";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else {
            reason = "cannot be read, it may be damaged or cut short"
                    + (cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")");
        }
        return new BadInputException(file + ": " + reason, cause);
    }

    private static InputStream decompressed(InputStream raw) throws IOException {
        raw.mark(3);
        byte[] magic = raw.readNBytes(3);
        raw.reset();
        if (GzipCompressorInputStream.matches(magic, magic.length)) {
            return new GZIPInputStream(raw, BUFFER_BYTES);
        }
        if (BZip2CompressorInputStream.matches(magic, magic.length)) {
            return new BZip2CompressorInputStream(raw, true);
        }
        return raw;
    }

    private static final class Limited extends ProxyInputStream {
        private final Path file;
        private final long maxBytes;
        private final CutShort cutShort;
        private long bytesRead;

        Limited(InputStream source, Path file, long maxBytes, CutShort cutShort) {
            super(source);
            this.file = file;
            this.maxBytes = maxBytes;
            this.cutShort = cutShort;
        }

        @Override
        protected void handleIOException(IOException cause) throws IOException {
            if (!(cause instanceof EOFException cut)) {
                throw cause;
            }
            cutShort.found(cut);
        }

        @Override
        protected void afterRead(int count) {
            bytesRead += Math.max(0, count);
            if (bytesRead > maxBytes) {
                throw new BadInputException(
                        file + ": larger than the limit of " + maxBytes / 1_000_000 + " MB, once decompressed");
            }
        }
    }
}
