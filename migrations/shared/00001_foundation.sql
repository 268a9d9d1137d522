-- +goose Up
CREATE SCHEMA IF NOT EXISTS shared;

CREATE TABLE shared.organizations (
    id                     uuid PRIMARY KEY,
    name                   text NOT NULL,
    schema_name            text NOT NULL UNIQUE CHECK (schema_name ~ '^tenant_[a-z0-9]{12}$'),
    schema_version         bigint NOT NULL DEFAULT 0,
    plan_level             text NOT NULL,
    -- As last computed, for people who read this table. Requests compute their own.
    status                 text NOT NULL,
    provisioned_at         timestamptz,
    stripe_customer_id     text,
    stripe_subscription_id text UNIQUE,
    subscription_status    text NOT NULL,
    trial_ends_at          timestamptz,
    past_due_since         timestamptz,
    suspended_at           timestamptz,
    created_at             timestamptz NOT NULL DEFAULT now()
);

CREATE TABLE shared.signups (
    id                         uuid PRIMARY KEY,
    stripe_checkout_session_id text NOT NULL UNIQUE,
    stripe_subscription_id     text UNIQUE,
    plan_level                 text NOT NULL,
    email                      text NOT NULL,
    business_name              text NOT NULL,
    payment                    text NOT NULL CHECK (payment IN ('open', 'processing', 'failed', 'expired', 'settled')),
    organization_id            uuid UNIQUE REFERENCES shared.organizations,
    created_at                 timestamptz NOT NULL
);

CREATE TABLE shared.stripe_events (
    id                         text PRIMARY KEY,
    type                       text NOT NULL,
    stripe_checkout_session_id text,
    stripe_subscription_id     text,
    signup_id                  uuid,
    received_at                timestamptz NOT NULL,
    processed_at               timestamptz
);

CREATE TABLE shared.users (
    id                uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    email             text NOT NULL UNIQUE,
    is_email_verified boolean NOT NULL DEFAULT false,
    password_hash     text,
    full_name         text NOT NULL DEFAULT '',
    first_name        text GENERATED ALWAYS AS (split_part(full_name, ' ', 1)) STORED,
    last_name         text GENERATED ALWAYS AS (regexp_replace(full_name, '^[^ ]* *', '')) STORED,
    created_at        timestamptz NOT NULL DEFAULT now()
);

CREATE TABLE shared.user_organizations (
    user_id         uuid NOT NULL REFERENCES shared.users ON DELETE CASCADE,
    organization_id uuid NOT NULL REFERENCES shared.organizations ON DELETE CASCADE,
    role            text NOT NULL CHECK (role IN (
        'president', 'vice_president', 'treasurer', 'secretary', 'member_at_large', 'manager', 'homeowner', 'viewer')),
    created_at      timestamptz NOT NULL,
    PRIMARY KEY (user_id, organization_id)
);
CREATE INDEX ON shared.user_organizations (organization_id);

CREATE TABLE shared.invite_tokens (
    token_hash      bytea PRIMARY KEY,
    user_id         uuid NOT NULL REFERENCES shared.users ON DELETE CASCADE,
    organization_id uuid NOT NULL REFERENCES shared.organizations ON DELETE CASCADE,
    expires_at      timestamptz NOT NULL,
    used_at         timestamptz,
    created_at      timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX ON shared.invite_tokens (user_id);

CREATE TABLE shared.sessions (
    id                   uuid PRIMARY KEY,
    user_id              uuid NOT NULL REFERENCES shared.users ON DELETE CASCADE,
    -- Only a preference, checked against the memberships at each use, so no foreign key.
    last_organization_id uuid,
    generation           integer NOT NULL DEFAULT 0,
    created_at           timestamptz NOT NULL,
    expires_at           timestamptz NOT NULL,
    revoked_at           timestamptz
);
CREATE INDEX ON shared.sessions (user_id);

-- Used tokens stay until their session goes: they are how a theft is recognised.
CREATE TABLE shared.refresh_tokens (
    token_hash bytea PRIMARY KEY,
    session_id uuid NOT NULL REFERENCES shared.sessions ON DELETE CASCADE,
    generation integer NOT NULL,
    used_at    timestamptz,
    UNIQUE (session_id, generation)
);

CREATE TABLE shared.signing_keys (
    id         text PRIMARY KEY,
    -- Unique, so that replicas racing to make the next key agree on one.
    generation integer NOT NULL UNIQUE,
    sealed_key bytea NOT NULL,
    signs_from timestamptz NOT NULL
);

CREATE TABLE shared.onboarding_progress (
    organization_id uuid PRIMARY KEY REFERENCES shared.organizations ON DELETE CASCADE,
    completed_steps text[] NOT NULL,
    completed_at    timestamptz
);

-- The outbox and its history in one table.
CREATE TABLE shared.email_log (
    id          uuid PRIMARY KEY,
    to_email    text NOT NULL,
    template    text NOT NULL,
    metadata    jsonb NOT NULL,
    sealed_link bytea,
    status      text NOT NULL DEFAULT 'waiting' CHECK (status IN ('waiting', 'sent', 'failed')),
    attempts    integer NOT NULL DEFAULT 0,
    last_error  text,
    created_at  timestamptz NOT NULL,
    sent_at     timestamptz
);
CREATE INDEX ON shared.email_log (to_email);

CREATE TABLE shared.rate_limits (
    -- A hash of the limit's name and its subject, which may be a stranger's address.
    key            bytea PRIMARY KEY,
    attempts       integer NOT NULL,
    window_ends_at timestamptz NOT NULL
);
