package io.roadcast.cli.cluster;

import io.roadcast.core.stage.Service;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;

/** A look from outside at the four services' input topics. */
final class InputTopics implements AutoCloseable {

    static final int PARTITIONS = 8;

    private final Admin admin;
    private final String prefix;

    InputTopics(String bootstrapServers, String prefix) {
        admin = Admin.create(Map.of(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, bootstrapServers));
        this.prefix = prefix;
    }

    Map<TopicPartition, Long> ends() throws ExecutionException, InterruptedException {
        return offsets(OffsetSpec.latest());
    }

    /** Whether all records before these offsets are gone. Only a checkpoint lets a replica delete one. */
    boolean areTrimmedTo(Map<TopicPartition, Long> marks) throws ExecutionException, InterruptedException {
        return offsets(OffsetSpec.earliest()).entrySet().stream()
                .allMatch(first -> first.getValue() >= marks.get(first.getKey()));
    }

    boolean areEmpty() throws ExecutionException, InterruptedException {
        return offsets(OffsetSpec.earliest()).equals(ends());
    }

    private Map<TopicPartition, Long> offsets(OffsetSpec which) throws ExecutionException, InterruptedException {
        Map<TopicPartition, OffsetSpec> wanted = new HashMap<>();
        for (Service service : Service.values()) {
            for (int partition = 0; partition < PARTITIONS; partition++) {
                wanted.put(
                        new TopicPartition(prefix + "." + service.name().toLowerCase(Locale.ROOT), partition), which);
            }
        }
        Map<TopicPartition, Long> offsets = new HashMap<>();
        admin.listOffsets(wanted).all().get().forEach((partition, found) -> offsets.put(partition, found.offset()));
        return offsets;
    }

    @Override
    public void close() {
        admin.close();
    }
}
