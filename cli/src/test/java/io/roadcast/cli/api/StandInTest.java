package io.roadcast.cli.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.roadcast.api.Agent;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import io.roadcast.core.BadInputException;
import io.roadcast.core.input.scenario.Overrides;
import io.roadcast.core.input.scenario.ScenarioReader;
import io.roadcast.core.input.scenario.ScenarioWriter;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.scenario.TrafficSpec;
import io.roadcast.protocol.runtime.Protocols;
import io.roadcast.transport.ProtocolInfo;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StandInTest {

    private enum Defer {
        RANDOM,
        BY_DISTANCE
    }

    private record PlugIn(String name, String description, List<Parameter<?>> parameters) implements Protocol {
        @Override
        public Supplier<Agent> configure(Settings settings) {
            return () -> new Agent() {};
        }
    }

    private static final Protocol PLUG_IN = new PlugIn(
            "plug-in",
            "Has parameters of unusual kinds.",
            List.of(
                    Parameter.choice("defer", Defer.class, "A choice.").byDefault("random"),
                    Parameter.size("payload", "A range.").between("1 B", "2 KB"),
                    Parameter.of("speeds", TrafficSpec.SPEED.type(), "A type of its own.")
                            .byDefault("[1 m/s, 2 m/s]")));

    static List<Protocol> protocols() {
        return Stream.concat(Protocols.installed().stream(), Stream.of(PLUG_IN)).toList();
    }

    @ParameterizedTest
    @MethodSource("protocols")
    void aScenarioOfDefaultsMeansTheSameAfterPassingThroughTheStandIn(Protocol real) {
        assertSameMeaning(real, "protocol: " + real.name());
    }

    @Test
    void givenValuesOfEveryKindMeanTheSameAfterPassingThroughTheStandIn() {
        assertSameMeaning(
                PLUG_IN, "protocol: {name: plug-in, defer: By Distance, payload: 1KB, speeds: [30 mph, 80km/h]}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"defer: randon", "payload: 3 KB", "payload: 3 s", "paylod: 1 B"})
    void theStandInRefusesABadValueInTheWordsOfTheRealProtocol(String setting) {
        String scenario = "protocol: {name: plug-in, " + setting + "}";
        Throwable real = catchThrowable(() -> read(PLUG_IN, scenario));

        assertThatThrownBy(() -> read(standIn(PLUG_IN), scenario))
                .isInstanceOf(BadInputException.class)
                .hasMessage(real.getMessage());
    }

    private static void assertSameMeaning(Protocol real, String scenario) {
        String stored = ScenarioWriter.toYaml(read(standIn(real), scenario), Path.of(""));

        assertThat(read(real, stored)).isEqualTo(read(real, scenario));
    }

    private static Protocol standIn(Protocol real) {
        return Api.JSON
                .readValue(Api.JSON.writeValueAsString(ProtocolInfo.of(real)), ProtocolInfo.class)
                .standIn();
    }

    private static Scenario read(Protocol protocol, String scenario) {
        return new ScenarioReader(List.of(protocol))
                .parse(scenario, Path.of(""), "test", Overrides.NONE, warning -> {});
    }
}
