package io.roadcast.metrics.store;

import io.roadcast.core.film.Shot;
import io.roadcast.core.film.Story;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import io.roadcast.metrics.film.FrameView;
import io.roadcast.metrics.film.Happening;
import io.roadcast.metrics.film.Incident;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.LongStream;
import org.locationtech.jts.geom.Envelope;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The films of runs. Each keeps only its newest frames, so that a run of any length takes bounded room. */
@Component
public final class FilmTable {

    private static final long KEPT_BYTES = 256_000_000;
    /** Even a shot of nothing has a row and its index entries. */
    private static final int ROW_BYTES = 200;

    private static final int MAX_INCIDENTS = 2000;
    private static final int MAX_STORIES = 200;

    /** The frames that all zones have, both ends included. */
    public record Span(long first, long last) {}

    private final JdbcClient sql;

    FilmTable(JdbcClient sql) {
        this.sql = sql;
    }

    void insert(UUID run, int zone, int zones, Shot shot) {
        byte[] content = WireWriter.bytesOf(shot::write);
        Story story = shot.story();
        long[] concerned = LongStream.concat(
                        story.warnings().stream().flatMapToLong(warning -> Arrays.stream(warning.vehicles())),
                        story.verdicts().stream().mapToLong(Story.Verdict::vehicle))
                .toArray();
        Envelope area = FrameView.areaOf(shot);
        sql.sql("INSERT INTO film_shots VALUES (?, ?, ?, ?::box, ?, ?, ?::bigint[], ?)")
                .params(run, shot.number(), zone)
                .param(area.isNull() ? null : boxOf(area))
                .params(
                        content,
                        WireWriter.bytesOf(story::write),
                        concerned,
                        Incident.allIn(story).findAny().isPresent())
                .update();
        // The first name that a frame has for an id is its plain one, and any other that of a hazard.
        Map<Long, String> names = new TreeMap<>();
        shot.names().forEach(name -> names.put(name.id(), Faults.storable(name.text())));
        if (!names.isEmpty()) {
            sql.sql("""
                    INSERT INTO film_names AS kept SELECT ?, id, ?, name FROM unnest(?::bigint[], ?::text[]) AS fresh (id, name)
                    ON CONFLICT (run_id, id) DO UPDATE SET number = excluded.number, name = excluded.name
                    WHERE excluded.number >= kept.number""")
                    .params(
                            run,
                            shot.number(),
                            names.keySet().stream().mapToLong(Long::longValue).toArray())
                    .param((Object) names.values().toArray(String[]::new))
                    .update();
        }
        sql.sql("""
                WITH grown AS (UPDATE run_zones SET film_bytes = film_bytes + ? WHERE run_id = ? AND zone = ? RETURNING film_bytes)
                SELECT film_bytes FROM grown""")
                .params(content.length + ROW_BYTES, run, zone)
                .query(Long.class)
                .optional()
                .filter(bytes -> bytes > KEPT_BYTES / zones)
                .ifPresent(bytes -> dropOldest(run, zone));
    }

    /** A few for each new one, so that a film shrinks back however its frames grow. */
    private void dropOldest(UUID run, int zone) {
        sql.sql("""
                WITH gone AS (DELETE FROM film_shots WHERE run_id = :run AND zone = :zone AND number IN (
                                  SELECT number FROM film_shots WHERE run_id = :run AND zone = :zone ORDER BY number LIMIT 4)
                              RETURNING length(content) + :row AS bytes)
                UPDATE run_zones SET film_bytes = film_bytes - (SELECT sum(bytes) FROM gone)
                WHERE run_id = :run AND zone = :zone""").params(Map.of("run", run, "zone", zone, "row", ROW_BYTES)).update();
    }

    private static String boxOf(Envelope area) {
        return "((" + area.getMinX() + "," + area.getMinY() + "),(" + area.getMaxX() + "," + area.getMaxY() + "))";
    }

    /** Empty until every zone has a frame. */
    public Optional<Span> span(UUID run) {
        return sql.sql("""
                SELECT max(first) AS first, min(last) AS last FROM run_zones z,
                    LATERAL (SELECT min(number) AS first, max(number) AS last FROM film_shots s
                             WHERE s.run_id = z.run_id AND s.zone = z.zone) kept
                WHERE run_id = ? HAVING count(*) = count(last) AND max(first) <= min(last)""")
                .param(run)
                .query((row, index) -> new Span(row.getLong("first"), row.getLong("last")))
                .optional();
    }

    /** Those of a frame's shots that show anything of an area. */
    public List<Shot> shots(Run run, long number, Envelope areaDm) {
        return sql.sql("""
                SELECT content FROM film_shots
                WHERE run_id = ? AND zone = ANY (ARRAY(SELECT generate_series(0, ?))) AND number = ?
                  AND (area_dm IS NULL OR area_dm && ?::box) ORDER BY zone""")
                .params(run.id(), run.zones() - 1, number, boxOf(areaDm))
                .query((row, index) -> WireReader.parse(row.getBytes(1), Shot::read))
                .list();
    }

    /** The latest in an area, up to a frame. */
    public List<Incident> incidents(UUID run, long number, Envelope areaDm) {
        return stories(sql.sql("""
                        SELECT story FROM film_shots WHERE run_id = ? AND incidents AND number <= ? AND area_dm && ?::box
                        ORDER BY number DESC LIMIT ?""").params(run, number, boxOf(areaDm), MAX_STORIES)).stream()
                .flatMap(Incident::allIn)
                .filter(incident -> areaDm.contains((double) incident.x(), (double) incident.y()))
                .limit(MAX_INCIDENTS)
                .toList();
    }

    /** The latest, in order of time. */
    public List<Happening> happenings(UUID run, long vehicle) {
        List<Happening> happenings = new ArrayList<>();
        Map<Long, String> names = new HashMap<>();
        stories(sql.sql(
                                "SELECT story FROM film_shots WHERE run_id = ? AND ? = ANY (concerned) ORDER BY number DESC LIMIT ?")
                        .params(run, vehicle, MAX_STORIES))
                .forEach(story -> Happening.tell(
                        story,
                        other -> other == vehicle,
                        id -> names.computeIfAbsent(id, key -> nameOf(run, key)),
                        (same, happening) -> happenings.add(happening)));
        happenings.sort(Comparator.comparingDouble(Happening::seconds));
        return happenings;
    }

    public String nameOf(UUID run, long id) {
        return sql.sql("SELECT name FROM film_names WHERE run_id = ? AND id = ?")
                .params(run, id)
                .query(String.class)
                .optional()
                .orElse(Long.toString(id));
    }

    private static List<Story> stories(JdbcClient.StatementSpec query) {
        return query.query((row, index) -> WireReader.parse(row.getBytes(1), Story::read))
                .list();
    }
}
