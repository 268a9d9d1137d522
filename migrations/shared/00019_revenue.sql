-- +goose Up
-- While true, the buyer's address is not taken from Stripe again, unless they go on to pay.
ALTER TABLE shared.signups ADD COLUMN buyer_erased boolean NOT NULL DEFAULT false;

ALTER TABLE shared.subscriptions
    -- What each invoice is for, before tax and after the subscription's own lasting discounts.
    ADD COLUMN period_cents bigint NOT NULL DEFAULT 0,
    -- Zero until a release that reads the amount has synced the subscription.
    ADD COLUMN periods_a_year double precision NOT NULL DEFAULT 0,
    ADD COLUMN has_discount boolean NOT NULL DEFAULT false;

ALTER TABLE shared.billing_customers
    -- The customer's lasting discount, which applies to a subscription that has none of its own.
    ADD COLUMN percent_off double precision NOT NULL DEFAULT 0,
    ADD COLUMN cents_off bigint NOT NULL DEFAULT 0,
    -- While true, Stripe has the address of someone who was erased, which must not be stored again.
    ADD COLUMN email_erased boolean NOT NULL DEFAULT false;
