package io.roadcast.cli.api;

import io.roadcast.cli.cluster.InProcessServices;
import io.roadcast.cli.cluster.Infrastructure;
import io.roadcast.cli.cluster.Installation;
import io.roadcast.metrics.app.MetricsApplication;
import io.roadcast.protocol.app.ProtocolApplication;
import io.roadcast.protocol.runtime.Protocols;
import io.roadcast.radio.app.RadioApplication;
import io.roadcast.transport.Broker;
import io.roadcast.transport.ProtocolCatalogue;
import io.roadcast.vehicle.app.VehicleApplication;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Services that test classes share. They start on first use, and stop after the last test. */
abstract class Cluster implements AutoCloseable {

    static final String METRICS = "metrics-service";

    final Installation installation = Infrastructure.shared().newInstallation();
    final InProcessServices services;

    private Cluster(List<String> settings, SpringApplicationBuilder... applications) {
        services = InProcessServices.start(installation.arguments(settings.toArray(String[]::new)), applications);
    }

    /** All four services, with their default settings and the {@link Faulty} plug-in. */
    static final class Whole extends Cluster {
        Whole() {
            super(
                    List.of(),
                    MetricsApplication.builder(),
                    VehicleApplication.builder(),
                    RadioApplication.builder(),
                    ProtocolApplication.builder(Stream.concat(Protocols.installed().stream(), Stream.of(new Faulty()))
                            .toList()));
        }
    }

    /** Metrics-service with a token and low limits. Nothing simulates, so a run gets only the news that a test gives. */
    static final class MetricsAlone extends Cluster {

        static final String TOKEN = "a-token-for-tests";

        MetricsAlone() {
            super(
                    List.of(
                            "--roadcast.api.token=" + TOKEN,
                            "--roadcast.api.max-asset-size=100KB",
                            "--roadcast.max-running-runs=2",
                            "--roadcast.max-queued-runs=3"),
                    MetricsApplication.builder());
            new ProtocolCatalogue(bean(Broker.class)).publish(Protocols.installed());
        }

        @Override
        Api api() {
            return stranger().with("Authorization", "Bearer " + TOKEN);
        }
    }

    /** Gives a test's constructor the cluster that it asks for. */
    static final class Shared implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return Cluster.class.isAssignableFrom(parameter.getParameter().getType());
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(parameter.getParameter().getType());
        }
    }

    /** A client with no token. */
    Api stranger() {
        return new Api(services.address(METRICS), List.of());
    }

    Api api() {
        return stranger();
    }

    <T> T bean(Class<T> type) {
        return services.context(METRICS).getBean(type);
    }

    /** The one number that a query gives. */
    long number(String query, Object... parameters) {
        return bean(JdbcClient.class)
                .sql(query)
                .params(parameters)
                .query(Long.class)
                .single();
    }

    void deleteExperiments() {
        api().get("/experiments")
                .json(200)
                .get("items")
                .forEach(item -> api().delete("/experiments/" + item.get("id").asString())
                        .text(204));
    }

    @Override
    public void close() {
        services.close();
    }
}
