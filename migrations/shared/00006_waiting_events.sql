-- +goose Up
-- Each sync claims the events that wait on its signup.
CREATE INDEX ON shared.stripe_events (received_at) WHERE processed_at IS NULL;
