package io.roadcast.cli.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.core.message.Counter;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.protocol.runtime.Protocols;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundsOnAirTest {

    @ParameterizedTest
    @ValueSource(strings = {"continuous", "bipp", "simple-bipp", "ivg"})
    void vehiclesThatShareARoundDoNotAllSendAtOnce(String protocol) {
        RunResult result = Experiment.of(Protocols.named(Protocols.installed(), protocol), """
                        duration: 8 s
                        map: {highway: {length: 1 km, lanes: 1}}
                        radio: {model: 80211p, range: 200 m, latency: 10 ms}
                        hazards: [{kind: regional, at: [500, 0]}]""")
                .run();

        long lost = result.count(Counter.LOST_WHILE_SENDING) + result.count(Counter.LOST_TO_INTERFERENCE);
        assertThat(result.count(Counter.IN_RANGE_RECEIVED)).isGreaterThan(Math.max(100, 10 * lost));
    }
}
