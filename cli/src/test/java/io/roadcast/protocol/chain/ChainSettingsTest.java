package io.roadcast.protocol.chain;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.core.BadInputException;
import io.roadcast.protocol.common.Scene;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChainSettingsTest {

    @ParameterizedTest
    @CsvSource({
        "leastGap=80%, leastGap must be below preferredGap",
        "disconnectAfter=1s, disconnectAfter must be longer than period",
        "maxDefer=1s, maxDefer must be shorter than period"
    })
    void valuesUnderWhichNoChainCanLastAreRefused(String assignment, String reason) {
        Scene scene = new Scene("broadcast-chain").set("protocol." + assignment);
        scene.hazardAt(0);

        assertThatThrownBy(() -> scene.run(1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }
}
