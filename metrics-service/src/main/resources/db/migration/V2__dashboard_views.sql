-- What dashboards may read. Tables can change between releases; these views only gain columns.
CREATE SCHEMA IF NOT EXISTS dashboards;

CREATE VIEW dashboards.experiments AS
SELECT id AS experiment_id, name, created_at, sweep IS NOT NULL AS is_sweep
FROM experiments;

CREATE VIEW dashboards.runs AS
SELECT r.id AS run_id, r.experiment_id, e.name AS experiment, e.created_at, r.point, r.protocol, r.seed,
       -- A label tells two variants of one protocol apart.
       coalesce(r.labels ->> 'protocol', r.protocol) AS variant,
       (SELECT coalesce(string_agg(key || ' = ' || value, ', '), '')
        FROM json_each_text(r.labels) WHERE key NOT IN ('protocol', 'protocol.name')) AS setting,
       r.status, r.error, r.zones, r.duration_us / 1e6::float8 AS duration_s,
       (SELECT sum(steps_done)::float8 / r.steps / r.zones FROM run_zones WHERE run_id = r.id) AS progress,
       r.started_at, r.ended_at, r.digest
FROM runs r JOIN experiments e ON e.id = r.experiment_id;

-- A second appears once every zone has all its steps, or a run under way would seem to end in a slump.
CREATE VIEW dashboards.seconds AS
SELECT s.run_id, s.second, sum(s.vehicles) AS vehicles, sum(s.frames_sent)::bigint AS frames_sent,
       sum(s.frames_received)::bigint AS frames_received, sum(s.warnings)::bigint AS warnings,
       sum(s.notified)::bigint AS notified, sum(s.incidents)::bigint AS incidents
FROM zone_series s
JOIN (SELECT run_id, min(steps_done) AS steps_done FROM run_zones GROUP BY run_id) slowest USING (run_id)
JOIN runs r ON r.id = s.run_id
WHERE slowest.steps_done = r.steps OR slowest.steps_done * r.step_us >= (s.second + 1) * 1000000
GROUP BY s.run_id, s.second;

CREATE VIEW dashboards.outcomes AS
SELECT run_id, hazard, vehicle, due_us / 1e6::float8 AS due_s, warned_us / 1e6::float8 AS warned_s, hops,
       warnings_received, notified, preventable, x_m, y_m
FROM outcomes;

CREATE VIEW dashboards.delivery AS
SELECT run_id, from_m, to_m, expected, received FROM delivery_bins;

-- Each number of a finished run's summary, under its name in sweep.csv.
CREATE VIEW dashboards.metrics AS
SELECT r.id AS run_id, r.experiment_id, r.point, numbers.metric, numbers.value
FROM runs r, LATERAL (
    WITH RECURSIVE tree (metric, node) AS (
        SELECT key, value FROM json_each(r.summary)
        UNION ALL
        SELECT metric || '.' || key, value
        FROM tree, json_each(CASE json_typeof(node) WHEN 'object' THEN node END))
    SELECT metric, node::text::float8 AS value FROM tree WHERE json_typeof(node) = 'number'
    UNION ALL
    SELECT 'notifiedShare', notified / (notified + incidents)
    FROM (SELECT (r.summary ->> 'notified')::float8 AS notified, (r.summary ->> 'incidents')::float8 AS incidents) scored
    WHERE notified + incidents > 0) numbers;

-- The 97.5% quantile of Student's t, to five decimals: a table, and beyond it the Cornish-Fisher expansion.
CREATE FUNCTION dashboards.student_t(degrees integer) RETURNS float8 LANGUAGE sql IMMUTABLE
RETURN CASE
    WHEN degrees <= 10 THEN (ARRAY[12.706205, 4.302653, 3.182446, 2.776445, 2.570582, 2.446912, 2.364624, 2.306004,
                                   2.262157, 2.228139])[degrees]
    ELSE 1.959964 + (2.372271 + (2.822499 + (2.555850 + 1.589534 / degrees) / degrees) / degrees) / degrees END;

-- Counts of distributions are left out: a summary omits one that has no value, and their mean would be too high.
CREATE VIEW dashboards.means AS
SELECT r.experiment_id, r.point, r.variant, r.setting, m.metric, count(*) AS seeds, avg(m.value) AS mean,
       dashboards.student_t(count(*)::integer - 1) * stddev_samp(m.value) / sqrt(count(*)) AS ci95_half_width
FROM dashboards.metrics m JOIN dashboards.runs r USING (run_id, experiment_id)
WHERE m.metric NOT IN ('wallSeconds', 'zones') AND m.metric NOT LIKE 'distributions.%.count'
GROUP BY r.experiment_id, r.point, r.variant, r.setting, m.metric;
