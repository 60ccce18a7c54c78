package io.roadcast.cli;

import io.roadcast.api.Protocol;
import io.roadcast.protocol.app.plugin.PluginPath;
import io.roadcast.protocol.runtime.Plugin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option {@code --plugins}, as a mixin for each command that needs protocols. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class Plugins {

    private static final String OPTION = "--plugins";
    private static final String VARIABLE = "ROADCAST_PLUGINS";

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(
            names = OPTION,
            paramLabel = "PATH",
            description = "A jar with protocols, or a folder of such jars. Adds to those in " + VARIABLE + ".")
    List<Path> paths = new ArrayList<>();

    private @Nullable List<Protocol> protocols;

    /** The built-in protocols and the plug-ins, sorted by name. The jars are read at the first call. */
    public synchronized List<Protocol> protocols() {
        if (protocols == null) {
            List<Path> all = new ArrayList<>(PluginPath.split(System.getenv().getOrDefault(VARIABLE, "")));
            // The option may also stand before the command's name.
            all.addAll(command.root().commandLine().getParseResult().matchedOptionValue(OPTION, List.<Path>of()));
            all.addAll(paths);
            protocols = PluginPath.protocols(all);
        }
        return protocols;
    }

    /** A hash of the content of the jar that a protocol came from, or "" for one that is built in. */
    public static String fingerprintOf(Protocol protocol) {
        return protocol instanceof Plugin plugin ? plugin.fingerprint() : "";
    }
}
