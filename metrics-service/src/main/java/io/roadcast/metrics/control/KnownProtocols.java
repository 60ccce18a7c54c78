package io.roadcast.metrics.control;

import io.roadcast.transport.Broker;
import io.roadcast.transport.ProtocolCatalogue;
import io.roadcast.transport.ProtocolInfo;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/** The last catalogue that this replica has read, so that no request waits for Kafka. */
@Component
public final class KnownProtocols {

    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final ProtocolCatalogue catalogue;
    private final CountDownLatch published = new CountDownLatch(1);
    private volatile List<ProtocolInfo> protocols = List.of();

    KnownProtocols(Broker broker) {
        catalogue = new ProtocolCatalogue(broker);
    }

    void refresh() {
        catalogue.read().ifPresent(latest -> {
            protocols = latest;
            published.countDown();
        });
    }

    public List<ProtocolInfo> all() throws InterruptedException {
        if (!published.await(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
            throw new UnavailableException(
                    "protocol-service has not published its protocols yet. Check that it is running and can reach Kafka");
        }
        return protocols;
    }
}
