package io.roadcast.core.input.scenario;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.roadcast.api.Agent;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import io.roadcast.core.BadInputException;
import io.roadcast.core.scenario.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A reader with three small protocols, and short ways to call it. */
final class Samples {

    static final Path FOLDER = Path.of("/studies/city").toAbsolutePath();
    static final Parameter<Long> PERIOD = Parameter.duration("period", "").byDefault("2.52 s");
    static final Parameter<Long> TIMEOUT =
            Parameter.duration("timeout", "").byDefault("2 × period", settings -> 2 * settings.get(PERIOD));
    static final List<Protocol> PROTOCOLS = List.of(
            new Sample("broadcast-chain", "", List.of(PERIOD)),
            new Sample("imp-ack", "", List.of(PERIOD, TIMEOUT)),
            new Sample("no-ack", "", List.of(PERIOD)));
    static final ScenarioReader READER = new ScenarioReader(PROTOCOLS);

    private record Sample(String name, String description, List<Parameter<?>> parameters) implements Protocol {
        @Override
        public Supplier<Agent> configure(Settings settings) {
            if (parameters.contains(TIMEOUT) && settings.get(TIMEOUT) < settings.get(PERIOD)) {
                throw new IllegalArgumentException("timeout must not be shorter than period");
            }
            return () -> {
                throw new AssertionError("reading a scenario makes no agent");
            };
        }
    }

    private Samples() {}

    static Scenario parse(String text, String... sets) {
        return READER.parse(text, FOLDER, "city.yaml", Overrides.of(sets), warning -> {});
    }

    static List<String> warnings(String text, String... sets) {
        List<String> warnings = new ArrayList<>();
        READER.parse(text, FOLDER, "city.yaml", Overrides.of(sets), warnings::add);
        return warnings;
    }

    /** The message with which the scenario is refused. */
    static String refusal(String text, String... sets) {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, () -> parse(text, sets));
        return refusal == null ? "accepted" : refusal.getMessage();
    }
}
