-- +goose Up
ALTER TABLE shared.operator_log
    -- Derived, so that the entries of earlier releases have it too.
    ADD COLUMN subject_id uuid GENERATED ALWAYS AS (
        substring(subject FROM '\(([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})\)$')::uuid) STORED;
CREATE INDEX ON shared.operator_log (subject_id, id);

CREATE INDEX ON shared.billing_alerts (organization_id);

CREATE INDEX ON shared.billing_customers USING gin (invoices jsonb_path_ops);

-- One definition, for the report's count and the console's list.
CREATE VIEW shared.organizations_at_risk AS
SELECT o.id, s.status FROM shared.organizations o JOIN shared.subscriptions s ON s.id = o.stripe_subscription_id
WHERE o.provisioned_at IS NOT NULL AND o.closed_at IS NULL
  AND (s.status IN ('past_due', 'unpaid', 'paused') OR s.cancel_at IS NOT NULL);

-- Last, since it holds up changes to accounts until the commit.
CREATE INDEX ON shared.users (email) WHERE operator_since IS NOT NULL;
