package io.roadcast.transport;

import io.roadcast.core.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.kafka.common.TopicPartition;

/** Carries the maps and traces of running runs to every replica, so that none needs a shared disk or the database. */
public final class AssetTopic {

    private final Broker broker;
    private final TopicPartition partition;

    AssetTopic(Broker broker) {
        this.broker = broker;
        partition = new TopicPartition(broker.topics().assets(), 0);
    }

    /** Everything that is published from now on lies at or after this offset. */
    public long endOffset() {
        broker.ensureTopics();
        return broker.endOffset(partition);
    }

    /** Writes a copy of an asset, whose id is the SHA-256 of the content in lower-case hex. */
    public AssetRef publish(String id, String name, InputStream content) throws IOException {
        String recordKey = UUID.randomUUID().toString();
        long firstOffset = endOffset();
        long endOffset = firstOffset;
        for (byte[] chunk = content.readNBytes(Fragment.MAX_BYTES);
                chunk.length > 0;
                chunk = content.readNBytes(Fragment.MAX_BYTES)) {
            endOffset = broker.write(partition, recordKey, chunk).offset() + 1;
        }
        return new AssetRef(id, name, recordKey, firstOffset, endOffset);
    }

    /** Deletes what lies before an offset. No running run's assets may. */
    public void trimBefore(long offset) {
        broker.trim(Map.of(partition, offset));
    }

    /** Writes an asset into a folder, under its id. */
    void download(AssetRef asset, Path folder) throws IOException {
        if (!asset.id().matches("[0-9a-f]{64}")) {
            throw new BadInputException("'" + asset.id() + "' is not the id of an asset");
        }
        MessageDigest sha = DigestUtils.getSha256Digest();
        try (OutputStream out = new DigestOutputStream(Files.newOutputStream(folder.resolve(asset.id())), sha)) {
            broker.read(partition, asset.firstOffset(), asset.endOffset(), record -> {
                try {
                    out.write(asset.recordKey().equals(record.key()) ? record.value() : new byte[0]);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        }
        if (!HexFormat.of().formatHex(sha.digest()).equals(asset.id())) {
            throw new BadInputException(asset.name() + " is no longer whole on the topic " + partition.topic());
        }
    }
}
