package io.roadcast.transport;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.management.JMException;
import javax.management.ObjectName;
import org.apache.kafka.common.protocol.ApiKeys;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.ClassPathResource;

/** Shortens a process's start from a thread of its own, while Spring reads its configuration. Nothing depends on it. */
final class HeadStart {

    private static final AtomicBoolean BEGUN = new AtomicBoolean();

    private HeadStart() {}

    static void begin() {
        if (BEGUN.compareAndSet(false, true)) {
            // Spring Boot's own thread would prepare Bean Validation and YAML, which no service uses.
            System.getProperties().putIfAbsent("spring.backgroundpreinitializer.ignore", "true");
            Thread thread = new Thread(HeadStart::run, "head-start");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void run() {
        try {
            spareTheOptimiser();
        } catch (IOException | JMException | RuntimeException e) {
            LoggerFactory.getLogger(HeadStart.class).debug("This JVM takes no compiler directives", e);
        }
        // This loads the classes of all Kafka's messages, which the first request would otherwise wait for.
        ApiKeys.forId(0);
    }

    /**
     * HotSpot spends a third of a start on optimising Spring and class loading, which are idle afterwards. These
     * directives leave them to its quick compiler. A jar cannot carry the JVM option that does the same.
     */
    private static void spareTheOptimiser() throws IOException, JMException {
        Path file = Files.createTempFile("roadcast-directives-", ".json");
        try {
            Files.write(
                    file, new ClassPathResource("compiler-directives.json", HeadStart.class).getContentAsByteArray());
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "compilerDirectivesAdd",
                            new Object[] {new String[] {"\"" + file + "\""}},
                            new String[] {String[].class.getName()});
        } finally {
            Files.delete(file);
        }
    }
}
