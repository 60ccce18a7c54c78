package io.roadcast.radio.app;

import io.roadcast.core.stage.Service;
import io.roadcast.radio.model.RadioStages;
import io.roadcast.transport.HostedService;
import io.roadcast.transport.ServiceApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Bean;

/** Hosts radio stages on Kafka. */
@SpringBootApplication(proxyBeanMethods = false)
public class RadioApplication {

    public static void main(String[] args) {
        builder().run(args);
    }

    public static SpringApplicationBuilder builder() {
        return ServiceApplication.workerBuilder(RadioApplication.class, "radio-service", 8082);
    }

    @Bean
    HostedService hostedService() {
        return new HostedService(Service.RADIO, RadioStages::new);
    }
}
