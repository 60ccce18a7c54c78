package io.roadcast.metrics.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Maps and traces. One content is kept once, and answers to every name that it was uploaded under. */
@Component
public final class AssetStore {

    private static final int CHUNK_BYTES = 1 << 20;
    private static final String NAMED = "SELECT id, name, bytes FROM assets JOIN asset_names ON asset_id = id ";
    private static final RowMapper<Asset> ASSET =
            (row, number) -> new Asset(row.getString("id"), row.getString("name"), row.getLong("bytes"));

    private final JdbcClient sql;
    private final TransactionTemplate transaction;

    AssetStore(JdbcClient sql, TransactionTemplate transaction) {
        this.sql = sql;
        this.transaction = transaction;
    }

    public void save(Asset asset, Path content) {
        transaction.executeWithoutResult(status -> {
            // The update changes nothing, but its lock keeps the asset from being deleted before it has its name.
            sql.sql("INSERT INTO assets VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET bytes = excluded.bytes")
                    .params(asset.id(), asset.bytes())
                    .update();
            if (!sql.sql("SELECT EXISTS (SELECT FROM asset_chunks WHERE asset_id = ?)")
                    .param(asset.id())
                    .query(Boolean.class)
                    .single()) {
                saveChunks(asset.id(), content);
            }
            sql.sql("""
                    INSERT INTO asset_names (asset_id, name) VALUES (?, ?)
                    ON CONFLICT (asset_id, name) DO UPDATE SET uploaded_at = excluded.uploaded_at""").params(asset.id(), asset.name()).update();
        });
    }

    private void saveChunks(String id, Path content) {
        try (InputStream in = Files.newInputStream(content)) {
            int number = 0;
            for (byte[] chunk = in.readNBytes(CHUNK_BYTES); chunk.length > 0; chunk = in.readNBytes(CHUNK_BYTES)) {
                sql.sql("INSERT INTO asset_chunks VALUES (?, ?, ?)")
                        .params(id, number++, chunk)
                        .update();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The asset, under the last name that it was given. */
    public Optional<Asset> withId(String id) {
        return sql.sql(NAMED + "WHERE id = ? ORDER BY uploaded_at DESC LIMIT 1")
                .param(id)
                .query(ASSET)
                .optional();
    }

    public Optional<Asset> newestCalled(String name) {
        return sql.sql(NAMED + "WHERE name = ? ORDER BY uploaded_at DESC LIMIT 1")
                .param(name)
                .query(ASSET)
                .optional();
    }

    /** An item for each name of each asset, newest first. */
    public Page<Asset> list(Page.Request page) {
        return page.of(
                sql.sql(NAMED + "ORDER BY uploaded_at DESC, id, name LIMIT ? OFFSET ?")
                        .params(page.size(), page.offset())
                        .query(ASSET)
                        .list(),
                sql.sql("SELECT count(*) FROM asset_names").query(Long.class).single());
    }

    /** Those of a run that have not been deleted, which is all of them until it ends. */
    public List<Asset> neededBy(UUID run) {
        return sql.sql(
                        "SELECT id, name, bytes FROM assets JOIN run_assets ON asset_id = id WHERE run_id = ? ORDER BY id")
                .param(run)
                .query(ASSET)
                .list();
    }

    /** Fetches a chunk at a time, and holds no connection in between. */
    public InputStream open(Asset asset) {
        int chunks = (int) ((asset.bytes() + CHUNK_BYTES - 1) / CHUNK_BYTES);
        Iterator<InputStream> parts = IntStream.range(0, chunks)
                .mapToObj(number -> chunk(asset, number))
                .iterator();
        return new SequenceInputStream(new IteratorEnumeration(parts));
    }

    private InputStream chunk(Asset asset, int number) {
        return new ByteArrayInputStream(sql.sql("SELECT content FROM asset_chunks WHERE asset_id = ? AND number = ?")
                .params(asset.id(), number)
                .query((row, index) -> row.getBytes("content"))
                .optional()
                .orElseThrow(() -> deleted(asset)));
    }

    /** Keeps the asset from being deleted until the caller's transaction ends. */
    void hold(Asset asset) {
        if (sql.sql("SELECT id FROM assets WHERE id = ? FOR KEY SHARE")
                .param(asset.id())
                .query(String.class)
                .optional()
                .isEmpty()) {
            throw deleted(asset);
        }
    }

    private static ConflictException deleted(Asset asset) {
        return new ConflictException("the asset " + asset.name() + " has been deleted. Upload it again");
    }

    /** Deletes an asset with all its names, and says whether there was one. */
    public boolean delete(String id) {
        return Boolean.TRUE.equals(transaction.execute(status -> {
            // Deleting first waits for any submission that holds the asset, so the query below sees its run.
            boolean existed =
                    sql.sql("DELETE FROM assets WHERE id = ?").param(id).update() > 0;
            sql.sql("""
                    SELECT experiment_id FROM runs JOIN run_assets ON run_id = id
                    WHERE asset_id = ? AND status IN ('queued', 'running') LIMIT 1""").param(id).query(UUID.class).optional().ifPresent(experiment -> {
                throw new ConflictException(
                        "experiment " + experiment + " needs this asset. Wait for it to end, or cancel it");
            });
            return existed;
        }));
    }

    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing newer.
    private record IteratorEnumeration(Iterator<InputStream> parts) implements Enumeration<InputStream> {
        @Override
        public boolean hasMoreElements() {
            return parts.hasNext();
        }

        @Override
        public InputStream nextElement() {
            return parts.next();
        }
    }
}
