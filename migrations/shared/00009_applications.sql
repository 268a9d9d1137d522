-- +goose Up
CREATE TABLE shared.applications (
    id                text PRIMARY KEY,
    name              text NOT NULL,
    secret_hash       bytea NOT NULL,
    redirect_uris     text[] NOT NULL,
    sign_out_uris     text[] NOT NULL,
    service           boolean NOT NULL,
    created_at        timestamptz NOT NULL,
    secret_created_at timestamptz NOT NULL
);
CREATE UNIQUE INDEX ON shared.applications (lower(name));

-- A session in an application is live only while its parent, the person's session with us, is.
ALTER TABLE shared.sessions
    ADD COLUMN parent_id uuid REFERENCES shared.sessions ON DELETE CASCADE,
    ADD COLUMN application_id text REFERENCES shared.applications ON DELETE CASCADE,
    ADD COLUMN scope text,
    -- The parent's authenticated_at when the code was given. Its own stays NULL, so that it is never a recent sign-in.
    ADD COLUMN parent_authenticated_at timestamptz;
CREATE INDEX ON shared.sessions (parent_id) WHERE parent_id IS NOT NULL;
CREATE INDEX ON shared.sessions (last_organization_id) WHERE parent_id IS NOT NULL;

-- A used code stays for a while: it is how a replay is recognised.
CREATE TABLE shared.authorization_codes (
    code_hash        bytea PRIMARY KEY,
    application_id   text NOT NULL REFERENCES shared.applications ON DELETE CASCADE,
    parent_id        uuid NOT NULL REFERENCES shared.sessions ON DELETE CASCADE,
    user_id          uuid NOT NULL,
    -- The ID that the session which it buys will have.
    session_id       uuid NOT NULL,
    organization_id  uuid NOT NULL,
    scope            text NOT NULL,
    redirect_uri     text NOT NULL,
    code_challenge   text NOT NULL,
    nonce            text NOT NULL,
    device           text NOT NULL,
    address          text NOT NULL,
    authenticated_at timestamptz NOT NULL,
    expires_at       timestamptz NOT NULL,
    uses             integer NOT NULL DEFAULT 0
);
CREATE INDEX ON shared.authorization_codes (parent_id);

-- A service token works only while it has a row here.
CREATE TABLE shared.service_tokens (
    id             uuid PRIMARY KEY,
    application_id text NOT NULL REFERENCES shared.applications ON DELETE CASCADE,
    expires_at     timestamptz NOT NULL
);
