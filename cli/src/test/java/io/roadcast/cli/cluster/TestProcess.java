package io.roadcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A program that a test has started, such as one of the built jars. What it prints stays in {@code target/processes}. */
final class TestProcess implements AutoCloseable {

    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    static final Path ROOT = Path.of(System.getProperty("roadcast.root"));
    private static final Path OUTPUT = ROOT.resolve("cli/target/processes");

    /** By default light enough for nine of them to share two cores. */
    private static final String OPTIONS = System.getProperty(
            "roadcast.java.options", "-Xmx512m -XX:MetaspaceSize=256m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC");

    private static final AtomicInteger STARTED = new AtomicInteger();

    private final Process process;
    private final Path out;
    private final Path err;

    private TestProcess(String name, ProcessBuilder builder, Map<String, String> environment) throws IOException {
        String stem = ProcessHandle.current().pid() + "-" + STARTED.incrementAndGet() + "-" + name;
        out = Files.createDirectories(OUTPUT).resolve(stem + ".out");
        err = OUTPUT.resolve(stem + ".err");
        builder.redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().keySet().removeIf(key -> key.matches("(ROADCAST_|SERVER_|SPRING_|PG).*"));
        builder.environment().put("PATH", JAVA.getParent() + ":" + System.getenv("PATH"));
        builder.environment().putAll(environment);
        process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    }

    /** Any program. A command that starts with {@code java} gets the one that runs the tests. */
    static TestProcess of(String name, Path folder, Map<String, String> environment, List<String> command)
            throws IOException {
        List<String> words = new ArrayList<>(command);
        words.set(0, words.get(0).equals("java") ? JAVA.toString() : words.get(0));
        return new TestProcess(name, new ProcessBuilder(words).directory(folder.toFile()), environment);
    }

    private static TestProcess java(
            String name, List<String> program, List<String> arguments, Map<String, String> environment)
            throws IOException {
        List<String> command = new ArrayList<>(List.of("java"));
        command.addAll(List.of(OPTIONS.strip().split("\\s+")));
        command.addAll(program);
        command.addAll(arguments);
        return of(name, Path.of("").toAbsolutePath(), environment, command);
    }

    /** The runnable jar of a module such as {@code radio-service}. */
    static TestProcess service(String module, List<String> arguments) throws IOException {
        return java(module, List.of("-jar", jar(module, "-app.jar")), arguments, Map.of());
    }

    static TestProcess roadcast(Map<String, String> environment, String... arguments) throws IOException {
        String classPath = jar("cli", ".jar") + ":" + ROOT.resolve("cli/target/lib/*") + ":"
                + ROOT.resolve("cli/target/lib/servers/*");
        return java(arguments[0], List.of("-cp", classPath, "io.roadcast.cli.Main"), List.of(arguments), environment);
    }

    private static String jar(String module, String ending) throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve(module).resolve("target"))) {
            return files.map(Path::toString)
                    .filter(file -> file.endsWith(ending))
                    .findFirst()
                    .orElseThrow(() -> new IOException(module + " has not been packaged"));
        }
    }

    String out() throws IOException {
        return new String(Files.readAllBytes(out), StandardCharsets.UTF_8);
    }

    String err() throws IOException {
        return new String(Files.readAllBytes(err), StandardCharsets.UTF_8);
    }

    void checkAlive() throws IOException {
        if (!process.isAlive()) {
            throw new IllegalStateException("it ended with " + process.exitValue() + "; see " + out + "\n" + err());
        }
    }

    int awaitExit() throws InterruptedException {
        assertThat(process.waitFor(Infrastructure.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("the end of %s", out)
                .isTrue();
        return process.exitValue();
    }

    /** Waits for it to end well, and returns its standard output. */
    String result() throws IOException, InterruptedException {
        assertThat(awaitExit()).as(out() + err()).isZero();
        return out();
    }

    /** By a name such as {@code STOP}. */
    void signal(String name) throws IOException, InterruptedException {
        Process kill = new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start();
        assertThat(kill.waitFor()).isZero();
    }

    /** SIGTERM. Returns the exit status. */
    int terminate() throws InterruptedException {
        process.destroy();
        return awaitExit();
    }

    /** SIGKILL. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
