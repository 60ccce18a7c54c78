package io.roadcast.protocol.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.api.Agent;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import io.roadcast.core.BadInputException;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ProtocolsTest {

    private record Called(String name, String description, List<Parameter<?>> parameters) implements Protocol {
        Called(String name) {
            this(name, "", List.of());
        }

        @Override
        public Supplier<Agent> configure(Settings settings) {
            throw new AssertionError("finding a protocol does not configure it");
        }
    }

    @Test
    void protocolsAreSortedByName() {
        assertThat(Protocols.sortedByName(List.of(new Called("wam"), new Called("bipp"), new Called("no-ack"))))
                .extracting(Protocol::name)
                .containsExactly("bipp", "no-ack", "wam");
    }

    @Test
    void namesThatAScenarioCannotTellApartAreRefused() {
        assertThatThrownBy(() -> Protocols.sortedByName(List.of(new Called("no-ack"), new Called("NoAck"))))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("two protocols are called NoAck");
    }
}
