package io.roadcast.metrics.app;

import io.roadcast.core.stage.Service;
import io.roadcast.metrics.api.ApiSettings;
import io.roadcast.metrics.control.QueueSettings;
import io.roadcast.metrics.model.MetricsStages;
import io.roadcast.transport.HostedService;
import io.roadcast.transport.ServiceApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** Hosts metrics stages on Kafka, keeps their results in PostgreSQL, and serves the REST API. */
@SpringBootApplication(proxyBeanMethods = false, scanBasePackages = "io.roadcast.metrics")
@EnableConfigurationProperties({ApiSettings.class, QueueSettings.class})
public class MetricsApplication {

    private static final String[] DEFAULTS = {
        "spring.datasource.url=jdbc:postgresql://127.0.0.1:5432/roadcast",
        "spring.datasource.username=roadcast",
        // A database that is away gets a quick 503, and one that has come back is soon in use again.
        "spring.datasource.hikari.connection-timeout=4000",
        "spring.datasource.hikari.validation-timeout=2000",
        "spring.datasource.hikari.maximum-pool-size=16",
        "spring.datasource.hikari.minimum-idle=4",
        "spring.datasource.hikari.data-source-properties.connectTimeout=3",
        "spring.datasource.hikari.data-source-properties.socketTimeout=30",
        "spring.datasource.hikari.data-source-properties.tcpKeepAlive=true",
        "spring.datasource.hikari.data-source-properties.reWriteBatchedInserts=true",
        // A frozen replica loses its locks before it loses its partitions.
        "spring.datasource.hikari.connection-init-sql=SET idle_in_transaction_session_timeout = '5s'",
        "spring.flyway.connect-retries=60",
        "spring.flyway.connect-retries-interval=2s",
        "management.endpoint.health.group.readiness.include=readinessState,consumerGroup,db",
        "spring.mvc.formcontent.filter.enabled=false",
        "spring.servlet.multipart.max-file-size=${roadcast.api.max-asset-size:512MB}",
        "spring.servlet.multipart.max-request-size=${roadcast.api.max-asset-size:512MB}",
        // A client that is still sending reads a refusal only if the rest of its body is taken.
        "server.tomcat.max-swallow-size=1GB",
        "springdoc.api-docs.enabled=true",
        "springdoc.swagger-ui.enabled=true",
        "springdoc.paths-to-match=/api/**",
        "springdoc.default-produces-media-type=application/json",
        "logging.level.org.springdoc=ERROR",
        "logging.level.org.flywaydb=WARN"
    };

    public static void main(String[] args) {
        builder().run(args);
    }

    public static SpringApplicationBuilder builder() {
        return ServiceApplication.builder(MetricsApplication.class, "metrics-service", 8080)
                .properties(DEFAULTS)
                .initializers(new ExposureCheck());
    }

    @Bean
    HostedService hostedService() {
        return new HostedService(Service.METRICS, MetricsStages::new);
    }
}
