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
import java.util.Optional;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

/** Hosts protocol stages on Kafka. */
@SpringBootApplication(proxyBeanMethods = false)
public class ProtocolApplication {

    /** Protocols that the process has loaded before Spring starts. */
    record Loaded(List<Protocol> protocols) {}

    public static void main(String[] args) {
        builder().run(args);
    }

    public static SpringApplicationBuilder builder() {
        return ServiceApplication.workerBuilder(ProtocolApplication.class, "protocol-service", 8083);
    }

    /** One that runs these protocols, whatever {@code roadcast.plugins} says. */
    public static SpringApplicationBuilder builder(List<Protocol> protocols) {
        return builder()
                .initializers(context -> context.getBeanFactory().registerSingleton("loaded", new Loaded(protocols)));
    }

    @Bean
    CataloguePublisher cataloguePublisher(Broker broker, HostedService hosted) {
        return new CataloguePublisher(new ProtocolCatalogue(broker), hosted.protocols());
    }

    @Bean
    HostedService hostedService(Optional<Loaded> loaded, Environment environment) {
        List<Protocol> protocols = loaded.map(Loaded::protocols).orElseGet(() -> PluginSetting.protocols(environment));
        return new HostedService(
                Service.PROTOCOL,
                plan -> new ProtocolStages(
                        plan,
                        Protocols.named(protocols, plan.scenario().protocol().name())),
                protocols);
    }
}
