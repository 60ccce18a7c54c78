package io.roadcast.metrics.live;

import io.roadcast.core.BadInputException;
import io.roadcast.metrics.store.ConflictException;
import io.roadcast.transport.Broker;
import io.roadcast.transport.PositionTopic;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Takes the reports that come by Kafka. It reads only while there is a live run. */
@Component
final class KafkaPositions {

    private static final Logger LOG = LoggerFactory.getLogger(KafkaPositions.class);

    private final PositionTopic topic;
    private final Clocks clocks;
    private final Positions positions;

    KafkaPositions(Broker broker, Clocks clocks, Positions positions) {
        topic = new PositionTopic(broker);
        this.clocks = clocks;
        this.positions = positions;
    }

    /** Says whether there is a live run. For one thread. */
    boolean poll() {
        if (clocks.pacedRuns().isEmpty()) {
            topic.close();
            return false;
        }
        topic.poll(records -> clocks.pacedRuns().forEach(run -> take(run, records)));
        return true;
    }

    private void take(UUID run, List<ConsumerRecord<String, byte[]>> records) {
        List<Report> reports = new ArrayList<>();
        long unreadable = 0;
        try {
            for (ConsumerRecord<String, byte[]> record : records) {
                if (isFor(run, record.key())) {
                    try {
                        reports.addAll(positions.parse(run, Objects.requireNonNullElse(record.value(), new byte[0])));
                    } catch (BadInputException e) {
                        if (unreadable++ == 0) {
                            LOG.warn(
                                    "Passing over record {} of {}: {}",
                                    record.offset(),
                                    record.topic(),
                                    e.getMessage());
                        }
                    }
                }
            }
            if (unreadable + reports.size() > 0) {
                positions.take(run, reports, unreadable);
            }
        } catch (ConflictException ended) {
            LOG.debug("Run {} takes no more positions", run, ended);
        }
    }

    /** A city's feed need not know which runs there are. */
    private static boolean isFor(UUID run, @Nullable String key) {
        return key == null || key.isEmpty() || key.strip().equalsIgnoreCase(run.toString());
    }
}
