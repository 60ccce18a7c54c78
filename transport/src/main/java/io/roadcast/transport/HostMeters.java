package io.roadcast.transport;

import static io.roadcast.core.message.Counter.FRAMES_RECEIVED;
import static io.roadcast.core.message.Counter.FRAMES_SENT;
import static io.roadcast.core.message.Counter.VEHICLE_UPDATES;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.roadcast.core.message.GroundTruth;
import io.roadcast.core.message.Motions;
import io.roadcast.core.message.Payload;
import io.roadcast.core.message.Perception;
import io.roadcast.core.message.Tally;
import io.roadcast.core.message.WarningsHeard;
import io.roadcast.core.message.ZoneReport;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.stage.Envelope;
import io.roadcast.core.stage.Service;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;

/** A replica's meters. None has a run or a zone as a label, so their number never grows. Replayed work counts again. */
final class HostMeters {

    private static final Duration[] LATENCY_BUCKETS = LongStream.of(1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final AtomicLong stages = new AtomicLong();
    private final AtomicLong vehicles = new AtomicLong();
    private final Counter simulatedSeconds;
    private final Counter wallSeconds;
    private final Counter framesSent;
    private final Counter framesReceived;
    private final Counter repeats;
    private final Counter unreadable;
    private final Counter receivedBytes;
    private final Timer windowLatency;
    private final Timer windowWork;
    private final Timer checkpointTime;
    private final DistributionSummary checkpointBytes;

    HostMeters(MeterRegistry registry) {
        Gauge.builder("roadcast.stages", stages::get)
                .description("Stages hosted here")
                .register(registry);
        Gauge.builder("roadcast.vehicles", vehicles::get)
                .description("Vehicles in their zones")
                .register(registry);
        simulatedSeconds = counter(
                registry, "roadcast.simulated.seconds", "Simulated time, each zone counting for its share of its run");
        wallSeconds = counter(
                registry, "roadcast.wall.seconds", "The time on the clock that it took, shared in the same way");
        framesSent = counter(registry, "roadcast.frames.sent", "Broadcasts");
        framesReceived = counter(registry, "roadcast.frames.received", "Receptions");
        repeats = counter(registry, "roadcast.envelopes.repeated", "Envelopes dropped because they had come before");
        unreadable = counter(registry, "roadcast.records.unreadable", "Input records that could not be read");
        receivedBytes = counter(registry, "roadcast.received.bytes", "Input records that are read");
        windowLatency = Timer.builder("roadcast.window.latency")
                .description("Time from the end of a stage's interval to the end of its next")
                .serviceLevelObjectives(LATENCY_BUCKETS)
                .register(registry);
        windowWork = Timer.builder("roadcast.window.work")
                .description("The part of that time spent computing")
                .register(registry);
        checkpointTime = Timer.builder("roadcast.checkpoint")
                .description("Time to save one partition")
                .register(registry);
        checkpointBytes = DistributionSummary.builder("roadcast.checkpoint.size")
                .description("Size of one partition's checkpoint")
                .baseUnit("bytes")
                .register(registry);
    }

    private static Counter counter(MeterRegistry registry, String name, String description) {
        return Counter.builder(name).description(description).register(registry);
    }

    void droppedRepeat() {
        repeats.increment();
    }

    void received(int bytes) {
        receivedBytes.increment(bytes);
    }

    void unreadableRecord() {
        unreadable.increment();
    }

    void checkpointed(long durationNs, int bytes) {
        checkpointTime.record(durationNs, TimeUnit.NANOSECONDS);
        checkpointBytes.record(bytes);
    }

    StageMeter forStage(RunPlan plan, Service service) {
        stages.incrementAndGet();
        return new StageMeter(plan, service);
    }

    /** Reads one stage's progress off the messages that pass. */
    final class StageMeter implements AutoCloseable {
        private final double zoneShare;
        private final double secondsPerInterval;
        private long lastAdvancedNs = System.nanoTime();
        private long vehiclesNow;

        private StageMeter(RunPlan plan, Service service) {
            zoneShare = 1.0 / plan.zoning().count();
            secondsPerInterval =
                    plan.scenario().durationUs() / 1e6 / plan.wiring().intervalCount(service);
        }

        void received(Payload payload) {
            if (payload instanceof Motions motions) {
                setVehicles(motions.size());
            } else if (payload instanceof Perception perception) {
                setVehicles(perception.motions().size());
            }
        }

        void advanced(long startedNs, long endedNs, List<Envelope> output) {
            simulatedSeconds.increment(secondsPerInterval * zoneShare);
            wallSeconds.increment((endedNs - lastAdvancedNs) / 1e9 * zoneShare);
            windowLatency.record(endedNs - lastAdvancedNs, TimeUnit.NANOSECONDS);
            windowWork.record(endedNs - startedNs, TimeUnit.NANOSECONDS);
            lastAdvancedNs = endedNs;
            output.forEach(envelope -> sent(envelope.payload()));
        }

        private void sent(Payload payload) {
            if (payload instanceof GroundTruth truth) {
                setVehicles(truth.tally().get(VEHICLE_UPDATES));
            } else if (payload instanceof ZoneReport report) {
                setVehicles(report.tally().get(VEHICLE_UPDATES));
                countFrames(report.tally());
            } else if (payload instanceof WarningsHeard heard) {
                countFrames(heard.tally());
            } else if (payload instanceof Tally tally) {
                countFrames(tally);
            }
        }

        private void countFrames(Tally tally) {
            framesSent.increment((double) tally.get(FRAMES_SENT));
            framesReceived.increment((double) tally.get(FRAMES_RECEIVED));
        }

        private void setVehicles(long count) {
            vehicles.addAndGet(count - vehiclesNow);
            vehiclesNow = count;
        }

        @Override
        public void close() {
            setVehicles(0);
            stages.decrementAndGet();
        }
    }
}
