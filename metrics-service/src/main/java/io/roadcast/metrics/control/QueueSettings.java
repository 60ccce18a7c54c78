package io.roadcast.metrics.control;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How much work the cluster takes on. Give all replicas the same values.
 *
 * @param maxRunningRuns the rest wait in the queue; 0 starts none
 * @param maxQueuedRuns beyond which a submission is refused
 * @param maxLoads how many submissions this replica checks at a time, each with its map in memory
 */
@ConfigurationProperties("roadcast")
public record QueueSettings(
        @DefaultValue("4") int maxRunningRuns,
        @DefaultValue("1000") int maxQueuedRuns,
        @DefaultValue("2") int maxLoads) {

    public QueueSettings {
        if (maxRunningRuns < 0 || maxQueuedRuns < 1 || maxLoads < 1) {
            throw new IllegalArgumentException(
                    "roadcast.max-running-runs must be 0 or more, and roadcast.max-queued-runs and roadcast.max-loads 1 or more");
        }
    }
}
