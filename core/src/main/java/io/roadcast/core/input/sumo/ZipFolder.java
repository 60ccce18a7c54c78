package io.roadcast.core.input.sumo;

import io.roadcast.core.BadInputException;
import io.roadcast.core.input.InputFiles;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;

/** The files in a zip archive. Nothing is unpacked, and a name can only ever mean one of its entries. */
final class ZipFolder implements Folder, Closeable {

    /**
     * In an archive that {@link SumoArchive} made, this says which entry each name means, since the files may have come
     * from anywhere. It is CSV: the entry that names, the name, and the entry meant. The first row names the
     * configuration.
     */
    static final String INDEX = "roadcast-index.csv";

    private static final int MAX_INDEX_BYTES = 4_000_000;
    private static final Pattern CONFIG_NAME = Pattern.compile("(?i).*\\.(sumocfg|sumo\\.cfg)(\\.gz|\\.xml)?");

    private final Path archive;
    private final FileSystem zip;
    private final Map<String, Path> entries = new TreeMap<>();
    private final Map<List<String>, String> index = new HashMap<>();

    private ZipFolder(Path archive, FileSystem zip) {
        this.archive = archive;
        this.zip = zip;
    }

    static boolean isZip(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return Arrays.equals(bytes.readNBytes(2), new byte[] {'P', 'K'});
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    static ZipFolder open(Path archive) throws IOException {
        ZipFolder folder = new ZipFolder(archive, fileSystem(archive));
        try {
            folder.list();
            folder.readIndex();
            return folder;
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    /** Windows writes names in the code page of DOS. */
    private static FileSystem fileSystem(Path archive) throws IOException {
        Exception fault = null;
        for (String encoding : List.of("UTF-8", "IBM850")) {
            try {
                // This one checks the names, and counts them before each has cost memory.
                try (ZipFile counted = new ZipFile(archive.toFile(), Charset.forName(encoding))) {
                    if (counted.size() > Limits.ZIP_ENTRIES
                            || counted.stream()
                                    .anyMatch(entry -> entry.getName().length() > Limits.ZIP_NAME_CHARS)) {
                        throw new BadInputException(
                                archive + ": the archive has more than the limit of " + Limits.ZIP_ENTRIES
                                        + " entries, or a name of over " + Limits.ZIP_NAME_CHARS + " letters");
                    }
                }
                return FileSystems.newFileSystem(archive, Map.of("encoding", encoding));
            } catch (ZipException | ProviderNotFoundException | IllegalArgumentException e) {
                fault = e;
            }
        }
        throw new BadInputException(
                archive
                        + ": cannot be read as a zip archive; it is damaged, cut short or encrypted, or has .. in a name",
                Objects.requireNonNull(fault));
    }

    private void list() throws IOException {
        try (Stream<Path> all = Files.walk(zip.getPath("/"))) {
            all.filter(Files::isRegularFile).sorted().forEach(entry -> entries.put(keyOf(entry.toString()), entry));
        }
    }

    /** Some Windows tools put \ in names, and macOS takes accents apart. */
    private static String keyOf(String name) {
        return Normalizer.normalize(StringUtils.stripStart(name.replace('\\', '/'), "/"), Normalizer.Form.NFC);
    }

    private void readIndex() throws IOException {
        Path file = entries.get(INDEX);
        if (file == null) {
            return;
        }
        try (Reader text = new InputStreamReader(InputFiles.open(file, MAX_INDEX_BYTES), StandardCharsets.UTF_8);
                CSVParser rows = CSVFormat.RFC4180.parse(text)) {
            for (CSVRecord row : rows) {
                if (row.size() == 3) {
                    index.put(List.of(keyOf(row.get(0)), row.get(1)), keyOf(row.get(2)));
                }
            }
        } catch (UncheckedIOException | BadInputException e) {
            throw new BadInputException(archive + ": its " + INDEX + " is damaged", e);
        }
    }

    Path config() {
        Path indexed = entries.get(index.getOrDefault(List.of("", ""), ""));
        if (indexed != null) {
            return indexed;
        }
        // macOS adds a hidden twin of each file.
        List<String> names = entries.keySet().stream()
                .filter(name -> CONFIG_NAME.matcher(name).matches() && !("/" + name).contains("/._"))
                .toList();
        if (names.size() != 1) {
            throw new BadInputException(archive + ": expected one .sumocfg file in the archive, found "
                    + (names.isEmpty() ? "none" : StringUtils.abbreviate(String.join(", ", names), 300)));
        }
        return Objects.requireNonNull(entries.get(names.get(0)));
    }

    @Override
    public Optional<Path> find(Path namedIn, String typed) {
        String namer = keyOf(namedIn.toString());
        if (!index.isEmpty()) {
            return Optional.ofNullable(index.get(List.of(namer, typed))).map(entries::get);
        }
        String folder = namer.substring(0, namer.lastIndexOf('/') + 1);
        return Folder.spellings(typed).stream()
                .filter(spelling -> !keyOf(spelling).isEmpty() && !spelling.startsWith("/") && spelling.indexOf(0) < 0)
                .map(spelling ->
                        zip.getPath(folder + keyOf(spelling)).normalize().toString())
                .flatMap(name -> Stream.ofNullable(entries.get(name)))
                .findFirst();
    }

    @Override
    public String prefix() {
        return archive.toString();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
