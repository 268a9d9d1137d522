-- +goose Up
-- Every subscription whose first payment has settled. An organisation's own row repeats the one that governs it.
CREATE TABLE shared.subscriptions (
    id                 text PRIMARY KEY,
    organization_id    uuid NOT NULL REFERENCES shared.organizations ON DELETE CASCADE,
    stripe_customer_id text NOT NULL,
    status             text NOT NULL,
    plan_level         text NOT NULL,
    started_at         timestamptz NOT NULL,
    trial_ends_at      timestamptz,
    period_ends_at     timestamptz,
    cancel_at          timestamptz,
    ended_at           timestamptz,
    past_due_since     timestamptz,
    invoice_state      text NOT NULL DEFAULT '',
    invoice_url        text NOT NULL DEFAULT '',
    -- What Stripe said at the last sync. The reconciler syncs again where it says something else.
    digest             text NOT NULL DEFAULT ''
);
CREATE INDEX ON shared.subscriptions (organization_id);
CREATE INDEX ON shared.subscriptions (stripe_customer_id);

INSERT INTO shared.subscriptions (id, organization_id, stripe_customer_id, status, plan_level, started_at, trial_ends_at, past_due_since)
SELECT stripe_subscription_id, id, coalesce(stripe_customer_id, ''), subscription_status, plan_level, created_at, trial_ends_at, past_due_since
FROM shared.organizations WHERE stripe_subscription_id IS NOT NULL;

ALTER TABLE shared.signups
    DROP CONSTRAINT signups_organization_id_key,
    ADD COLUMN renews_organization_id uuid REFERENCES shared.organizations,
    ADD COLUMN checkout_url text NOT NULL DEFAULT '',
    -- A hash of who ordered what, by which a repeated order finds its open checkout.
    ADD COLUMN order_key bytea;
CREATE INDEX ON shared.signups (organization_id);
CREATE INDEX ON shared.signups (renews_organization_id) WHERE renews_organization_id IS NOT NULL;
CREATE INDEX ON shared.signups (order_key) WHERE payment = 'open';

ALTER TABLE shared.stripe_events ADD COLUMN stripe_charge_id text;

ALTER TABLE shared.email_log ADD COLUMN once_key text UNIQUE;

CREATE TABLE shared.billing_alerts (
    kind            text NOT NULL,
    -- The Stripe object or the organisation concerned. Each kind is raised once for each.
    subject         text NOT NULL,
    organization_id uuid REFERENCES shared.organizations ON DELETE SET NULL,
    detail          text NOT NULL,
    created_at      timestamptz NOT NULL,
    PRIMARY KEY (kind, subject)
);
