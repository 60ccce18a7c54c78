package io.roadcast.metrics.control;

import io.roadcast.metrics.store.Asset;
import io.roadcast.metrics.store.AssetStore;
import io.roadcast.metrics.store.RunQueue;
import io.roadcast.transport.AssetRef;
import io.roadcast.transport.AssetTopic;
import io.roadcast.transport.Broker;
import io.roadcast.transport.RunControl;
import io.roadcast.transport.RunOrder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Keeps Kafka in step with the database: opens runs that have started, and closes those that have ended. */
@Component
final class RunLauncher {

    private final RunQueue queue;
    private final AssetStore assets;
    private final Broker broker;
    private final RunControl control;
    private final AssetTopic assetTopic;
    private final QueueSettings settings;

    RunLauncher(
            RunQueue queue,
            AssetStore assets,
            Broker broker,
            RunControl control,
            AssetTopic assetTopic,
            QueueSettings settings) {
        this.settings = settings;
        this.queue = queue;
        this.assets = assets;
        this.broker = broker;
        this.control = control;
        this.assetTopic = assetTopic;
    }

    void startQueued() {
        queue.admit(settings.maxRunningRuns());
        for (Optional<RunQueue.Opening> next = queue.claimUnopened(); next.isPresent(); next = queue.claimUnopened()) {
            RunQueue.Opening run = next.get();
            queue.prepareOpening(run.id(), broker.partitions(), assetTopic.endOffset())
                    .ifPresent(partitions -> open(run, partitions));
        }
    }

    private void open(RunQueue.Opening run, int partitions) {
        List<AssetRef> published =
                assets.neededBy(run.id()).stream().map(this::publish).toList();
        control.open(new RunOrder(run.key(), run.zones(), partitions, run.recording(), run.scenarioYaml(), published));
        queue.markOpened(run.id());
    }

    private AssetRef publish(Asset asset) {
        try (InputStream content = assets.open(asset)) {
            return assetTopic.publish(asset.id(), asset.name(), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void closeEnded() {
        for (long key : queue.keysToClose()) {
            control.close(key);
            queue.markClosed(key);
        }
    }

    /**
     * The topic's end is read before the database. A run that the database does not show yet has published nothing, so
     * its assets will lie after that end.
     */
    void trimAssets() {
        long endOffset = assetTopic.endOffset();
        long neededFrom = queue.firstNeededAssetOffset(endOffset);
        if (neededFrom > 0) {
            assetTopic.trimBefore(neededFrom);
        }
    }
}
