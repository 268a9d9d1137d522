-- +goose Up
-- The hash of the lasting cookie of the browser that signed in.
ALTER TABLE shared.sessions ADD COLUMN device_hash bytea;
CREATE INDEX ON shared.sessions (device_hash) WHERE device_hash IS NOT NULL;
