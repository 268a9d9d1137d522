-- +goose Up
-- The foreign keys lock tables that every sign-in writes to, so this does nothing slow.

-- A president's consent to support's visits.
CREATE TABLE shared.support_access (
    organization_id uuid PRIMARY KEY REFERENCES shared.organizations ON DELETE CASCADE,
    ends_at         timestamptz NOT NULL
);

-- A visit's token works only while it has a row here, so it ends with the consent or with the operator's session.
CREATE TABLE shared.support_visits (
    id              uuid PRIMARY KEY,
    organization_id uuid NOT NULL REFERENCES shared.support_access ON DELETE CASCADE,
    session_id      uuid NOT NULL REFERENCES shared.sessions ON DELETE CASCADE,
    ends_at         timestamptz NOT NULL
);
CREATE INDEX ON shared.support_visits (session_id);

-- The report's figures as each month left them, since a purge or a payment changes what can be counted later.
CREATE TABLE shared.monthly_figures (
    month     date PRIMARY KEY,
    mrr_cents bigint NOT NULL,
    new       integer NOT NULL,
    lost      integer NOT NULL,
    at_risk   integer NOT NULL
);
