-- Names ending in _us are microseconds of simulated time.

CREATE TABLE assets (
    id    text PRIMARY KEY, -- the SHA-256 of the content
    bytes bigint NOT NULL
);

CREATE TABLE asset_names (
    asset_id    text NOT NULL REFERENCES assets ON DELETE CASCADE,
    name        text NOT NULL,
    uploaded_at timestamptz NOT NULL DEFAULT clock_timestamp(),
    PRIMARY KEY (asset_id, name)
);
CREATE INDEX ON asset_names (name);

CREATE TABLE asset_chunks (
    asset_id text NOT NULL REFERENCES assets ON DELETE CASCADE,
    number   integer NOT NULL,
    content  bytea NOT NULL,
    PRIMARY KEY (asset_id, number)
);
-- Most maps are compressed already.
ALTER TABLE asset_chunks ALTER content SET STORAGE EXTERNAL;

CREATE TABLE experiments (
    id         uuid PRIMARY KEY,
    name       text NOT NULL,
    sweep      text, -- the file that repeats it; this and the next are null for a single run
    design     json, -- its axes, seeds, bins and charts
    created_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX ON experiments (created_at);

CREATE TABLE runs (
    id                uuid PRIMARY KEY,
    experiment_id     uuid NOT NULL REFERENCES experiments,
    point             integer NOT NULL, -- its number in the sweep
    labels            json NOT NULL,    -- that point's label for each varied key
    queue_number      bigint GENERATED ALWAYS AS IDENTITY,
    kafka_key         bigint NOT NULL UNIQUE CHECK (kafka_key > 0),
    status            text NOT NULL DEFAULT 'queued'
                      CHECK (status IN ('queued', 'running', 'finished', 'failed', 'cancelled')),
    error             text,
    scenario          text NOT NULL,
    protocol          text NOT NULL,
    seed              bigint NOT NULL,
    duration_us       bigint NOT NULL,
    step_us           bigint NOT NULL,
    steps             bigint NOT NULL,
    zones             integer NOT NULL,
    delivery_bins     integer NOT NULL,
    records_positions boolean NOT NULL,
    records_ranges    boolean NOT NULL,
    partitions        integer,
    assets_offset     bigint,      -- the run's assets lie at or after this offset of their topic
    claimed_at        timestamptz, -- when a replica last set about opening the run
    started_at        timestamptz,
    opened_at         timestamptz,
    ended_at          timestamptz,
    digest            text,
    summary           json         -- not jsonb, which would reorder the keys
);
CREATE INDEX ON runs (experiment_id);
CREATE INDEX ON runs (status, queue_number);

-- An asset may be deleted once its runs have ended, so this has no reference to it.
CREATE TABLE run_assets (
    run_id   uuid NOT NULL REFERENCES runs ON DELETE CASCADE,
    asset_id text NOT NULL,
    name     text NOT NULL,
    PRIMARY KEY (run_id, asset_id)
);

-- What reports draw of a map, which outlives the map's asset.
CREATE TABLE road_sketches (
    experiment_id uuid NOT NULL REFERENCES experiments ON DELETE CASCADE,
    points        integer[] NOT NULL, -- those of the experiment that are on this map
    content       bytea NOT NULL
);
CREATE INDEX ON road_sketches (experiment_id);

-- The watermark: every table of results holds exactly the zone's first steps_done steps.
CREATE TABLE run_zones (
    run_id      uuid NOT NULL REFERENCES runs ON DELETE CASCADE,
    zone        integer NOT NULL,
    steps_done  bigint NOT NULL DEFAULT 0,
    tally       bytea, -- in binary form, because its hash of final states wraps round as it adds up
    advanced_at timestamptz,
    PRIMARY KEY (run_id, zone)
);

CREATE TABLE run_waits (
    run_id          uuid NOT NULL REFERENCES runs ON DELETE CASCADE,
    service         text NOT NULL,
    zone            integer NOT NULL,
    awaited_service text NOT NULL,
    awaited_zone    integer NOT NULL,
    reported_at     timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (run_id, service, zone)
);

CREATE TABLE zone_series (
    run_id          uuid NOT NULL REFERENCES runs ON DELETE CASCADE,
    second          bigint NOT NULL,
    zone            integer NOT NULL,
    steps           integer NOT NULL,
    vehicle_updates bigint NOT NULL,
    vehicles        double precision GENERATED ALWAYS AS (vehicle_updates::double precision / steps) STORED,
    frames_sent     bigint NOT NULL,
    frames_received bigint NOT NULL,
    warnings        bigint NOT NULL,
    notified        bigint NOT NULL,
    incidents       bigint NOT NULL,
    PRIMARY KEY (run_id, second, zone)
);

CREATE TABLE outcomes (
    run_id            uuid NOT NULL REFERENCES runs ON DELETE CASCADE,
    due_us            bigint NOT NULL,
    hazard_id         bigint NOT NULL,
    vehicle_id        bigint NOT NULL,
    hazard            text NOT NULL,
    vehicle           text NOT NULL,
    warned_us         bigint,
    hops              integer NOT NULL,
    warnings_received bigint NOT NULL,
    notified          boolean NOT NULL,
    preventable       boolean,
    x_m               double precision NOT NULL,
    y_m               double precision NOT NULL,
    accident          text,   -- the entry in the scenario's hazards, for an accident
    alarm_us          bigint, -- and when its alarm was raised
    PRIMARY KEY (run_id, due_us, hazard_id, vehicle_id)
);

CREATE TABLE delivery_bins (
    run_id   uuid NOT NULL REFERENCES runs ON DELETE CASCADE,
    from_m   integer NOT NULL,
    to_m     integer NOT NULL,
    expected bigint NOT NULL,
    received bigint NOT NULL,
    PRIMARY KEY (run_id, from_m)
);

-- A recording can be too large to delete in one statement, so it outlives its run in recordings_to_delete.
CREATE TABLE positions (
    run_id           uuid NOT NULL,
    time_us          bigint NOT NULL,
    vehicle_id       bigint NOT NULL,
    step             bigint NOT NULL,
    place            integer NOT NULL, -- within its zone's report of that step
    vehicle          text NOT NULL,
    x_m              double precision NOT NULL,
    y_m              double precision NOT NULL,
    speed_mps        double precision NOT NULL,
    heading_deg      double precision NOT NULL,
    range_forward_m  double precision NOT NULL,
    range_backward_m double precision NOT NULL,
    equipped         boolean NOT NULL,
    hazard           text NOT NULL,
    PRIMARY KEY (run_id, time_us, vehicle_id, step, place)
);

-- Work that is owed to runs which have ended or been deleted.
CREATE TABLE runs_to_close (kafka_key bigint PRIMARY KEY);
CREATE TABLE recordings_to_delete (run_id uuid PRIMARY KEY);
