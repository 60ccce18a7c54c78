package io.roadcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.cli.ExamplePlugin;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins in the packaged programs. {@link FaultsIT} runs one in the services' own jars. */
class PluginsIT {

    @Test
    void theProgramHasTheExampleOnlyIfItIsNamed() throws Exception {
        String paths = ExamplePlugin.JAR + File.pathSeparator + ExamplePlugin.JAR.getParent();

        assertThat(outputOf(Map.of(), "protocols")).contains("flooding").doesNotContain(ExamplePlugin.NAME);
        assertThat(outputOf(Map.of("ROADCAST_PLUGINS", paths), "protocols")).containsOnlyOnce(ExamplePlugin.NAME);
    }

    @Test
    void theClassPathHasTheApiAloneOrTheTestKitToo() throws Exception {
        assertThat(Path.of(outputOf(Map.of(), "classpath").strip()))
                .isRegularFile()
                .satisfies(jar -> assertThat(jar.getFileName().toString()).startsWith("protocol-api"));
        assertThat(outputOf(Map.of(), "classpath", "--test-kit")).contains("protocol-api", "protocol-testkit", "asm");
    }

    @Test
    void protocolServiceDoesNotStartWithAPluginThatItCannotLoad(@TempDir Path folder) throws Exception {
        Path missing = folder.resolve("missing.jar");
        List<String> arguments =
                Infrastructure.shared().newInstallation().arguments("--server.port=0", "--roadcast.plugins=" + missing);
        try (TestProcess service = TestProcess.service("protocol-service", arguments)) {
            assertThat(service.awaitExit()).isEqualTo(2);
            assertThat(service.out() + service.err())
                    .contains("plug-in " + missing + ": there is no such file or folder")
                    .doesNotContain("\tat ");
        }
    }

    private static String outputOf(Map<String, String> environment, String... arguments) throws Exception {
        try (TestProcess command = TestProcess.roadcast(environment, arguments)) {
            assertThat(command.awaitExit()).as(command.err()).isZero();
            return command.out();
        }
    }
}
