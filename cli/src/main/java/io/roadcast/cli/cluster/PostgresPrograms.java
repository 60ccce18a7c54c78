package io.roadcast.cli.cluster;

import io.roadcast.core.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.springframework.util.FileSystemUtils;

/** PostgreSQL's own programs, unpacked from the archive that the build has chosen for this machine. */
final class PostgresPrograms {

    private static final Pattern VERSION = Pattern.compile("\\(PostgreSQL\\) (\\d+)");

    private final Path home;
    private final List<String> launcher;

    private PostgresPrograms(Path home, List<String> launcher) {
        this.home = home;
        this.launcher = launcher;
    }

    /** Unpacks them into a folder of their own, unless that has been done. The caller must own the parent. */
    static PostgresPrograms installIn(Path parent) throws IOException {
        byte[] archive = archive();
        CRC32 checksum = new CRC32();
        checksum.update(archive);
        Path home = parent.resolve("programs-" + Long.toHexString(checksum.getValue()));
        if (!Files.isDirectory(home)) {
            Path unfinished = parent.resolve("programs.new");
            FileSystemUtils.deleteRecursively(unfinished);
            unpack(archive, unfinished);
            Files.move(unfinished, home, StandardCopyOption.ATOMIC_MOVE);
        }
        return new PostgresPrograms(home, launcher(home));
    }

    private static byte[] archive() throws IOException {
        String system = System.getProperty("os.name");
        String processor = System.getProperty("os.arch");
        String name = "/postgres-" + (system.startsWith("Mac") ? "darwin" : "linux") + "-"
                + (processor.equals("aarch64") ? "arm_64" : "x86_64") + ".txz";
        try (InputStream in = PostgresPrograms.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IOException("this build has no PostgreSQL for " + system + " on " + processor
                        + ". There is one for Linux and macOS on amd64 and arm64.");
            }
            return in.readAllBytes();
        }
    }

    private static void unpack(byte[] archive, Path folder) throws IOException {
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new XZCompressorInputStream(new ByteArrayInputStream(archive)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = folder.resolve(entry.getName()).normalize();
                if (!file.startsWith(folder)) {
                    throw new IOException("PostgreSQL's archive is damaged at " + entry.getName());
                }
                Files.createDirectories(entry.isDirectory() ? file : file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, file);
                    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
                }
            }
        }
    }

    /** PostgreSQL refuses to run as root. In a user namespace of its own it has root's files and no privileges. */
    private static List<String> launcher(Path home) throws IOException {
        if (!execute(home, List.of("id", "-u")).equals("0")) {
            return List.of();
        }
        try {
            execute(home, List.of("unshare", "--user", "true"));
            return List.of("unshare", "--user");
        } catch (IOException e) {
            throw new BadInputException("PostgreSQL does not run as root, and 'unshare --user' does not work here."
                    + " Run this as another user.");
        }
    }

    String majorVersion() throws IOException {
        String banner = run("postgres", "--version");
        Matcher version = VERSION.matcher(banner);
        if (!version.find()) {
            throw new IOException("cannot tell PostgreSQL's version from '" + banner + "'");
        }
        return version.group(1);
    }

    /** Runs one to its end, and returns what it printed. */
    String run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(launcher);
        command.add(home.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        return execute(home, command);
    }

    private static String execute(Path folder, List<String> command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        // Settings meant for the user's own PostgreSQL must not reach this one.
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        process.getOutputStream().close();
        try (InputStream printed = process.getInputStream()) {
            String output = new String(printed.readAllBytes(), StandardCharsets.UTF_8).strip();
            if (process.waitFor() != 0) {
                throw new IOException(output.isEmpty() ? String.join(" ", command) + " failed" : output);
            }
            return output;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while running " + command);
        }
    }
}
