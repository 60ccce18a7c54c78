package io.roadcast.protocol.app.plugin;

import io.roadcast.core.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.codec.digest.DigestUtils;

/** The files in a jar, by their names. */
record JarContent(Path path, SortedMap<String, byte[]> entries) {

    private static final int MAX_UNPACKED_MB = 256;

    static JarContent read(Path path) {
        SortedMap<String, byte[]> entries = new TreeMap<>();
        int roomBytes = MAX_UNPACKED_MB * 1_000_000;
        try (JarFile jar = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            for (JarEntry entry :
                    jar.versionedStream().filter(file -> !file.isDirectory()).toList()) {
                try (InputStream in = jar.getInputStream(entry)) {
                    byte[] bytes = in.readNBytes(roomBytes + 1);
                    roomBytes -= bytes.length;
                    entries.put(entry.getName(), bytes);
                }
                if (roomBytes < 0) {
                    throw problem(path, "it unpacks to more than the limit of " + MAX_UNPACKED_MB + " MB");
                }
            }
        } catch (ZipException e) {
            throw problem(path, "it is not a jar, or it is damaged (" + e.getMessage() + ")");
        } catch (IOException e) {
            throw problem(path, "it cannot be read (" + e + ")");
        }
        return new JarContent(path, entries);
    }

    static BadInputException problem(Path path, String cause) {
        return new BadInputException("plug-in " + path + ": " + cause);
    }

    /** A SHA-256 of names and contents. Dates and order are left out, so building the same source again keeps it. */
    String fingerprint() {
        MessageDigest sha = DigestUtils.getSha256Digest();
        entries.forEach((name, bytes) -> {
            DigestUtils.updateDigest(sha, name + '\0' + bytes.length + '\0');
            sha.update(bytes);
        });
        return HexFormat.of().formatHex(sha.digest());
    }
}
