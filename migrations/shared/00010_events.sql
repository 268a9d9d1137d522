-- +goose Up
-- Transactions commit in another order than they write, so an event gets its position in the feed only once it has
-- committed. It names no organisation by a foreign key, since it outlives a purge.
CREATE TABLE shared.events (
    id         uuid PRIMARY KEY,
    written    bigint GENERATED ALWAYS AS IDENTITY,
    position   bigint UNIQUE,
    created_at timestamptz NOT NULL,
    body       text NOT NULL
);
CREATE INDEX ON shared.events (written) WHERE position IS NULL;

-- Its one row is locked while positions are given out.
CREATE TABLE shared.event_feed (
    one             boolean PRIMARY KEY DEFAULT true CHECK (one),
    last_position   bigint NOT NULL DEFAULT 0,
    deleted_through bigint NOT NULL DEFAULT 0
);
INSERT INTO shared.event_feed DEFAULT VALUES;
