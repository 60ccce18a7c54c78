package io.roadcast.transport;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.kafka.core.ConsumerFactory;
import org.springframework.kafka.core.KafkaAdmin;
import org.springframework.kafka.core.ProducerFactory;

/** A replica's way to Kafka, for all but its stages' input. What fails throws {@link KafkaException}. Thread-safe. */
public final class Broker implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(Broker.class);
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration POLL = Duration.ofMillis(200);

    private final Topics topics;
    private final ProducerFactory<String, byte[]> producers;
    private final ConsumerFactory<String, byte[]> consumers;
    private final Admin admin;
    private volatile boolean topicsExist;

    Broker(
            Topics topics,
            ProducerFactory<String, byte[]> producers,
            ConsumerFactory<String, byte[]> consumers,
            KafkaAdmin adminSettings) {
        this.topics = topics;
        this.producers = producers;
        this.consumers = consumers;
        admin = Admin.create(adminSettings.getConfigurationProperties());
    }

    public Topics topics() {
        return topics;
    }

    /** Creates the topics that are missing. Call it before the first use of one; after that it costs nothing. */
    public void ensureTopics() {
        if (topicsExist) {
            return;
        }
        Set<String> existing = await(admin.listTopics().names());
        List<NewTopic> missing = topics.all().stream()
                .filter(topic -> !existing.contains(topic.name()))
                .toList();
        for (Future<Void> creation : admin.createTopics(missing).values().values()) {
            try {
                await(creation);
            } catch (TopicExistsException e) {
                LOG.debug("Another replica was first: {}", e.getMessage());
            }
        }
        topicsExist = true;
    }

    /** How many partitions all topics that carry zones have. */
    public int partitions() {
        ensureTopics();
        return await(admin.describeTopics(topics.zoned()).allTopicNames()).values().stream()
                .mapToInt(topic -> topic.partitions().size())
                .min()
                .orElseThrow();
    }

    /** The replica's one producer, which is not to be closed. */
    Producer<String, byte[]> producer() {
        return producers.createProducer();
    }

    /** Writes a record and waits until it is safe. */
    public RecordMetadata write(TopicPartition partition, String key, byte[] value) {
        return await(producer().send(new ProducerRecord<>(partition.topic(), partition.partition(), key, value)));
    }

    /** Reads a partition from an offset, or from its first record if that is later, up to another or its present end. */
    public void read(
            TopicPartition partition,
            long fromOffset,
            long untilOffset,
            java.util.function.Consumer<ConsumerRecord<String, byte[]>> reader) {
        if (fromOffset >= untilOffset) {
            return;
        }
        Map<String, Object> config = new HashMap<>(consumers.getConfigurationProperties());
        config.remove(ConsumerConfig.GROUP_ID_CONFIG);
        config.remove(ConsumerConfig.CLIENT_ID_CONFIG);
        config.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 10);
        // A takeover makes two of these for each partition, and none lives long enough to be watched over JMX.
        config.put(ConsumerConfig.METRIC_REPORTER_CLASSES_CONFIG, List.of());
        try (Consumer<String, byte[]> consumer = new KafkaConsumer<>(config)) {
            List<TopicPartition> only = List.of(partition);
            consumer.assign(only);
            long end = Math.min(untilOffset, consumer.endOffsets(only, PATIENCE).getOrDefault(partition, 0L));
            consumer.seek(
                    partition,
                    Math.max(
                            fromOffset,
                            consumer.beginningOffsets(only, PATIENCE).getOrDefault(partition, 0L)));
            long deadlineNs = System.nanoTime() + PATIENCE.toNanos();
            while (consumer.position(partition, PATIENCE) < end) {
                for (ConsumerRecord<String, byte[]> record : consumer.poll(POLL)) {
                    reader.accept(record);
                    deadlineNs = System.nanoTime() + PATIENCE.toNanos();
                }
                if (System.nanoTime() - deadlineNs > 0) {
                    throw new KafkaException("no answer from Kafka while reading " + partition);
                }
            }
        }
    }

    /** A new member of a topic's own group, for the caller to close. */
    Consumer<String, byte[]> join(String topic) {
        ensureTopics();
        Consumer<String, byte[]> consumer = consumers.createConsumer(topic, topic, "");
        consumer.subscribe(List.of(topic));
        return consumer;
    }

    /** The offset that the partition's next record will have. */
    long endOffset(TopicPartition partition) {
        return await(admin.listOffsets(Map.of(partition, OffsetSpec.latest())).partitionResult(partition))
                .offset();
    }

    /** Deletes the records before these offsets, in the background. What one attempt misses, the next one deletes. */
    @SuppressWarnings("FutureReturnValueIgnored") // The callback has the answer.
    void trim(Map<TopicPartition, Long> offsets) {
        Map<TopicPartition, RecordsToDelete> records = new HashMap<>();
        offsets.forEach((partition, offset) -> records.put(partition, RecordsToDelete.beforeOffset(offset)));
        admin.deleteRecords(records).all().whenComplete((done, failure) -> {
            if (failure != null) {
                LOG.warn("Could not delete used records of {}: {}", offsets.keySet(), failure.toString());
            }
        });
    }

    static <T> T await(Future<T> answer) {
        try {
            return answer.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof KafkaException cause ? cause : new KafkaException(e.getCause());
        } catch (TimeoutException e) {
            throw new KafkaException("no answer from Kafka in " + PATIENCE.toSeconds() + " s", e);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    @Override
    public void close() {
        admin.close(Duration.ofSeconds(2));
    }
}
