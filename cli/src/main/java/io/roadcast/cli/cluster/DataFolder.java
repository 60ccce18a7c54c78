package io.roadcast.cli.cluster;

import io.roadcast.core.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Where an installation keeps everything. One process holds it at a time, and the system frees it if that one dies. */
final class DataFolder implements AutoCloseable {

    /** Kafka takes a comma for a list, and initdb and pg_ctl hand their paths to a shell between double quotes. */
    private static final String REFUSED_CHARACTERS = ",\"$`\\\n\r";

    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static Path usual() {
        Path shared = Path.of(System.getenv().getOrDefault("XDG_DATA_HOME", ""));
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        return (shared.isAbsolute() ? shared : Path.of(home, ".local", "share")).resolve("roadcast");
    }

    static DataFolder lock(Path wanted) {
        try {
            checkCharacters(wanted.toAbsolutePath().normalize());
            Path path = Folders.createPrivate(wanted);
            checkCharacters(path);
            Files.createDirectories(path.resolve("logs"));
            return new DataFolder(path, lockFile(path));
        } catch (FileAlreadyExistsException e) {
            throw unusable(wanted, e.getFile() + " is not a folder");
        } catch (AccessDeniedException e) {
            throw unusable(wanted, "there is no permission to write " + e.getFile());
        } catch (IOException | UnsupportedOperationException e) {
            throw unusable(wanted, String.valueOf(e.getMessage()));
        }
    }

    private static void checkCharacters(Path path) {
        if (path.toString().chars().anyMatch(character -> REFUSED_CHARACTERS.indexOf(character) >= 0)) {
            throw unusable(path, "the servers take no path with a comma, a line break or one of \" $ ` \\");
        }
    }

    private static FileChannel lockFile(Path folder) throws IOException {
        Path file = folder.resolve("roadcast.lock");
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() == null) {
                throw new BadInputException(folder + " is in use by another 'roadcast up' (process "
                        + Files.readString(file).strip() + "). Stop that one, or choose another --data.");
            }
            byte[] pid = (ProcessHandle.current().pid() + "\n").getBytes(StandardCharsets.US_ASCII);
            channel.truncate(0).write(ByteBuffer.wrap(pid));
            return channel;
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    private static BadInputException unusable(Path folder, String reason) {
        return new BadInputException("cannot keep data in " + folder + ": " + reason + ". Choose another --data.");
    }

    Path path() {
        return path;
    }

    Path kafka() {
        return path.resolve("kafka");
    }

    Path postgres() {
        return path.resolve("postgres");
    }

    /** For a service's web server, which would otherwise leave a new temporary folder behind at each start. */
    Path scratch(String service) {
        return path.resolve("scratch").resolve(service);
    }

    Path log() {
        return path.resolve("logs").resolve("roadcast.log");
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
