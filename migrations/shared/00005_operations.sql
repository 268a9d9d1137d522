-- +goose Up
ALTER TABLE shared.organizations
    -- Until then an operator has given full access, whatever billing says.
    ADD COLUMN granted_until timestamptz,
    -- The last of the accounting application's tenant migrations that has been applied. schema_version counts ours.
    ADD COLUMN application_schema_version bigint NOT NULL DEFAULT 0;

-- What a tenant is built from. It is kept here so that every replica, old or new, builds the current one.
CREATE TABLE shared.tenant_migrations (
    source  text NOT NULL CHECK (source IN ('ledgeriq', 'application')),
    version bigint NOT NULL,
    name    text NOT NULL,
    sql     text NOT NULL,
    PRIMARY KEY (source, version)
);

-- No foreign keys, so that an entry outlasts whatever it purged.
CREATE TABLE shared.operator_log (
    id       bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    at       timestamptz NOT NULL,
    operator text NOT NULL,
    command  text NOT NULL,
    subject  text NOT NULL,
    reason   text NOT NULL
);

CREATE INDEX ON shared.email_log (status) WHERE status <> 'sent';
CREATE INDEX ON shared.invite_tokens (organization_id);
