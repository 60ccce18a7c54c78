package io.roadcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.core.plan.Recording;
import io.roadcast.radio.app.RadioApplication;
import io.roadcast.transport.HostedService;
import io.roadcast.transport.RunControl;
import io.roadcast.transport.RunOrder;
import io.roadcast.vehicle.app.VehicleApplication;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.config.BeanPostProcessor;

class CancelBeforeReplayIT {

    private static final long CANCELLED = 1;
    private static final long WANTED = 2;

    private final List<Long> seedsLoaded = new CopyOnWriteArrayList<>();

    /** There is one partition, so a plain replay would open the cancelled run first. */
    @Test
    void aRunThatWasCancelledWhileAServiceWasAwayIsNeverLoadedThere() {
        List<String> arguments = Infrastructure.shared().newInstallation().arguments("--roadcast.kafka.partitions=1");
        try (InProcessServices vehicles = InProcessServices.start(arguments, VehicleApplication.builder())) {
            RunControl control = vehicles.context("vehicle-service").getBean(RunControl.class);
            control.open(order(CANCELLED));
            control.open(order(WANTED));
            control.close(CANCELLED);
        }

        try (InProcessServices radio = InProcessServices.start(
                arguments,
                RadioApplication.builder()
                        .initializers(context -> context.getBeanFactory().addBeanPostProcessor(new Witness())))) {
            Waiting.until("the other run to be loaded", () -> seedsLoaded.contains(WANTED));
        }

        assertThat(seedsLoaded).containsOnly(WANTED);
    }

    private static RunOrder order(long key) {
        String scenario = "{seed: " + key + ", duration: 1 s, zones: 1, map: {highway: {length: 100 m}}}";
        return new RunOrder(key, 1, 1, Recording.NOTHING, scenario, List.of());
    }

    private final class Witness implements BeanPostProcessor {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (!(bean instanceof HostedService hosted)) {
                return bean;
            }
            return new HostedService(hosted.service(), plan -> {
                seedsLoaded.add(plan.scenario().seed());
                return hosted.stages().apply(plan);
            });
        }
    }
}
