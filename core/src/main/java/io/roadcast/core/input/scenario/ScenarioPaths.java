package io.roadcast.core.input.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Makes the paths that a user types absolute. Whether a file is there is for its reader to say. */
record ScenarioPaths(Path scenarioFolder) implements FileNames {

    @Override
    public String pathOf(String typed, Origin.Source source) {
        try {
            return absolute(typed, source).toString();
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException("expected a path, found \"" + typed + "\": " + e.getReason(), e);
        }
    }

    private Path absolute(String typed, Origin.Source source) {
        Path workingFolder = Path.of("");
        List<Path> folders = switch (source) {
            case FILE -> List.of(scenarioFolder);
            case SET -> List.of(workingFolder, scenarioFolder);
            case OPTION -> List.of(workingFolder);
        };
        List<Path> candidates = new ArrayList<>();
        for (Path folder : folders) {
            candidates.add(folder.resolve(typed));
            // A scenario written on Windows.
            candidates.add(folder.resolve(typed.replace('\\', '/')));
        }
        if (typed.startsWith("~/")) {
            candidates.add(Path.of(System.getProperty("user.home"), typed.substring(2)));
        }
        return tidy(candidates.stream().filter(Files::exists).findFirst().orElse(candidates.get(0)));
    }

    /** Removes each {@code ..} as the file system would, which after a linked folder is not by its spelling. */
    private static Path tidy(Path path) {
        Path absolute = path.toAbsolutePath();
        Path normal = absolute.normalize();
        try {
            boolean same = !Files.exists(absolute) || (Files.exists(normal) && Files.isSameFile(absolute, normal));
            return same ? normal : absolute.toRealPath();
        } catch (IOException unreadable) {
            return absolute;
        }
    }
}
