-- +goose Up
-- The association that a mail concerns. It is NULL in a mail that an earlier release queued.
ALTER TABLE shared.email_log ADD COLUMN organization_id uuid;
CREATE INDEX ON shared.email_log (organization_id, created_at) WHERE organization_id IS NOT NULL;
CREATE INDEX ON shared.email_log (created_at);
