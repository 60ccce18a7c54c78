package io.roadcast.core.input.sumo;

import io.roadcast.core.BadInputException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Where a scenario's files are: on the disk, or in a zip archive. */
interface Folder {

    /** The file that another one names, or empty if there is none. */
    Optional<Path> find(Path namedIn, String typed);

    /** What goes before a path in a message. */
    String prefix();

    /** What a name may stand for, the most literal first. SUMO writes a space as %20, and Windows a / as \. */
    static List<String> spellings(String typed) {
        Set<String> spellings = new LinkedHashSet<>(List.of(typed, typed.replace('\\', '/')));
        try {
            spellings.add(URLDecoder.decode(typed.replace("+", "%2B"), StandardCharsets.UTF_8)
                    .replace('\\', '/'));
        } catch (IllegalArgumentException notEscaped) {
            return List.copyOf(spellings);
        }
        return List.copyOf(spellings);
    }

    /** The disk of the user who runs this program. */
    final class Disk implements Folder {

        @Override
        public Optional<Path> find(Path namedIn, String typed) {
            return spellings(typed).stream()
                    .flatMap(spelling -> beside(namedIn, spelling))
                    .filter(Files::isRegularFile)
                    .findFirst();
        }

        private static Stream<Path> beside(Path file, String name) {
            try {
                return Stream.of(file.resolveSibling(name));
            } catch (InvalidPathException e) {
                return Stream.empty();
            }
        }

        @Override
        public String prefix() {
            return "";
        }
    }

    /** Around a file that was uploaded on its own there is nothing. */
    final class Nowhere implements Folder {

        @Override
        public Optional<Path> find(Path namedIn, String typed) {
            throw new BadInputException(namedIn + ": names the file " + Place.quoted(typed)
                    + ", but it is read on its own. A server takes a configuration and its files as one zip archive,"
                    + " which `roadcast run --server` makes by itself");
        }

        @Override
        public String prefix() {
            return "";
        }
    }
}
