-- +goose Up
-- The author's name at the time, or '' if they had none. It is NULL in an entry that an earlier release wrote.
ALTER TABLE shared.audit_log ADD COLUMN actor_name text;
