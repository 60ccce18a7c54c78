package io.roadcast.metrics.store;

import io.roadcast.metrics.chart.RoadSketch;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The roads that a run's report draws. They are kept with the experiment, because its map may be deleted. */
@Component
public final class RoadTable {

    private final JdbcClient sql;

    RoadTable(JdbcClient sql) {
        this.sql = sql;
    }

    /** Runs that share a sketch share a row. */
    void insert(UUID experiment, List<NewRun> runs) {
        IdentityHashMap<RoadSketch, List<NewRun>> users = new IdentityHashMap<>();
        runs.stream()
                .filter(run -> run.refusal() == null)
                .forEach(run -> users.computeIfAbsent(run.roads(), roads -> new ArrayList<>())
                        .add(run));
        users.forEach((roads, own) -> sql.sql("INSERT INTO road_sketches VALUES (?, ?::integer[], ?)")
                .param(experiment)
                .param(own.stream().mapToInt(NewRun::point).distinct().toArray())
                .param(roads.toBytes())
                .update());
    }

    public RoadSketch of(UUID run) {
        return sql.sql("""
                SELECT content FROM road_sketches JOIN runs USING (experiment_id)
                WHERE id = ? AND point = ANY (points)""")
                .param(run)
                .query((row, number) -> RoadSketch.fromBytes(row.getBytes("content")))
                .optional()
                .orElse(RoadSketch.NONE);
    }
}
