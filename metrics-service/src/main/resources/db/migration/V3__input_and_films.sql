ALTER TABLE runs
    ADD paced    boolean NOT NULL DEFAULT false, -- it follows the wall clock, and takes positions
    ADD frame_us bigint NOT NULL DEFAULT 0;      -- from one frame of its film to the next; 0 for no film

ALTER TABLE run_zones ADD film_bytes bigint NOT NULL DEFAULT 0;

-- Input takes effect in step cleared_steps. Taking input and clearing steps both lock this row, so what a cleared step
-- has been given is final.
CREATE TABLE run_clocks (
    run_id        uuid PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    cleared_steps bigint NOT NULL DEFAULT 0,
    cued_steps    bigint NOT NULL DEFAULT 0, -- those that Kafka is known to have been told of
    began_at      timestamptz                -- when every zone had stored a step
);
INSERT INTO run_clocks (run_id) SELECT id FROM runs;

CREATE TABLE injected_hazards (
    run_id uuid NOT NULL REFERENCES runs ON DELETE CASCADE,
    number integer NOT NULL, -- after those that the scenario lists as injected
    step   bigint NOT NULL,
    name   text NOT NULL,
    yaml   text NOT NULL,
    PRIMARY KEY (run_id, number)
);

-- The log of positions. Each row is the accepted part of one request.
CREATE TABLE fix_batches (
    run_id  uuid NOT NULL REFERENCES runs ON DELETE CASCADE,
    step    bigint NOT NULL,
    number  bigint GENERATED ALWAYS AS IDENTITY,
    content bytea NOT NULL,
    PRIMARY KEY (run_id, step, number)
);

-- Each vehicle's last accepted report. The free room lets PostgreSQL update a row within its page.
CREATE TABLE fed_vehicles (
    run_id      uuid NOT NULL REFERENCES runs ON DELETE CASCADE,
    name        text NOT NULL,
    step        bigint NOT NULL,
    reported_ms bigint NOT NULL, -- since the epoch
    x_m         double precision NOT NULL,
    y_m         double precision NOT NULL,
    PRIMARY KEY (run_id, name)
) WITH (fillfactor = 40);

CREATE TABLE report_counts (
    run_id uuid NOT NULL REFERENCES runs ON DELETE CASCADE,
    fate   text NOT NULL,
    count  bigint NOT NULL,
    PRIMARY KEY (run_id, fate)
);

CREATE TABLE film_shots (
    run_id    uuid NOT NULL REFERENCES runs ON DELETE CASCADE,
    number    bigint NOT NULL,
    zone      integer NOT NULL,
    area_dm   box,               -- around all that it shows
    content   bytea NOT NULL,
    story     bytea NOT NULL,    -- a small part of the content, again
    concerned bigint[] NOT NULL, -- the vehicles in that
    incidents boolean NOT NULL,  -- whether it has any
    PRIMARY KEY (run_id, zone, number)
);
-- It is packed tightly already.
ALTER TABLE film_shots ALTER content SET STORAGE EXTERNAL;
CREATE INDEX ON film_shots (run_id, number) WHERE incidents;

CREATE TABLE film_names (
    run_id uuid NOT NULL REFERENCES runs ON DELETE CASCADE,
    id     bigint NOT NULL,
    number bigint NOT NULL, -- of the frame that brought it
    name   text NOT NULL,
    PRIMARY KEY (run_id, id)
);
