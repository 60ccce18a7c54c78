package io.roadcast.protocol.common;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.core.input.scenario.ParameterTables;
import io.roadcast.protocol.runtime.Protocols;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolManualsTest {

    @ParameterizedTest
    @ValueSource(strings = {"broadcast-chain", "imp-ack", "no-ack", "bipp", "simple-bipp", "continuous", "ivg", "wam"})
    void theTableOfParametersMatchesTheDeclarations(String name) throws IOException {
        assertTableMatches(name, name);
    }

    @ParameterizedTest
    @CsvSource({
        "farthest-spanning-relay, farthest-spanning-relay",
        "flooding, baselines",
        "cbf, baselines",
        "beacon, baselines"
    })
    void soDoTheTablesOfTheRelayAndTheBaselines(String name, String pageName) throws IOException {
        assertTableMatches(name, pageName);
    }

    private static void assertTableMatches(String name, String pageName) throws IOException {
        Path file = Path.of(System.getProperty("roadcast.root"), "docs", "protocols", pageName + ".md");
        String page = ParameterTables.fill(
                Files.readString(file),
                name,
                Protocols.named(Protocols.installed(), name).parameters());
        if (Boolean.getBoolean("roadcast.updateDocs")) {
            Files.writeString(file, page);
        }

        assertThat(Files.readString(file))
                .as("To regenerate the table, run: mvn test -pl cli -am -Droadcast.updateDocs=true")
                .isEqualTo(page);
    }
}
