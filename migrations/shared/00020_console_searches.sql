-- +goose Up
ALTER TABLE shared.operator_log
    -- Derived, so that the entries of earlier releases have it too.
    ADD COLUMN subject_id uuid GENERATED ALWAYS AS (
        substring(subject FROM '\(([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})\)$')::uuid) STORED;
CREATE INDEX ON shared.operator_log (subject_id, id);

CREATE INDEX ON shared.billing_alerts (organization_id);

CREATE INDEX ON shared.billing_customers USING gin (invoices jsonb_path_ops);

-- Last, since it holds up changes to accounts until the commit.
CREATE INDEX ON shared.users (email) WHERE operator_since IS NOT NULL;
