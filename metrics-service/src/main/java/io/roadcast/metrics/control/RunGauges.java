package io.roadcast.metrics.control;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.roadcast.metrics.store.RunQueue;
import io.roadcast.metrics.store.Status;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.stereotype.Component;

/** The cluster's runs by status. Every replica reports the same counts, and a scrape never waits for the database. */
@Component
final class RunGauges {

    private final RunQueue queue;
    private final Map<Status, AtomicLong> counts = new EnumMap<>(Status.class);

    RunGauges(RunQueue queue, MeterRegistry registry) {
        this.queue = queue;
        for (Status status : Status.values()) {
            AtomicLong count = new AtomicLong();
            counts.put(status, count);
            Gauge.builder("roadcast.runs", count, AtomicLong::doubleValue)
                    .description("Runs in the database")
                    .tag("status", status.word())
                    .register(registry);
        }
    }

    void refresh() {
        counts.forEach((status, count) -> count.set(queue.count(status)));
    }
}
