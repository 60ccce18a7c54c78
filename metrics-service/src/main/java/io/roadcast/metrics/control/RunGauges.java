package io.roadcast.metrics.control;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.roadcast.metrics.store.RunQueue;
import io.roadcast.metrics.store.Status;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.stereotype.Component;

/** The cluster's runs by status. Every replica reports the same counts, and a scrape never waits for the database. */
@Component
final class RunGauges {

    private final RunQueue queue;
    private final Map<Status, AtomicLong> counts = new EnumMap<>(Status.class);

    /** By {@link System#nanoTime}, so that a stall goes on growing while the database is away. */
    private volatile OptionalLong stalledSinceNs = OptionalLong.empty();

    RunGauges(RunQueue queue, MeterRegistry registry) {
        this.queue = queue;
        Gauge.builder("roadcast.run.stall", this::stallSeconds)
                .description("The longest time since a running run last stored a step")
                .baseUnit("seconds")
                .register(registry);
        for (Status status : Status.values()) {
            AtomicLong count = new AtomicLong();
            counts.put(status, count);
            Gauge.builder("roadcast.runs", count, AtomicLong::doubleValue)
                    .description("Runs in the database")
                    .tag("status", status.word())
                    .register(registry);
        }
    }

    private double stallSeconds() {
        OptionalLong sinceNs = stalledSinceNs;
        return sinceNs.isPresent() ? Math.max(0, System.nanoTime() - sinceNs.getAsLong()) / 1e9 : 0;
    }

    void refresh() {
        stalledSinceNs = queue.longestStallSeconds()
                .map(seconds -> OptionalLong.of(System.nanoTime() - (long) (seconds * 1e9)))
                .orElseGet(OptionalLong::empty);
        counts.forEach((status, count) -> count.set(queue.count(status)));
    }
}
