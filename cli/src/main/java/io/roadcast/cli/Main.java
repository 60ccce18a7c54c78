package io.roadcast.cli;

import io.roadcast.cli.cluster.UpCommand;
import io.roadcast.cli.map.MapCommand;
import io.roadcast.cli.remote.FeedCommand;
import io.roadcast.cli.remote.ServerFailure;
import io.roadcast.cli.reproduce.ReproduceCommand;
import io.roadcast.cli.sweep.SweepCommand;
import io.roadcast.core.BadInputException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: it picks the command, and turns what goes wrong into a message and an exit status. */
@Command(
        name = "roadcast",
        versionProvider = Main.Version.class,
        description = "Simulates city traffic and its vehicle-to-vehicle radio, and scores hazard warnings.",
        subcommands = {
            RunCommand.class,
            SweepCommand.class,
            ReproduceCommand.class,
            ProtocolsCommand.class,
            MapCommand.class,
            UpCommand.class,
            FeedCommand.class,
            ClasspathCommand.class
        })
public final class Main {

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    @Mixin
    Plugins plugins = new Plugins();

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"roadcast " + Main.class.getPackage().getImplementationVersion()};
        }
    }

    private Main() {}

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        System.exit(execute(out, err, args));
    }

    static int execute(PrintWriter out, PrintWriter err, String... args) {
        try {
            return new CommandLine(new Main())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((problem, arguments) -> reportUsage(problem, err))
                    .setExecutionExceptionHandler((failure, command, parsed) -> reportFailure(failure, err))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            err.println("roadcast: out of memory. Give Java more, for example with ROADCAST_JAVA_OPTS=-Xmx8g.");
            return ExitCode.SOFTWARE;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int reportUsage(ParameterException problem, PrintWriter err) {
        err.println("roadcast: " + problem.getMessage());
        if (!UnmatchedArgumentException.printSuggestions(problem, err)) {
            problem.getCommandLine().usage(err);
        }
        return ExitCode.USAGE;
    }

    private static int reportFailure(Exception failure, PrintWriter err) {
        if (failure instanceof BadInputException) {
            err.println("roadcast: " + failure.getMessage());
            return ExitCode.USAGE;
        }
        err.println("roadcast: " + failure.getMessage());
        if (!(failure instanceof UncheckedIOException || failure instanceof ServerFailure)) {
            // Not the user's doing, so whoever fixes it needs the trace.
            failure.printStackTrace(err);
        }
        return ExitCode.SOFTWARE;
    }
}
