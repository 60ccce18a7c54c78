package io.roadcast.cli;

import io.roadcast.api.Protocol;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Lets an author build a plug-in with the JDK alone. */
@Command(name = "classpath", description = "Print the class path that a protocol is compiled against.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class ClasspathCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @Option(names = "--test-kit", description = "With the test kit and the engine that it runs.")
    boolean withTestKit;

    @Override
    public Integer call() throws URISyntaxException {
        Stream<Path> entries = withTestKit
                ? Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(Path::of)
                : Stream.of(Path.of(Protocol.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()));
        spec.commandLine()
                .getOut()
                .println(entries.map(entry -> entry.toAbsolutePath().toString())
                        .collect(Collectors.joining(File.pathSeparator)));
        return ExitCode.OK;
    }
}
