package io.roadcast.transport;

import java.util.List;

/** Stores what comes of runs. Metrics-service has one bean of this type, and several threads may call it. */
@FunctionalInterface
public interface NewsSink {

    /**
     * Returns once the news is durable. It must ignore what it has seen before, and runs that it does not know. If it
     * throws, it is given the same news again until it succeeds, and meanwhile the runs wait. So a fault that lies in
     * one run's news is for the sink to record against that run, not to throw.
     */
    void store(List<RunNews> news);
}
