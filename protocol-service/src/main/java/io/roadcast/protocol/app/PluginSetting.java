package io.roadcast.protocol.app;

import io.roadcast.api.Protocol;
import io.roadcast.core.BadInputException;
import io.roadcast.protocol.app.plugin.PluginPath;
import java.io.File;
import java.util.List;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.core.env.Environment;

/** The setting {@code roadcast.plugins}, which Spring also reads from {@code ROADCAST_PLUGINS}. */
final class PluginSetting {

    private static final String NAME = "roadcast.plugins";

    private PluginSetting() {}

    /** The value is a path list, or a list in YAML. Spring's own lists would cut a path at a comma. */
    static List<Protocol> protocols(Environment environment) {
        String paths = environment.containsProperty(NAME)
                ? environment.getRequiredProperty(NAME)
                : String.join(
                        File.pathSeparator,
                        Binder.get(environment)
                                .bind(NAME, Bindable.listOf(String.class))
                                .orElseGet(List::of));
        try {
            return PluginPath.protocols(PluginPath.split(paths));
        } catch (BadInputException e) {
            throw new Refusal(paths, String.valueOf(e.getMessage()));
        }
    }

    /** Spring reports this kind with no stack trace. */
    private static final class Refusal extends InvalidConfigurationPropertyValueException implements ExitCodeGenerator {

        private static final long serialVersionUID = 1L;
        private static final int BAD_INPUT = 2;

        Refusal(String paths, String reason) {
            super(NAME, paths, reason);
        }

        @Override
        public int getExitCode() {
            return BAD_INPUT;
        }
    }
}
