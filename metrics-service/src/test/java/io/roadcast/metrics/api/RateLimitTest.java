package io.roadcast.metrics.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateLimitTest {

    private static final long SECOND_NS = 1_000_000_000;

    private final RateLimit limit = new RateLimit(5);

    @Test
    void aBurstOfTwoSecondsPassesAndThenOnlyTheRate() {
        assertThat(allowed("one", 0)).isEqualTo(10);
        assertThat(allowed("one", SECOND_NS)).isEqualTo(5);
        assertThat(allowed("one", 100 * SECOND_NS)).isEqualTo(10);
    }

    @Test
    void oneClientsFloodLeavesAnotherAlone() {
        allowed("one", 0);

        assertThat(allowed("other", 0)).isEqualTo(10);
    }

    private long allowed(String client, long atNs) {
        return IntStream.range(0, 100)
                .filter(request -> limit.allows(client, atNs))
                .count();
    }
}
