package io.roadcast.transport;

import io.roadcast.core.stage.Service;
import io.roadcast.core.wire.WireFormatException;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A service's checkpoints. Every whole one is true, whoever wrote it, because a partition's state follows from its
 * records alone. So the best is simply the one that got farthest, even if a deposed replica wrote another after it.
 */
final class CheckpointLog {

    private static final Logger LOG = LoggerFactory.getLogger(CheckpointLog.class);
    private static final int FORMAT_VERSION = 1;

    /** A partition's state before the input record at an offset. */
    record Checkpoint(long nextOffset, byte[] content) {}

    private final Broker broker;
    private final String topic;

    CheckpointLog(Broker broker, Service service) {
        this.broker = broker;
        topic = broker.topics().checkpoints(service);
    }

    TopicPartition partition(int number) {
        return new TopicPartition(topic, number);
    }

    /** Writes a checkpoint, waits until it is safe, and returns the offset at which it begins. */
    long write(int partition, Checkpoint checkpoint) {
        byte[] bytes = WireWriter.bytesOf(out -> {
            out.writeInt(FORMAT_VERSION);
            out.writeLong(checkpoint.nextOffset());
            out.writeBytes(checkpoint.content());
        });
        List<Future<RecordMetadata>> parts = new ArrayList<>();
        for (byte[] value : Fragment.split(bytes)) {
            parts.add(broker.producer().send(new ProducerRecord<>(topic, partition, null, value)));
        }
        return parts.stream()
                .map(Broker::await)
                .mapToLong(RecordMetadata::offset)
                .min()
                .orElseThrow();
    }

    Optional<Checkpoint> farthest(int partition) {
        Reassembly parts = new Reassembly();
        AtomicReference<@Nullable Checkpoint> best = new AtomicReference<>();
        broker.read(partition(partition), 0, Long.MAX_VALUE, record -> {
            try {
                byte[] value = record.value() == null ? new byte[0] : record.value();
                parts.add(WireReader.parse(value, Fragment::read))
                        .map(CheckpointLog::parse)
                        .ifPresent(found -> {
                            Checkpoint sofar = best.get();
                            best.set(sofar == null || found.nextOffset() >= sofar.nextOffset() ? found : sofar);
                        });
            } catch (WireFormatException e) {
                LOG.warn("Passing over record {} of {}: {}", record.offset(), partition(partition), e.getMessage());
            }
        });
        return Optional.ofNullable(best.get());
    }

    private static Checkpoint parse(byte[] bytes) {
        return WireReader.parse(bytes, in -> {
            in.expectVersion("a checkpoint", FORMAT_VERSION);
            return new Checkpoint(in.readLong(), in.readBytes());
        });
    }
}
