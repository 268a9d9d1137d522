-- +goose Up
-- Every request reads this table, so it is locked in a transaction that does nothing slow.
ALTER TABLE shared.users ADD COLUMN operator_since timestamptz;
