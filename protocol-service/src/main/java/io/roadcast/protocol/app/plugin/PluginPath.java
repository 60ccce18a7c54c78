package io.roadcast.protocol.app.plugin;

import io.roadcast.api.Protocol;
import io.roadcast.core.BadInputException;
import io.roadcast.protocol.runtime.Protocols;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Jars and folders of jars. Only whoever starts a process names them, never a scenario or a request. */
public final class PluginPath {

    private PluginPath() {}

    /** The entries of a list that is written like a class path. */
    public static List<Path> split(String list) {
        try {
            return Stream.of(list.split(File.pathSeparator))
                    .filter(entry -> !entry.isBlank())
                    .map(Path::of)
                    .toList();
        } catch (InvalidPathException e) {
            throw new BadInputException("plug-in " + e.getInput() + ": " + e.getReason(), e);
        }
    }

    /**
     * The built-in protocols and those of the jars, sorted by name. A jar that is given twice counts once.
     *
     * @throws BadInputException if one of them cannot be used
     */
    public static List<Protocol> protocols(List<Path> jarsAndFolders) {
        List<Protocol> protocols = new ArrayList<>(Protocols.installed());
        Set<String> fingerprints = new TreeSet<>();
        for (Path path : jarsAndFolders) {
            for (Path file : jarsAt(path)) {
                PluginJar jar = new PluginJar(JarContent.read(file));
                if (fingerprints.add(jar.fingerprint())) {
                    protocols.addAll(jar.protocols());
                }
            }
        }
        return Protocols.sortedByName(protocols);
    }

    private static List<Path> jarsAt(Path path) {
        if (path.toString().isEmpty()) {
            // An unset shell variable must not load whatever is in the current folder.
            throw new BadInputException("the path of a plug-in is empty");
        }
        if (Files.isRegularFile(path)) {
            return List.of(path);
        }
        if (!Files.isDirectory(path)) {
            throw JarContent.problem(
                    path, Files.exists(path) ? "it is neither a jar nor a folder" : "there is no such file or folder");
        }
        try (Stream<Path> files = Files.list(path)) {
            List<Path> jars = files.filter(PluginPath::isJar).sorted().toList();
            if (jars.isEmpty()) {
                throw JarContent.problem(path, "there is no .jar file in this folder");
            }
            return jars;
        } catch (IOException e) {
            throw JarContent.problem(path, "it cannot be read (" + e + ")");
        }
    }

    /** Hidden files are passed over: macOS leaves a {@code ._name.jar} beside each jar that it copies. */
    private static boolean isJar(Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".jar") && !name.startsWith(".") && !Files.isDirectory(file);
    }
}
