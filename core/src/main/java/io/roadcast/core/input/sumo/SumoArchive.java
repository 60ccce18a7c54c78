package io.roadcast.core.input.sumo;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Packs a configuration and all that it names into one zip archive, for a server or for a hash of the whole. */
public final class SumoArchive {

    /** A local time, so that no time zone gets into the bytes. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private SumoArchive() {}

    /** Whether the file starts as a SUMO configuration does, and so is not complete in itself. */
    public static boolean isConfig(Path file) {
        return Config.isConfig(file);
    }

    /**
     * Writes the archive and closes the stream. The same files give the same bytes, wherever and whenever they are.
     *
     * @throws BadInputException if a file is missing or is not XML, so that no other kind of file is ever packed
     */
    public static void pack(Path config, OutputStream target) throws IOException {
        SumoFiles files = new SumoFiles(new Folder.Disk(), warning -> {});
        Config options = new Config(files, config, new Omissions());
        // Any of them may include others.
        files.scan(options.network, NetFile::requireRoot, element -> {});
        options.contents.forEach(file -> files.scan(file, Contents::requireRoot, element -> {}));

        Map<Path, String> entries = new LinkedHashMap<>();
        StringBuilder index = new StringBuilder();
        try (CSVPrinter rows = new CSVPrinter(index, CSVFormat.RFC4180)) {
            rows.printRecord("", "", entryOf(config, entries));
            for (SumoFiles.Reference reference : files.references) {
                rows.printRecord(
                        entryOf(reference.namedIn(), entries), reference.typed(), entryOf(reference.file(), entries));
            }
        }
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(target))) {
            begin(zip, ZipFolder.INDEX);
            zip.write(index.toString().getBytes(StandardCharsets.UTF_8));
            for (Map.Entry<Path, String> entry : entries.entrySet()) {
                begin(zip, entry.getValue());
                Files.copy(entry.getKey(), zip);
            }
        }
    }

    /** A file keeps its name, for the sake of messages. One whose name is taken goes into a numbered folder. */
    private static String entryOf(Path file, Map<Path, String> entries) {
        String name = String.valueOf(file.getFileName());
        boolean taken = name.equals(ZipFolder.INDEX) || entries.containsValue(name);
        String entry = taken ? entries.size() + "/" + name : name;
        return entries.computeIfAbsent(file, unused -> entry);
    }

    private static void begin(ZipOutputStream zip, String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(DATE);
        zip.putNextEntry(entry);
    }
}
