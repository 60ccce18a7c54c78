package io.roadcast.metrics.report;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.roadcast.core.message.Histogram;

/** One of the {@code distributions} in {@code summary.json}. */
@JsonPropertyOrder(alphabetic = false)
public record Spread(long count, double mean, long p50, long p90, long p99, long max) {

    static Spread of(Histogram values) {
        return new Spread(
                values.count(),
                values.mean(),
                values.percentile(50),
                values.percentile(90),
                values.percentile(99),
                values.max());
    }
}
