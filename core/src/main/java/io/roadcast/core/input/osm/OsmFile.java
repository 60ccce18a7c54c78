package io.roadcast.core.input.osm;

import io.roadcast.core.BadInputException;
import io.roadcast.core.input.InputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** An OpenStreetMap file in any supported format, which can be scanned as often as needed. */
final class OsmFile {

    static final String EXPECTED = "expected OpenStreetMap XML (plain, gzip or bzip2) or PBF";

    private static final int HEAD_BYTES = 1024;

    private final Path path;
    private final long maxBytes;
    private boolean encodingGuessed;

    OsmFile(Path path, long maxBytes) {
        this.path = path;
        this.maxBytes = maxBytes;
    }

    void scan(OsmHandler handler) {
        try {
            requireRereadable();
            try (InputStream in = InputFiles.open(path, maxBytes)) {
                scan(in, handler);
            }
        } catch (IOException e) {
            throw InputFiles.unreadable(path, e);
        }
    }

    /** Whether a scan met bytes that are not UTF-8, and read them as Windows-1252. */
    boolean encodingGuessed() {
        return encodingGuessed;
    }

    BadInputException fault(String cause) {
        return new BadInputException(path + ": " + cause);
    }

    BadInputException fault(int line, String cause) {
        return line < 1 ? fault(cause) : new BadInputException(path + ", line " + line + ": " + cause);
    }

    void requireWithinSizeLimit(long bytes) {
        if (bytes > maxBytes) {
            throw fault("larger than the limit of " + maxBytes / 1_000_000
                    + " MB, once decompressed; cut out the area that you need");
        }
    }

    private void requireRereadable() throws IOException {
        if (Files.isRegularFile(path)) {
            requireWithinSizeLimit(Files.size(path));
        } else if (Files.exists(path) && !Files.isDirectory(path)) {
            throw fault("a map is read twice, so it cannot come from a pipe or a device; save it to a file");
        }
    }

    private void scan(InputStream in, OsmHandler handler) throws IOException {
        in.mark(HEAD_BYTES);
        byte[] head = in.readNBytes(HEAD_BYTES);
        in.reset();
        String bytes = new String(head, StandardCharsets.ISO_8859_1);
        if (bytes.startsWith("\0\0") && bytes.contains("\n\tOSMHeader")) {
            new PbfReader(this, in).read(handler);
        } else if (bytes.startsWith("PK\3\4")) {
            throw fault("this is a zip archive, " + EXPECTED + "; unpack it first");
        } else {
            XmlText text = XmlText.decode(this, in, head);
            XmlReader.read(this, text, handler);
            encodingGuessed |= text.encodingGuessed();
        }
    }
}
