package io.roadcast.cli.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentSkipListMap;
import org.apache.catalina.webresources.TomcatURLStreamHandlerFactory;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.health.actuate.endpoint.HealthDescriptor;
import org.springframework.boot.health.actuate.endpoint.HealthEndpoint;
import org.springframework.boot.health.contributor.Status;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.ConfigurableApplicationContext;

/** Services that share this process, each with a Spring context of its own. They start and stop side by side. */
final class ServiceGroup implements AutoCloseable {

    /** An application and its command-line arguments. */
    record Launch(SpringApplicationBuilder application, List<String> arguments) {}

    private final Map<String, ConfigurableApplicationContext> contexts = new ConcurrentSkipListMap<>();

    private ServiceGroup() {}

    /** If one fails to start, the others are stopped and its failure is thrown. */
    static ServiceGroup start(List<Launch> launches) {
        // There is one of each of these in a process, so no context may set them up or tear them down.
        System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
        TomcatURLStreamHandlerFactory.disable();
        ServiceGroup group = new ServiceGroup();
        try {
            sideBySide(launches.stream()
                    .<Runnable>map(launch -> () -> group.add(launch))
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

    int port(String name) {
        return context(name).getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    /** Whether the readiness probe of each would pass. */
    boolean isReady() {
        return contexts.values().stream().allMatch(context -> {
            HealthDescriptor health = context.getBean(HealthEndpoint.class).healthForPath("readiness");
            return health != null && Status.UP.equals(health.getStatus());
        });
    }

    @Override
    public void close() {
        sideBySide(contexts.values().stream()
                .<Runnable>map(context -> context::close)
                .toList());
    }

    /** Waits for all of them, even if one fails. */
    private static void sideBySide(List<Runnable> tasks) {
        try {
            CompletableFuture.allOf(tasks.stream()
                            .map(task -> CompletableFuture.runAsync(task, work -> new Thread(work).start()))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
