package io.roadcast.protocol.app;

import io.roadcast.api.Protocol;
import io.roadcast.core.stage.Service;
import io.roadcast.protocol.runtime.ProtocolStages;
import io.roadcast.protocol.runtime.Protocols;
import io.roadcast.transport.Broker;
import io.roadcast.transport.HostedService;
import io.roadcast.transport.ProtocolCatalogue;
import io.roadcast.transport.ServiceApplication;
import java.util.List;
import java.util.function.Function;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

/** Hosts protocol stages on Kafka. */
@SpringBootApplication(proxyBeanMethods = false)
public class ProtocolApplication {

    public static void main(String[] args) {
        builder().run(args);
    }

    /** One that runs the built-in protocols and those of {@code roadcast.plugins}. */
    public static SpringApplicationBuilder builder() {
        return builder(PluginSetting::protocols);
    }

    /** One that runs protocols which the process has already loaded. */
    public static SpringApplicationBuilder builder(List<Protocol> protocols) {
        return builder(environment -> protocols);
    }

    /** The protocols come before any bean, so that a bad plug-in stops the service before it opens a port. */
    private static SpringApplicationBuilder builder(Function<Environment, List<Protocol>> protocols) {
        return ServiceApplication.workerBuilder(ProtocolApplication.class, "protocol-service", 8083)
                .initializers(context -> context.getBeanFactory()
                        .registerSingleton("hostedService", hosting(protocols.apply(context.getEnvironment()))));
    }

    @Bean
    CataloguePublisher cataloguePublisher(Broker broker, HostedService hosted) {
        return new CataloguePublisher(new ProtocolCatalogue(broker), hosted.protocols());
    }

    private static HostedService hosting(List<Protocol> protocols) {
        return new HostedService(
                Service.PROTOCOL,
                plan -> new ProtocolStages(
                        plan,
                        Protocols.named(protocols, plan.scenario().protocol().name())),
                protocols);
    }
}
