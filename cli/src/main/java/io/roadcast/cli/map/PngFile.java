package io.roadcast.cli.map;

import io.roadcast.core.BadInputException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Where a picture goes. The file appears whole or not at all, and an earlier one stays until then. */
final class PngFile {

    private final Path path;

    private PngFile(Path path) {
        this.path = path;
    }

    /** Checks the place at once, so that a slip does not wait for a long import. */
    static PngFile at(Path path, Path mapFile) {
        try {
            boolean exists = Files.exists(path);
            if (exists && !Files.isRegularFile(path)) {
                throw new BadInputException(path + ": this is a folder or a device, expected a file for the picture");
            }
            if (exists && Files.exists(mapFile) && Files.isSameFile(path, mapFile)) {
                throw new BadInputException(path + ": this is the map itself, expected another file for the picture");
            }
            Path target = exists ? path.toRealPath() : path.toAbsolutePath();
            Path folder = target.getParent();
            if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
                throw new BadInputException(path + ": its folder does not exist or cannot be written to");
            }
            return new PngFile(target);
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
    }

    void write(BufferedImage picture) {
        Path draft = path.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            try {
                Files.write(draft, encode(picture), StandardOpenOption.CREATE_NEW);
                Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
    }

    private static byte[] encode(BufferedImage picture) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(picture, "png", out);
        }
        return bytes.toByteArray();
    }

    private static UncheckedIOException cannotWrite(Path path, IOException cause) {
        return new UncheckedIOException(path + ": cannot be written (" + cause.getMessage() + ")", cause);
    }
}
