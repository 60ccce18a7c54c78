package io.roadcast.cli.cluster;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** Chosen services in the test's own JVM, on free ports. Each goes by its name, such as {@code metrics-service}. */
public final class InProcessServices implements AutoCloseable {

    private final ServiceGroup group;

    private InProcessServices(ServiceGroup group) {
        this.group = group;
    }

    /**
     * Returns once all are ready.
     *
     * @param arguments as from {@link Installation#arguments}
     * @param applications as from {@code RadioApplication.builder()}, at most one of each service
     */
    public static InProcessServices start(List<String> arguments, SpringApplicationBuilder... applications) {
        List<String> onFreePort = new ArrayList<>(arguments);
        onFreePort.add("--server.port=0");
        InProcessServices services;
        try {
            services = new InProcessServices(ServiceGroup.start(Stream.of(applications)
                    .map(application -> new ServiceGroup.Launch(application, onFreePort))
                    .toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        try {
            await("readiness").atMost(Infrastructure.PATIENCE).until(() -> services.group.passes("readiness"));
        } catch (RuntimeException e) {
            services.close();
            throw e;
        }
        return services;
    }

    /** Without a slash at its end. */
    public URI address(String name) {
        return URI.create(group.address(name));
    }

    public ConfigurableApplicationContext context(String name) {
        return group.context(name);
    }

    @Override
    public void close() {
        try {
            group.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
