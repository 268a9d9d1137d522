-- +goose Up
ALTER TABLE shared.users
    -- Sealed. The pending secret is kept apart, so that starting a setup can never replace a live one.
    ADD COLUMN totp_secret bytea,
    ADD COLUMN totp_pending_secret bytea,
    ADD COLUMN totp_last_step bigint NOT NULL DEFAULT 0,
    ADD COLUMN totp_verified_at timestamptz,
    -- What authenticators know the person by: random, and neither their address nor their ID.
    ADD COLUMN passkey_handle bytea NOT NULL DEFAULT uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid());

ALTER TABLE shared.sessions
    ADD COLUMN authenticated_at timestamptz,
    ADD COLUMN last_used_at timestamptz NOT NULL DEFAULT now(),
    ADD COLUMN idle_expires_at timestamptz NOT NULL DEFAULT now() + interval '30 days',
    ADD COLUMN device text NOT NULL DEFAULT '',
    ADD COLUMN address text NOT NULL DEFAULT '';

CREATE TABLE shared.recovery_codes (
    user_id   uuid NOT NULL REFERENCES shared.users ON DELETE CASCADE,
    code_hash bytea NOT NULL,
    PRIMARY KEY (user_id, code_hash)
);

CREATE TABLE shared.user_identities (
    user_id  uuid NOT NULL REFERENCES shared.users ON DELETE CASCADE,
    provider text NOT NULL,
    -- Null once unlinked. The row stays, so that the provider is not linked automatically again.
    subject  text,
    email    text NOT NULL,
    PRIMARY KEY (user_id, provider),
    UNIQUE (provider, subject)
);

CREATE TABLE shared.user_passkeys (
    id            uuid PRIMARY KEY,
    user_id       uuid NOT NULL REFERENCES shared.users ON DELETE CASCADE,
    credential_id bytea NOT NULL UNIQUE,
    -- The public key, counter, flags and attestation, as adapters/webauthn writes them. Not jsonb, which refuses some text.
    record        bytea NOT NULL,
    device_name   text NOT NULL,
    created_at    timestamptz NOT NULL,
    last_used_at  timestamptz
);
CREATE INDEX ON shared.user_passkeys (user_id);

-- Every short-lived step that works once: mailed links, second-factor challenges, SSO attempts and passkey ceremonies.
CREATE TABLE shared.challenges (
    key_hash     bytea PRIMARY KEY,
    purpose      text NOT NULL,
    user_id      uuid REFERENCES shared.users ON DELETE CASCADE,
    session_id   uuid,
    browser_hash bytea,
    email        text NOT NULL,
    provider     text NOT NULL,
    subject      text NOT NULL,
    state        bytea,
    tries        integer NOT NULL DEFAULT 0,
    expires_at   timestamptz NOT NULL
);
CREATE INDEX ON shared.challenges (user_id) WHERE user_id IS NOT NULL;
