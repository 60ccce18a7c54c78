package io.roadcast.core.input.osm;

import io.roadcast.core.BadInputException;
import io.roadcast.core.input.InputFiles;
import io.roadcast.core.input.TextFiles;
import io.roadcast.core.input.XmlFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An OpenStreetMap file in any supported format, which can be scanned as often as needed. */
final class OsmFile {

    static final String EXPECTED = "expected OpenStreetMap XML (plain, gzip or bzip2) or PBF";

    private static final int HEAD_BYTES = 4096;

    private final Path path;
    private final long maxBytes;
    private final Set<String> warnings = new LinkedHashSet<>();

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

    /** What the scans guessed about the file's encoding. */
    List<String> warnings() {
        return List.copyOf(warnings);
    }

    String name() {
        return path.toString();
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
        String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        in.reset();
        if (head.startsWith("\0\0") && head.contains("\n\tOSMHeader")) {
            new PbfReader(this, in).read(handler);
            return;
        }
        XmlText.requireXml(this, head);
        Optional<Charset> codePage = XmlFiles.declaredCodePage(path, head);
        try (BufferedReader text = codePage.isPresent()
                ? new BufferedReader(new InputStreamReader(in, codePage.get().newDecoder()))
                : TextFiles.open(path, maxBytes, warnings::add)) {
            XmlReader.read(this, text, handler);
        } catch (CharacterCodingException e) {
            throw fault("the text is not in the encoding that it declares; save the file as UTF-8");
        }
    }
}
