package io.roadcast.vehicle.app;

import io.roadcast.core.stage.Service;
import io.roadcast.transport.HostedService;
import io.roadcast.transport.ServiceApplication;
import io.roadcast.vehicle.model.VehicleStages;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Bean;

/** Hosts vehicle stages on Kafka. */
@SpringBootApplication(proxyBeanMethods = false)
public class VehicleApplication {

    public static void main(String[] args) {
        builder().run(args);
    }

    public static SpringApplicationBuilder builder() {
        return ServiceApplication.workerBuilder(VehicleApplication.class, "vehicle-service", 8081);
    }

    @Bean
    HostedService hostedService() {
        return new HostedService(Service.VEHICLE, VehicleStages::new);
    }
}
