package io.roadcast.protocol.app;

import io.roadcast.api.Protocol;
import io.roadcast.transport.ProtocolCatalogue;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;

/** Publishes this replica's protocols once, as soon as Kafka answers. */
final class CataloguePublisher implements SmartLifecycle {

    private static final Logger LOG = LoggerFactory.getLogger(CataloguePublisher.class);
    private static final Duration RETRY_DELAY = Duration.ofSeconds(1);

    private final ProtocolCatalogue catalogue;
    private final List<Protocol> protocols;
    private @Nullable Thread thread;

    CataloguePublisher(ProtocolCatalogue catalogue, List<Protocol> protocols) {
        this.catalogue = catalogue;
        this.protocols = protocols;
    }

    @Override
    public synchronized void start() {
        thread = new Thread(this::publishUntilDone, "catalogue-publisher");
        thread.setDaemon(true);
        thread.start();
    }

    private void publishUntilDone() {
        try {
            while (!published()) {
                Thread.sleep(RETRY_DELAY.toMillis());
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean published() {
        try {
            catalogue.publish(protocols);
            return true;
        } catch (RuntimeException e) {
            LOG.warn("Cannot publish the protocols yet: {}", e.toString());
            return false;
        }
    }

    @Override
    public synchronized void stop() {
        if (thread != null) {
            thread.interrupt();
            thread = null;
        }
    }

    @Override
    public synchronized boolean isRunning() {
        return thread != null;
    }
}
