package io.roadcast.cli.sweep;

import io.roadcast.api.Protocol;
import io.roadcast.core.input.InputFiles;
import io.roadcast.core.input.sumo.SumoArchive;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.metrics.model.MetricsStages;
import io.roadcast.protocol.runtime.ProtocolStages;
import io.roadcast.radio.model.RadioStages;
import io.roadcast.vehicle.model.VehicleStages;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.commons.codec.digest.DigestUtils;

/** Hashes of what a result depends on beside its scenario's text. */
final class Fingerprints {

    /** One class from each module of the model. */
    private static final List<Class<?>> MODULES = List.of(
            Protocol.class,
            Scenario.class,
            VehicleStages.class,
            RadioStages.class,
            ProtocolStages.class,
            MetricsStages.class);

    private Fingerprints() {}

    /** That of a SUMO configuration covers the files that it names. */
    static String ofFile(Path file) {
        try (InputStream content = Files.newInputStream(checked(file))) {
            if (SumoArchive.isConfig(file)) {
                MessageDigest digest = DigestUtils.getSha256Digest();
                SumoArchive.pack(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
                return HexFormat.of().formatHex(digest.digest());
            }
            return DigestUtils.sha256Hex(content);
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    /** So that a missing file gets the same message as in a single run. */
    private static Path checked(Path file) throws IOException {
        InputFiles.open(file, Long.MAX_VALUE).close();
        return file;
    }

    /** The same for two builds of the same sources, so it leaves out the jars' dates. */
    static String ofProgram() throws IOException {
        SortedSet<String> parts = new TreeSet<>();
        for (Class<?> module : MODULES) {
            Path place = placeOf(module);
            if (Files.isDirectory(place)) {
                try (Stream<Path> files = Files.walk(place)) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        parts.add(DigestUtils.sha256Hex(Files.readAllBytes(file)));
                    }
                }
            } else {
                try (ZipFile jar = new ZipFile(place.toFile())) {
                    jar.stream()
                            .filter(entry -> entry.getName().endsWith(".class"))
                            .forEach(entry -> parts.add(entry.getName() + " " + entry.getCrc()));
                }
            }
        }
        return DigestUtils.sha256Hex(String.join("\n", parts));
    }

    private static Path placeOf(Class<?> type) throws IOException {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IOException("cannot find the jar of " + type, e);
        }
    }
}
