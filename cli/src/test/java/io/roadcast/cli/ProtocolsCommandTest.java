package io.roadcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.api.Agent;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ProtocolsCommandTest {

    private record Listed(String name, String description, List<Parameter<?>> parameters) implements Protocol {
        @Override
        public Supplier<Agent> configure(Settings settings) {
            throw new AssertionError("listing a protocol does not configure it");
        }
    }

    @Test
    void theListHasEachParameterWithItsDefaultHelpAndLimits() {
        Parameter<Long> period = Parameter.duration("period", "Time between warnings.")
                .byDefault("2.52 s")
                .between("1 ms", "1 h");

        String list = ProtocolsCommand.describe(List.of(
                new Listed("echo", "Repeats warnings.", List.of(period)),
                new Listed("quiet", "Sends nothing.", List.of())));

        assertThat(list).isEqualTo("""
                echo
                  Repeats warnings.
                  period: 2.52 s
                      Time between warnings.
                      Takes a time such as 2.5 s; 1 ms to 1 h.

                quiet
                  Sends nothing.
                """);
    }
}
