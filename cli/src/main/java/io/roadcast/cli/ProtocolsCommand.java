package io.roadcast.cli;

import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.core.input.scenario.ParameterTables;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Lists what a scenario's protocol section may hold. */
@Command(name = "protocols", description = "List the protocols, with their parameters and defaults.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class ProtocolsCommand implements Runnable {

    @Spec
    CommandSpec spec;

    @Mixin
    Plugins plugins;

    @Override
    public void run() {
        spec.commandLine().getOut().print(describe(plugins.protocols()));
    }

    static String describe(List<Protocol> protocols) {
        return protocols.stream().map(ProtocolsCommand::describeOne).collect(Collectors.joining("\n"));
    }

    private static String describeOne(Protocol protocol) {
        StringBuilder text = new StringBuilder(protocol.name() + "\n  " + protocol.description() + "\n");
        for (Parameter<?> parameter : protocol.parameters()) {
            text.append("  ").append(parameter.name());
            text.append(parameter.defaultText().map(value -> ": " + value).orElse(" (no default)"));
            text.append("\n      ").append(parameter.help());
            text.append("\n      Takes ")
                    .append(ParameterTables.allowed(parameter))
                    .append(".\n");
        }
        return text.toString();
    }
}
