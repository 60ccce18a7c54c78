package io.roadcast.transport;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** Reads the topic to which users write real vehicles' positions. For one thread. */
public final class PositionTopic implements AutoCloseable {

    private static final Duration POLL = Duration.ofMillis(100);

    private final Broker broker;
    private @Nullable Consumer<String, byte[]> consumer;

    public PositionTopic(Broker broker) {
        this.broker = broker;
    }

    /** Joins the group if need be, and passes on what has come. If the reader throws, that comes again. */
    public void poll(java.util.function.Consumer<List<ConsumerRecord<String, byte[]>>> reader) {
        try {
            if (consumer == null) {
                consumer = broker.join(broker.topics().positions());
            }
            List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
            consumer.poll(POLL).forEach(records::add);
            if (!records.isEmpty()) {
                reader.accept(records);
                consumer.commitAsync();
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Leaves the group, until the next poll. */
    @Override
    public void close() {
        Consumer<String, byte[]> member = consumer;
        consumer = null;
        if (member != null) {
            member.close();
        }
    }
}
