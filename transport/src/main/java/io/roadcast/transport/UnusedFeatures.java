package io.roadcast.transport;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.AutoConfigurationImportFilter;
import org.springframework.boot.autoconfigure.AutoConfigurationMetadata;

/** Leaves out the parts of Spring Boot that no service uses, before their classes are even read. */
final class UnusedFeatures implements AutoConfigurationImportFilter {

    private static final Set<String> UNUSED = Set.of(
            "AopAutoConfiguration",
            "AuditAutoConfiguration",
            "AuditEventsEndpointAutoConfiguration",
            "DataSourceInitializationAutoConfiguration",
            "HttpExchangesEndpointAutoConfiguration",
            "Jackson2EndpointAutoConfiguration",
            "JndiDataSourceAutoConfiguration",
            // Kafka's own meters have a label for each partition and broker, and cost time on every record.
            "KafkaMetricsAutoConfiguration",
            "MessageSourceAutoConfiguration",
            "PersistenceExceptionTranslationAutoConfiguration",
            "SbomEndpointAutoConfiguration",
            "ScheduledTasksEndpointAutoConfiguration",
            "ScheduledTasksObservationAutoConfiguration",
            "ServletHttpExchangesAutoConfiguration",
            "TaskExecutorMetricsAutoConfiguration",
            "TaskSchedulingAutoConfiguration",
            "ValidationAutoConfiguration",
            "XADataSourceAutoConfiguration");

    @Override
    public boolean[] match(@Nullable String[] candidates, AutoConfigurationMetadata metadata) {
        boolean[] wanted = new boolean[candidates.length];
        for (int i = 0; i < candidates.length; i++) {
            String name = candidates[i];
            wanted[i] = name == null || !UNUSED.contains(name.substring(name.lastIndexOf('.') + 1));
        }
        return wanted;
    }
}
