package io.roadcast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.core.input.RunLoader;
import io.roadcast.core.input.scenario.Overrides;
import io.roadcast.core.input.scenario.ScenarioReader;
import io.roadcast.core.input.sumo.SumoArchive;
import io.roadcast.core.plan.Recording;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.protocol.runtime.Protocols;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SumoInputTest {

    @TempDir
    Path folder;

    private Path out;

    @BeforeEach
    void writeStreet() throws IOException {
        SumoStreet.write(folder, 1);
        out = folder.resolve("out");
    }

    private Path scenario(String yaml) throws IOException {
        return Files.writeString(folder.resolve("run.yaml"), yaml);
    }

    @ParameterizedTest
    @ValueSource(strings = {"free", "idm"})
    void aNetworkIsAMap(String model) throws IOException {
        Path file =
                scenario("{duration: 1 s, map: {file: street.net.xml}, traffic: {vehicles: 3, model: " + model + "}}");

        assertThat(Invocation.summaryOf(file, out).path("vehicles").asInt()).isGreaterThanOrEqualTo(3);
    }

    @Test
    void aTraceInDegreesLandsOnAGeoReferencedNetworkAndIsRefusedOnAnother() throws IOException {
        Files.writeString(folder.resolve("gps.csv"), "time,id,lat,lon\n0,a,49,11.002\n1,a,49,11.002\n");
        Path file = scenario("{duration: 1 s, map: {file: street.net.xml}, traffic: {trace: gps.csv}}");

        Invocation.summaryOf(file, out, "--record", "positions");
        Files.writeString(folder.resolve("street.net.xml"), SumoStreet.NETWORK.replaceFirst("<location.*", ""));
        Invocation refused = Invocation.run(file, folder.resolve("other"));

        // netconvert puts this place at 146.28, 3.86.
        String[] row = Files.readAllLines(out.resolve("positions.csv")).get(1).split(",", -1);
        assertThat(Double.parseDouble(row[2])).isCloseTo(146.28, within(0.02));
        assertThat(Double.parseDouble(row[3])).isCloseTo(3.86, within(0.02));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("not geo-referenced");
    }

    @Test
    void aSweepNoticesAChangedRouteFile() throws IOException {
        Path file = scenario("{duration: 5 s, traffic: {sumo: street.sumocfg}, sweep: {seeds: 1}}");
        assertThat(Invocation.sweep(file, out).status()).isZero();
        SumoStreet.write(folder, 2);

        assertThat(Invocation.sweep(file, out).status()).isZero();

        assertThat(Files.readAllLines(out.resolve("sweep.csv"))).anyMatch(row -> row.startsWith("vehicles,2,"));
    }

    @Test
    void theLoaderOfAServerTakesTheArchiveAndNotTheConfiguration() throws IOException {
        SumoArchive.pack(folder.resolve("street.sumocfg"), Files.newOutputStream(folder.resolve("upload")));

        assertThat(RunLoader.forUploads()
                        .plan(parse("upload"), Recording.NOTHING, warning -> {})
                        .network()
                        .roadLengthM())
                .isEqualTo(600);
        assertThatThrownBy(() -> RunLoader.forUploads().plan(parse("street.sumocfg"), Recording.NOTHING, warning -> {}))
                .hasMessageContaining("as one zip archive");
    }

    private Scenario parse(String sumo) {
        return new ScenarioReader(Protocols.installed())
                .parse("traffic: {sumo: " + sumo + "}", folder, "run.yaml", Overrides.NONE, warning -> {});
    }
}
