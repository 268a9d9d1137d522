-- +goose Up
ALTER TABLE shared.organizations
    ADD COLUMN address text NOT NULL DEFAULT '',
    ADD COLUMN time_zone text NOT NULL DEFAULT '',
    ADD COLUMN fiscal_year_start_month integer NOT NULL DEFAULT 1 CHECK (fiscal_year_start_month BETWEEN 1 AND 12),
    ADD COLUMN require_mfa boolean NOT NULL DEFAULT false,
    -- Set when its last member closes it, and cleared when it subscribes again.
    ADD COLUMN closed_at timestamptz;

-- A row goes when it is accepted or withdrawn, and with its sender's membership.
CREATE TABLE shared.invitations (
    id              uuid PRIMARY KEY,
    organization_id uuid NOT NULL,
    email           text NOT NULL,
    role            text NOT NULL,
    sender_id       uuid NOT NULL,
    token_hash      bytea NOT NULL UNIQUE,
    sent_at         timestamptz NOT NULL,
    expires_at      timestamptz NOT NULL,
    UNIQUE (organization_id, email),
    FOREIGN KEY (sender_id, organization_id) REFERENCES shared.user_organizations ON DELETE CASCADE
);
CREATE INDEX ON shared.invitations (email);

CREATE TABLE shared.handovers (
    organization_id uuid PRIMARY KEY,
    from_user_id    uuid NOT NULL,
    to_user_id      uuid NOT NULL,
    next_role       text NOT NULL,
    expires_at      timestamptz NOT NULL,
    FOREIGN KEY (from_user_id, organization_id) REFERENCES shared.user_organizations ON DELETE CASCADE,
    FOREIGN KEY (to_user_id, organization_id) REFERENCES shared.user_organizations ON DELETE CASCADE
);

-- People are named without foreign keys, so that the history outlasts their accounts.
CREATE TABLE shared.audit_log (
    id              bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    organization_id uuid NOT NULL REFERENCES shared.organizations ON DELETE CASCADE,
    at              timestamptz NOT NULL,
    category        text NOT NULL,
    action          text NOT NULL,
    summary         text NOT NULL,
    actor           text NOT NULL,
    actor_id        uuid,
    user_id         uuid
);
CREATE INDEX ON shared.audit_log (organization_id, id);
