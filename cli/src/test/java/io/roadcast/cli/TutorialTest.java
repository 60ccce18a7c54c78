package io.roadcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the tutorial has a reader type is what the build compiles and runs. */
class TutorialTest {

    private static final String PROTOCOL = "src/main/java/example/CounterFlooding.java";

    @ParameterizedTest
    @ValueSource(
            strings = {
                PROTOCOL,
                "src/main/resources/META-INF/services/io.roadcast.api.Protocol",
                "src/test/java/example/CounterFloodingTest.java",
                "compare.yaml"
            })
    void itShowsTheExamplesFileWhole(String file) throws IOException {
        String tutorial = Files.readString(Path.of(System.getProperty("roadcast.root"), "docs/plugins.md"));

        assertThat(tutorial.replaceAll("```\\w+", "```"))
                .contains("`" + file + "`:\n\n```\n" + Files.readString(ExamplePlugin.FOLDER.resolve(file)) + "```");
    }

    @Test
    void theProtocolHasUnder60Lines() throws IOException {
        assertThat(Files.readAllLines(ExamplePlugin.FOLDER.resolve(PROTOCOL))).hasSizeLessThan(60);
    }
}
