-- +goose Up
CREATE INDEX ON shared.users (email) WHERE operator_since IS NOT NULL;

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

ALTER TABLE shared.operator_log
    -- Derived, so that the entries of earlier releases have it too.
    ADD COLUMN subject_id uuid GENERATED ALWAYS AS (
        substring(subject FROM '\(([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})\)$')::uuid) STORED;
CREATE INDEX ON shared.operator_log (subject_id, id);

CREATE INDEX ON shared.billing_alerts (organization_id);

-- The association that a mail concerns. It is NULL in a mail that an earlier release queued.
ALTER TABLE shared.email_log ADD COLUMN organization_id uuid;
CREATE INDEX ON shared.email_log (organization_id, created_at) WHERE organization_id IS NOT NULL;
CREATE INDEX ON shared.email_log (created_at);
