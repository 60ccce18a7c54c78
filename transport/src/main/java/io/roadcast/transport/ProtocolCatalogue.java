package io.roadcast.transport;

import io.roadcast.api.Protocol;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.json.JsonMapper;

/** The protocols that protocol-service has, as one JSON record. The replica that started last has the last word. */
public final class ProtocolCatalogue {

    private static final Logger LOG = LoggerFactory.getLogger(ProtocolCatalogue.class);
    private static final String KEY = "catalogue";
    private static final JsonMapper JSON = new JsonMapper();

    private final Broker broker;
    private final TopicPartition partition;
    private long nextOffset;
    private @Nullable List<ProtocolInfo> latest;

    public ProtocolCatalogue(Broker broker) {
        this.broker = broker;
        partition = new TopicPartition(broker.topics().protocols(), 0);
    }

    public void publish(List<Protocol> protocols) {
        broker.ensureTopics();
        broker.write(
                partition,
                KEY,
                JSON.writeValueAsBytes(protocols.stream().map(ProtocolInfo::of).toList()));
    }

    /** Asks Kafka for the newest catalogue; empty if none has been published. */
    public synchronized Optional<List<ProtocolInfo>> read() {
        broker.ensureTopics();
        long endOffset = broker.endOffset(partition);
        if (endOffset > nextOffset) {
            broker.read(partition, nextOffset, endOffset, record -> {
                try {
                    latest = List.of(JSON.readValue(record.value(), ProtocolInfo[].class));
                } catch (RuntimeException e) {
                    LOG.warn("Passing over record {} of {}: {}", record.offset(), partition, e.toString());
                }
            });
            nextOffset = endOffset;
        }
        return Optional.ofNullable(latest);
    }
}
