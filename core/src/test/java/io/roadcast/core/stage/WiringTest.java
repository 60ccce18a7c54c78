package io.roadcast.core.stage;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.core.road.GeneratedRoads;
import io.roadcast.core.scenario.MapSpec;
import io.roadcast.core.space.Zoning;
import io.roadcast.core.stage.Wiring.Feed;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WiringTest {

    private static final Zoning ZONING =
            new Zoning(GeneratedRoads.highway(new MapSpec.Highway(4000, 1, true)), List.of(), 4, 100);

    @ParameterizedTest
    @CsvSource({"1000, 100, 20", "1001, 100, 37", "950, 100, 100", "730, 100, 250", "1, 100, 20", "400, 100, 99"})
    void everyEnvelopeThatIsSentIsAwaitedOnceAndNoOther(long durationUs, long stepUs, long latencyUs) {
        Wiring wiring = new Wiring(new Timeline(durationUs, stepUs, latencyUs), ZONING, 1000);
        List<String> sent = new ArrayList<>();
        List<String> awaited = new ArrayList<>();
        for (int zone = 0; zone < ZONING.count(); zone++) {
            for (Service service : Service.values()) {
                Address stage = new Address(service, zone);
                for (long interval = 0; interval < wiring.intervalCount(service); interval++) {
                    Feed own = new Feed(stage, interval);
                    wiring.readers(stage, interval).stream()
                            .filter(reader -> !reader.equals(Address.RESULTS))
                            .forEach(reader -> sent.add(own + " to " + reader));
                    wiring.feeds(stage, interval).forEach(feed -> awaited.add(feed + " to " + stage));
                }
            }
        }

        assertThat(sent).isNotEmpty().doesNotHaveDuplicates();
        assertThat(awaited.stream().sorted().toList())
                .isEqualTo(sent.stream().sorted().toList());
    }

    @ParameterizedTest
    @CsvSource({"1000, 100, 20", "1001, 100, 37", "950, 100, 100", "730, 100, 250", "1, 100, 20"})
    void windowsCoverTheRunAndNoneOutlastsTheLatencyOrItsStep(long durationUs, long stepUs, long latencyUs) {
        Timeline timeline = new Timeline(durationUs, stepUs, latencyUs);
        long startUs = 0;
        for (long window = 0; window < timeline.windows(); window++) {
            long endUs = timeline.windowEndUs(window);
            assertThat(endUs - startUs).isBetween(1L, latencyUs);
            assertThat(timeline.stepOf(window)).isEqualTo(startUs / stepUs).isEqualTo((endUs - 1) / stepUs);
            assertThat(timeline.opensStep(window)).isEqualTo(startUs % stepUs == 0);
            assertThat(timeline.closesStep(window)).isEqualTo(endUs % stepUs == 0 || endUs == durationUs);
            startUs = endUs;
        }
        assertThat(startUs).isEqualTo(durationUs);
    }
}
