package io.roadcast.transport;

import io.roadcast.core.live.Cue;
import io.roadcast.core.stage.Service;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;

/**
 * Starts and ends runs. The orders travel in the same partitions as the envelopes, so a replay meets them again in the
 * same place. Its methods return once Kafka has the orders, and may be repeated by any replica at any time.
 */
public final class RunControl {

    private final Broker broker;

    RunControl(Broker broker) {
        this.broker = broker;
    }

    /** Has no effect on a run that is already open, or has been closed. */
    public void open(RunOrder order) {
        broker.ensureTopics();
        send(
                List.of(Service.values()),
                partitionsOf(order.key(), order.zones(), order.partitions()),
                order.key(),
                new Instruction.Open(order));
    }

    /** Lets the vehicles of a run go on. It must be open, since their envelopes would otherwise be dropped. */
    public void cue(long run, int zones, int partitions, Cue cue) {
        int[] own = partitionsOf(run, zones, partitions);
        if (!cue.hazards().isEmpty()) {
            // First, so that it is ahead of all that vehicles send of these hazards.
            send(List.of(Service.PROTOCOL), own, run, new Instruction.Go(new Cue(0, 0, cue.hazards(), List.of())));
        }
        send(List.of(Service.VEHICLE), own, run, new Instruction.Go(cue));
    }

    private static int[] partitionsOf(long run, int zones, int partitions) {
        return IntStream.range(0, zones)
                .map(zone -> RunOrder.partitionOf(run, zones, partitions, zone))
                .distinct()
                .toArray();
    }

    /** Stops a run's work, finished or not, and frees all that it holds in the replicas and on their topics. */
    public void close(long run) {
        send(
                List.of(Service.values()),
                IntStream.range(0, broker.partitions()).toArray(),
                run,
                new Instruction.Close());
    }

    private void send(List<Service> services, int[] partitions, long run, Instruction instruction) {
        List<Future<RecordMetadata>> acknowledgements = new ArrayList<>();
        for (Service service : services) {
            for (int number : partitions) {
                TopicPartition partition = new TopicPartition(broker.topics().input(service), number);
                instruction
                        .toRecords(partition, new RecordKey(run, RecordKey.ALL_ZONES))
                        .forEach(
                                record -> acknowledgements.add(broker.producer().send(record)));
            }
        }
        acknowledgements.forEach(Broker::await);
    }
}
