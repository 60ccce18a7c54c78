package io.roadcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.util.FileSystemUtils;

/** What the Dockerfile makes of a service, in a folder. This build's jars stand in for its first stage. */
final class Image {
    final Map<String, String> environment = new TreeMap<>();
    final List<String> entryPoint = new ArrayList<>();
    Path workingFolder;
    String user = "root";

    private final Path root;
    private final Map<String, String> buildEnvironment;

    /** @param buildEnvironment keeps the trial start away from the default addresses, which are not the test's own */
    Image(String service, Path root, Map<String, String> buildEnvironment) throws IOException {
        this.root = root;
        this.buildEnvironment = buildEnvironment;
        String text = Files.readString(TestProcess.ROOT.resolve("Dockerfile"));
        String laterStages = text.substring(text.indexOf("\nFROM", text.indexOf("AS build")));
        for (String line :
                laterStages.replace("\\\n", "").replace("${SERVICE}", service).split("\n")) {
            if (!line.isBlank() && !line.startsWith("#")) {
                follow(line, List.of(line.split(" +")));
            }
        }
    }

    private void follow(String line, List<String> words) throws IOException {
        List<String> rest = words.subList(1, words.size());
        switch (words.get(0)) {
            case "FROM", "ARG", "EXPOSE" -> {}
            case "WORKDIR" -> workingFolder = Files.createDirectories(local(rest.get(0)));
            case "COPY" -> copy(local(rest.get(1)), local(rest.get(2)));
            case "RUN" -> run(rest);
            case "USER" -> user = rest.get(0);
            case "ENV" -> rest.forEach(pair -> environment.put(pair.split("=")[0], pair.split("=")[1]));
            case "ENTRYPOINT" ->
                Shipped.JSON.readTree(String.join(" ", rest)).forEach(word -> entryPoint.add(word.asString()));
            default -> throw new AssertionError("cannot follow " + line);
        }
    }

    private void run(List<String> command) throws IOException {
        try {
            TestProcess.of("image", workingFolder, buildEnvironment, command).result();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    private Path local(String path) {
        return path.startsWith("/src/")
                ? TestProcess.ROOT.resolve(path.substring("/src/".length()))
                : root.resolve(path.substring(1));
    }

    private static void copy(Path pattern, Path target) throws IOException {
        List<Path> sources = new ArrayList<>();
        try (DirectoryStream<Path> matches = Files.newDirectoryStream(
                pattern.getParent(), pattern.getFileName().toString())) {
            matches.forEach(sources::add);
        }
        assertThat(sources).as("%s", pattern).hasSize(1);
        FileSystemUtils.copyRecursively(sources.get(0), target);
    }
}
