package io.roadcast.cli.cluster;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.apache.catalina.webresources.TomcatURLStreamHandlerFactory;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.health.actuate.endpoint.HealthDescriptor;
import org.springframework.boot.health.actuate.endpoint.HealthEndpoint;
import org.springframework.boot.health.contributor.Status;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.context.ConfigurableApplicationContext;

/** Services that share this process, each with a Spring context of its own. They start and stop side by side. */
final class ServiceGroup implements AutoCloseable {

    /** An application and its command-line arguments. */
    record Launch(SpringApplicationBuilder application, List<String> arguments) {}

    private final Map<String, ConfigurableApplicationContext> contexts = new ConcurrentSkipListMap<>();

    private ServiceGroup() {}

    /** If one fails to start, the others are stopped and its failure is thrown. */
    static ServiceGroup start(List<Launch> launches) throws IOException {
        // There is one of each of these in a process, so no context may set them up or tear them down.
        System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
        TomcatURLStreamHandlerFactory.disable();
        ServiceGroup group = new ServiceGroup();
        try {
            SideBySide.run(launches.stream()
                    .<SideBySide.Task>map(launch -> () -> group.add(launch))
                    .toList());
        } catch (RuntimeException e) {
            group.close();
            throw e;
        }
        return group;
    }

    private void add(Launch launch) {
        List<String> arguments = new ArrayList<>(launch.arguments());
        arguments.add("--management.metrics.use-global-registry=false");
        ConfigurableApplicationContext context =
                launch.application().registerShutdownHook(false).run(arguments.toArray(String[]::new));
        contexts.put(context.getEnvironment().getRequiredProperty("spring.application.name"), context);
    }

    /** Such as {@code radio-service}, in alphabetical order. */
    List<String> names() {
        return List.copyOf(contexts.keySet());
    }

    ConfigurableApplicationContext context(String name) {
        ConfigurableApplicationContext context = contexts.get(name);
        if (context == null) {
            throw new IllegalArgumentException(name + " is not among " + names());
        }
        return context;
    }

    /** Where this machine reaches a service, without a slash at the end. */
    String address(String name) {
        InetAddress bound = context(name).getBean(ServerProperties.class).getAddress();
        String host = Loopback.HOST;
        if (bound != null && !bound.isAnyLocalAddress()) {
            host = bound instanceof Inet6Address ? "[" + bound.getHostAddress() + "]" : bound.getHostAddress();
        }
        return "http://" + host + ":" + context(name).getEnvironment().getRequiredProperty("local.server.port");
    }

    /** Whether each would pass a probe: {@code liveness} or {@code readiness}. */
    boolean passes(String probe) {
        return contexts.values().stream().allMatch(context -> {
            HealthDescriptor health = context.getBean(HealthEndpoint.class).healthForPath(probe);
            return health != null && Status.UP.equals(health.getStatus());
        });
    }

    @Override
    public void close() throws IOException {
        SideBySide.run(contexts.values().stream()
                .<SideBySide.Task>map(context -> context::close)
                .toList());
    }
}
