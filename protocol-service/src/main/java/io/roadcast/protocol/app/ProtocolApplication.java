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
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Bean;

/** Hosts protocol stages on Kafka. */
@SpringBootApplication(proxyBeanMethods = false)
public class ProtocolApplication {

    public static void main(String[] args) {
        builder().run(args);
    }

    public static SpringApplicationBuilder builder() {
        return ServiceApplication.workerBuilder(ProtocolApplication.class, "protocol-service", 8083);
    }

    @Bean
    CataloguePublisher cataloguePublisher(Broker broker, HostedService hosted) {
        return new CataloguePublisher(new ProtocolCatalogue(broker), hosted.protocols());
    }

    @Bean
    HostedService hostedService() {
        List<Protocol> protocols = Protocols.installed();
        return new HostedService(
                Service.PROTOCOL,
                plan -> new ProtocolStages(
                        plan,
                        Protocols.named(protocols, plan.scenario().protocol().name())),
                protocols);
    }
}
