
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE SCHEMA river;

CREATE SCHEMA shared;

CREATE SCHEMA tenant_e5gdmmxvdz6v;

CREATE SCHEMA tenant_gyezo56ttjms;

CREATE SCHEMA tenant_pkkp6xrtuk3w;

CREATE TYPE river.river_job_state AS ENUM (
    'available',
    'cancelled',
    'completed',
    'discarded',
    'pending',
    'retryable',
    'running',
    'scheduled'
);

CREATE FUNCTION river.river_job_state_in_bitmask(bitmask bit, state river.river_job_state) RETURNS boolean
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT CASE state
        WHEN 'available' THEN get_bit(bitmask, 7)
        WHEN 'cancelled' THEN get_bit(bitmask, 6)
        WHEN 'completed' THEN get_bit(bitmask, 5)
        WHEN 'discarded' THEN get_bit(bitmask, 4)
        WHEN 'pending'   THEN get_bit(bitmask, 3)
        WHEN 'retryable' THEN get_bit(bitmask, 2)
        WHEN 'running'   THEN get_bit(bitmask, 1)
        WHEN 'scheduled' THEN get_bit(bitmask, 0)
        ELSE 0
    END = 1;
$$;

CREATE FUNCTION tenant_e5gdmmxvdz6v.check_account_ancestry() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'tenant_e5gdmmxvdz6v', 'pg_temp'
    AS $$
DECLARE
    ancestor uuid := NEW.parent_id;
    seen     uuid[] := ARRAY[NEW.id];
BEGIN
    WHILE ancestor IS NOT NULL LOOP
        IF ancestor = ANY (seen) THEN
            RAISE check_violation USING CONSTRAINT = 'accounts_form_a_tree',
                MESSAGE = 'an account cannot be its own ancestor';
        END IF;
        seen := seen || ancestor;
        -- The lock stops two concurrent moves from closing a loop between them.
        SELECT parent_id INTO ancestor FROM accounts WHERE id = ancestor FOR SHARE;
    END LOOP;
    RETURN NULL;
END $$;

CREATE FUNCTION tenant_e5gdmmxvdz6v.check_entry_balances() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'tenant_e5gdmmxvdz6v', 'pg_temp'
    AS $$
DECLARE
    touched uuid[];
    fault   record;
BEGIN
    IF TG_TABLE_NAME = 'journal_entries' THEN
        touched := ARRAY[NEW.id];
    ELSE
        touched := ARRAY[OLD.entry_id, NEW.entry_id];
    END IF;
    SELECT e.id, coalesce(sum(l.debit), 0) AS debits, coalesce(sum(l.credit), 0) AS credits INTO fault
    FROM journal_entries e LEFT JOIN journal_lines l ON l.entry_id = e.id
    WHERE e.id = ANY (touched)
    GROUP BY e.id
    HAVING count(l.id) < 2 OR sum(l.debit) <> sum(l.credit);
    IF FOUND THEN
        RAISE check_violation USING CONSTRAINT = 'journal_entries_balance', MESSAGE = format(
            'journal entry %s needs two or more lines that balance: debits %s, credits %s',
            fault.id, fault.debits, fault.credits);
    END IF;
    RETURN NULL;
END $$;

CREATE FUNCTION tenant_e5gdmmxvdz6v.keep_posted_entries() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'tenant_e5gdmmxvdz6v', 'pg_temp'
    AS $$
DECLARE
    posted boolean;
BEGIN
    IF TG_TABLE_NAME = 'journal_entries' THEN
        posted := OLD.posted_at IS NOT NULL;
    ELSE
        -- The lock makes writers of one entry take turns, with each other and with its posting.
        SELECT bool_or(posted_at IS NOT NULL) INTO posted FROM (
            SELECT posted_at FROM journal_entries WHERE id IN (OLD.entry_id, NEW.entry_id) FOR NO KEY UPDATE) e;
    END IF;
    IF posted THEN
        RAISE check_violation USING CONSTRAINT = 'journal_entries_posted_are_final',
            MESSAGE = 'a posted journal entry cannot change: reverse it instead';
    END IF;
    RETURN CASE TG_OP WHEN 'DELETE' THEN OLD ELSE NEW END;
END $$;

CREATE FUNCTION tenant_e5gdmmxvdz6v.keep_posted_history() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'tenant_e5gdmmxvdz6v', 'pg_temp'
    AS $$
BEGIN
    IF EXISTS (
        SELECT FROM journal_lines l JOIN journal_entries e ON e.id = l.entry_id
        WHERE TG_OP = 'TRUNCATE' OR (l.account_id = OLD.id AND e.posted_at IS NOT NULL))
    THEN
        RAISE check_violation USING CONSTRAINT = 'journal_entries_posted_are_final', MESSAGE = CASE TG_OP
            WHEN 'TRUNCATE' THEN 'the journal cannot be truncated'
            ELSE 'an account with posted entries cannot change its type or fund' END;
    END IF;
    RETURN NEW;
END $$;

CREATE FUNCTION tenant_gyezo56ttjms.check_account_ancestry() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'tenant_gyezo56ttjms', 'pg_temp'
    AS $$
DECLARE
    ancestor uuid := NEW.parent_id;
    seen     uuid[] := ARRAY[NEW.id];
BEGIN
    WHILE ancestor IS NOT NULL LOOP
        IF ancestor = ANY (seen) THEN
            RAISE check_violation USING CONSTRAINT = 'accounts_form_a_tree',
                MESSAGE = 'an account cannot be its own ancestor';
        END IF;
        seen := seen || ancestor;
        -- The lock stops two concurrent moves from closing a loop between them.
        SELECT parent_id INTO ancestor FROM accounts WHERE id = ancestor FOR SHARE;
    END LOOP;
    RETURN NULL;
END $$;

CREATE FUNCTION tenant_gyezo56ttjms.check_entry_balances() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'tenant_gyezo56ttjms', 'pg_temp'
    AS $$
DECLARE
    touched uuid[];
    fault   record;
BEGIN
    IF TG_TABLE_NAME = 'journal_entries' THEN
        touched := ARRAY[NEW.id];
    ELSE
        touched := ARRAY[OLD.entry_id, NEW.entry_id];
    END IF;
    SELECT e.id, coalesce(sum(l.debit), 0) AS debits, coalesce(sum(l.credit), 0) AS credits INTO fault
    FROM journal_entries e LEFT JOIN journal_lines l ON l.entry_id = e.id
    WHERE e.id = ANY (touched)
    GROUP BY e.id
    HAVING count(l.id) < 2 OR sum(l.debit) <> sum(l.credit);
    IF FOUND THEN
        RAISE check_violation USING CONSTRAINT = 'journal_entries_balance', MESSAGE = format(
            'journal entry %s needs two or more lines that balance: debits %s, credits %s',
            fault.id, fault.debits, fault.credits);
    END IF;
    RETURN NULL;
END $$;

CREATE FUNCTION tenant_gyezo56ttjms.keep_posted_entries() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'tenant_gyezo56ttjms', 'pg_temp'
    AS $$
DECLARE
    posted boolean;
BEGIN
    IF TG_TABLE_NAME = 'journal_entries' THEN
        posted := OLD.posted_at IS NOT NULL;
    ELSE
        -- The lock makes writers of one entry take turns, with each other and with its posting.
        SELECT bool_or(posted_at IS NOT NULL) INTO posted FROM (
            SELECT posted_at FROM journal_entries WHERE id IN (OLD.entry_id, NEW.entry_id) FOR NO KEY UPDATE) e;
    END IF;
    IF posted THEN
        RAISE check_violation USING CONSTRAINT = 'journal_entries_posted_are_final',
            MESSAGE = 'a posted journal entry cannot change: reverse it instead';
    END IF;
    RETURN CASE TG_OP WHEN 'DELETE' THEN OLD ELSE NEW END;
END $$;

CREATE FUNCTION tenant_gyezo56ttjms.keep_posted_history() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'tenant_gyezo56ttjms', 'pg_temp'
    AS $$
BEGIN
    IF EXISTS (
        SELECT FROM journal_lines l JOIN journal_entries e ON e.id = l.entry_id
        WHERE TG_OP = 'TRUNCATE' OR (l.account_id = OLD.id AND e.posted_at IS NOT NULL))
    THEN
        RAISE check_violation USING CONSTRAINT = 'journal_entries_posted_are_final', MESSAGE = CASE TG_OP
            WHEN 'TRUNCATE' THEN 'the journal cannot be truncated'
            ELSE 'an account with posted entries cannot change its type or fund' END;
    END IF;
    RETURN NEW;
END $$;

CREATE FUNCTION tenant_pkkp6xrtuk3w.check_account_ancestry() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'tenant_pkkp6xrtuk3w', 'pg_temp'
    AS $$
DECLARE
    ancestor uuid := NEW.parent_id;
    seen     uuid[] := ARRAY[NEW.id];
BEGIN
    WHILE ancestor IS NOT NULL LOOP
        IF ancestor = ANY (seen) THEN
            RAISE check_violation USING CONSTRAINT = 'accounts_form_a_tree',
                MESSAGE = 'an account cannot be its own ancestor';
        END IF;
        seen := seen || ancestor;
        -- The lock stops two concurrent moves from closing a loop between them.
        SELECT parent_id INTO ancestor FROM accounts WHERE id = ancestor FOR SHARE;
    END LOOP;
    RETURN NULL;
END $$;

CREATE FUNCTION tenant_pkkp6xrtuk3w.check_entry_balances() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'tenant_pkkp6xrtuk3w', 'pg_temp'
    AS $$
DECLARE
    touched uuid[];
    fault   record;
BEGIN
    IF TG_TABLE_NAME = 'journal_entries' THEN
        touched := ARRAY[NEW.id];
    ELSE
        touched := ARRAY[OLD.entry_id, NEW.entry_id];
    END IF;
    SELECT e.id, coalesce(sum(l.debit), 0) AS debits, coalesce(sum(l.credit), 0) AS credits INTO fault
    FROM journal_entries e LEFT JOIN journal_lines l ON l.entry_id = e.id
    WHERE e.id = ANY (touched)
    GROUP BY e.id
    HAVING count(l.id) < 2 OR sum(l.debit) <> sum(l.credit);
    IF FOUND THEN
        RAISE check_violation USING CONSTRAINT = 'journal_entries_balance', MESSAGE = format(
            'journal entry %s needs two or more lines that balance: debits %s, credits %s',
            fault.id, fault.debits, fault.credits);
    END IF;
    RETURN NULL;
END $$;

CREATE FUNCTION tenant_pkkp6xrtuk3w.keep_posted_entries() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'tenant_pkkp6xrtuk3w', 'pg_temp'
    AS $$
DECLARE
    posted boolean;
BEGIN
    IF TG_TABLE_NAME = 'journal_entries' THEN
        posted := OLD.posted_at IS NOT NULL;
    ELSE
        -- The lock makes writers of one entry take turns, with each other and with its posting.
        SELECT bool_or(posted_at IS NOT NULL) INTO posted FROM (
            SELECT posted_at FROM journal_entries WHERE id IN (OLD.entry_id, NEW.entry_id) FOR NO KEY UPDATE) e;
    END IF;
    IF posted THEN
        RAISE check_violation USING CONSTRAINT = 'journal_entries_posted_are_final',
            MESSAGE = 'a posted journal entry cannot change: reverse it instead';
    END IF;
    RETURN CASE TG_OP WHEN 'DELETE' THEN OLD ELSE NEW END;
END $$;

CREATE FUNCTION tenant_pkkp6xrtuk3w.keep_posted_history() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'tenant_pkkp6xrtuk3w', 'pg_temp'
    AS $$
BEGIN
    IF EXISTS (
        SELECT FROM journal_lines l JOIN journal_entries e ON e.id = l.entry_id
        WHERE TG_OP = 'TRUNCATE' OR (l.account_id = OLD.id AND e.posted_at IS NOT NULL))
    THEN
        RAISE check_violation USING CONSTRAINT = 'journal_entries_posted_are_final', MESSAGE = CASE TG_OP
            WHEN 'TRUNCATE' THEN 'the journal cannot be truncated'
            ELSE 'an account with posted entries cannot change its type or fund' END;
    END IF;
    RETURN NEW;
END $$;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE river.river_job (
    id bigint NOT NULL,
    state river.river_job_state DEFAULT 'available'::river.river_job_state NOT NULL,
    attempt smallint DEFAULT 0 NOT NULL,
    max_attempts smallint DEFAULT 25 NOT NULL,
    attempted_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    finalized_at timestamp with time zone,
    scheduled_at timestamp with time zone DEFAULT now() NOT NULL,
    priority smallint DEFAULT 1 NOT NULL,
    args jsonb NOT NULL,
    attempted_by text[],
    errors jsonb[],
    kind text NOT NULL,
    metadata jsonb DEFAULT '{}'::jsonb NOT NULL,
    queue text DEFAULT 'default'::text NOT NULL,
    tags character varying(255)[] DEFAULT '{}'::character varying[] NOT NULL,
    unique_key bytea,
    unique_states bit(8),
    CONSTRAINT finalized_or_finalized_at_null CHECK ((((finalized_at IS NULL) AND (state <> ALL (ARRAY['cancelled'::river.river_job_state, 'completed'::river.river_job_state, 'discarded'::river.river_job_state]))) OR ((finalized_at IS NOT NULL) AND (state = ANY (ARRAY['cancelled'::river.river_job_state, 'completed'::river.river_job_state, 'discarded'::river.river_job_state]))))),
    CONSTRAINT kind_length CHECK (((char_length(kind) > 0) AND (char_length(kind) < 128))),
    CONSTRAINT max_attempts_is_positive CHECK ((max_attempts > 0)),
    CONSTRAINT priority_in_range CHECK (((priority >= 1) AND (priority <= 4))),
    CONSTRAINT queue_length CHECK (((char_length(queue) > 0) AND (char_length(queue) < 128)))
);

CREATE SEQUENCE river.river_job_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE river.river_job_id_seq OWNED BY river.river_job.id;

CREATE UNLOGGED TABLE river.river_leader (
    elected_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    leader_id text NOT NULL,
    name text DEFAULT 'default'::text NOT NULL,
    CONSTRAINT leader_id_length CHECK (((char_length(leader_id) > 0) AND (char_length(leader_id) < 128))),
    CONSTRAINT name_length CHECK ((name = 'default'::text))
);

CREATE TABLE river.river_migration (
    line text NOT NULL,
    version bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT line_length CHECK (((char_length(line) > 0) AND (char_length(line) < 128))),
    CONSTRAINT version_gte_1 CHECK ((version >= 1))
);

CREATE TABLE river.river_notification (
    id bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    payload text NOT NULL,
    topic text NOT NULL,
    CONSTRAINT topic_length CHECK (((length(topic) > 0) AND (length(topic) < 128)))
);

CREATE SEQUENCE river.river_notification_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE river.river_notification_id_seq OWNED BY river.river_notification.id;

CREATE TABLE river.river_queue (
    name text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    metadata jsonb DEFAULT '{}'::jsonb NOT NULL,
    paused_at timestamp with time zone,
    updated_at timestamp with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);

CREATE TABLE shared.billing_alerts (
    kind text NOT NULL,
    subject text NOT NULL,
    organization_id uuid,
    detail text NOT NULL,
    created_at timestamp with time zone NOT NULL
);

CREATE TABLE shared.challenges (
    key_hash bytea NOT NULL,
    purpose text NOT NULL,
    user_id uuid,
    session_id uuid,
    browser_hash bytea,
    email text NOT NULL,
    provider text NOT NULL,
    subject text NOT NULL,
    state bytea,
    tries integer DEFAULT 0 NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE shared.email_log (
    id uuid NOT NULL,
    to_email text NOT NULL,
    template text NOT NULL,
    metadata jsonb NOT NULL,
    sealed_link bytea,
    status text DEFAULT 'waiting'::text NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    last_error text,
    created_at timestamp with time zone NOT NULL,
    sent_at timestamp with time zone,
    once_key text,
    CONSTRAINT email_log_status_check CHECK ((status = ANY (ARRAY['waiting'::text, 'sent'::text, 'failed'::text])))
);

CREATE TABLE shared.goose_db_version (
    id integer NOT NULL,
    version_id bigint NOT NULL,
    is_applied boolean NOT NULL,
    tstamp timestamp without time zone DEFAULT now() NOT NULL
);

ALTER TABLE shared.goose_db_version ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME shared.goose_db_version_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE shared.invite_tokens (
    token_hash bytea NOT NULL,
    user_id uuid NOT NULL,
    organization_id uuid NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    used_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE shared.onboarding_progress (
    organization_id uuid NOT NULL,
    completed_steps text[] NOT NULL,
    completed_at timestamp with time zone
);

CREATE TABLE shared.organizations (
    id uuid NOT NULL,
    name text NOT NULL,
    schema_name text NOT NULL,
    schema_version bigint DEFAULT 0 NOT NULL,
    plan_level text NOT NULL,
    status text NOT NULL,
    provisioned_at timestamp with time zone,
    stripe_customer_id text,
    stripe_subscription_id text,
    subscription_status text NOT NULL,
    trial_ends_at timestamp with time zone,
    past_due_since timestamp with time zone,
    suspended_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT organizations_schema_name_check CHECK ((schema_name ~ '^tenant_[a-z0-9]{12}$'::text))
);

CREATE TABLE shared.rate_limits (
    key bytea NOT NULL,
    attempts integer NOT NULL,
    window_ends_at timestamp with time zone NOT NULL
);

CREATE TABLE shared.recovery_codes (
    user_id uuid NOT NULL,
    code_hash bytea NOT NULL
);

CREATE TABLE shared.refresh_tokens (
    token_hash bytea NOT NULL,
    session_id uuid NOT NULL,
    generation integer NOT NULL,
    used_at timestamp with time zone
);

CREATE TABLE shared.sessions (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    last_organization_id uuid,
    generation integer DEFAULT 0 NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    revoked_at timestamp with time zone,
    authenticated_at timestamp with time zone,
    last_used_at timestamp with time zone DEFAULT now() NOT NULL,
    idle_expires_at timestamp with time zone DEFAULT (now() + '30 days'::interval) NOT NULL,
    device text DEFAULT ''::text NOT NULL,
    address text DEFAULT ''::text NOT NULL
);

CREATE TABLE shared.signing_keys (
    id text NOT NULL,
    generation integer NOT NULL,
    sealed_key bytea NOT NULL,
    signs_from timestamp with time zone NOT NULL
);

CREATE TABLE shared.signups (
    id uuid NOT NULL,
    stripe_checkout_session_id text NOT NULL,
    stripe_subscription_id text,
    plan_level text NOT NULL,
    email text NOT NULL,
    business_name text NOT NULL,
    payment text NOT NULL,
    organization_id uuid,
    created_at timestamp with time zone NOT NULL,
    renews_organization_id uuid,
    checkout_url text DEFAULT ''::text NOT NULL,
    order_key bytea,
    CONSTRAINT signups_payment_check CHECK ((payment = ANY (ARRAY['open'::text, 'processing'::text, 'failed'::text, 'expired'::text, 'settled'::text])))
);

CREATE TABLE shared.stripe_events (
    id text NOT NULL,
    type text NOT NULL,
    stripe_checkout_session_id text,
    stripe_subscription_id text,
    signup_id uuid,
    received_at timestamp with time zone NOT NULL,
    processed_at timestamp with time zone,
    stripe_charge_id text
);

CREATE TABLE shared.subscriptions (
    id text NOT NULL,
    organization_id uuid NOT NULL,
    stripe_customer_id text NOT NULL,
    status text NOT NULL,
    plan_level text NOT NULL,
    started_at timestamp with time zone NOT NULL,
    trial_ends_at timestamp with time zone,
    period_ends_at timestamp with time zone,
    cancel_at timestamp with time zone,
    ended_at timestamp with time zone,
    past_due_since timestamp with time zone,
    invoice_state text DEFAULT ''::text NOT NULL,
    invoice_url text DEFAULT ''::text NOT NULL,
    digest text DEFAULT ''::text NOT NULL
);

CREATE TABLE shared.user_identities (
    user_id uuid NOT NULL,
    provider text NOT NULL,
    subject text,
    email text NOT NULL
);

CREATE TABLE shared.user_organizations (
    user_id uuid NOT NULL,
    organization_id uuid NOT NULL,
    role text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT user_organizations_role_check CHECK ((role = ANY (ARRAY['president'::text, 'vice_president'::text, 'treasurer'::text, 'secretary'::text, 'member_at_large'::text, 'manager'::text, 'homeowner'::text, 'viewer'::text])))
);

CREATE TABLE shared.user_passkeys (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    credential_id bytea NOT NULL,
    record bytea NOT NULL,
    device_name text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    last_used_at timestamp with time zone
);

CREATE TABLE shared.users (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    email text NOT NULL,
    is_email_verified boolean DEFAULT false NOT NULL,
    password_hash text,
    full_name text DEFAULT ''::text NOT NULL,
    first_name text GENERATED ALWAYS AS (split_part(full_name, ' '::text, 1)) STORED,
    last_name text GENERATED ALWAYS AS (regexp_replace(full_name, '^[^ ]* *'::text, ''::text)) STORED,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    totp_secret bytea,
    totp_pending_secret bytea,
    totp_last_step bigint DEFAULT 0 NOT NULL,
    totp_verified_at timestamp with time zone,
    passkey_handle bytea DEFAULT (uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid())) NOT NULL
);

CREATE TABLE tenant_e5gdmmxvdz6v.accounts (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    number text,
    name text NOT NULL,
    type text NOT NULL,
    fund text DEFAULT 'operating'::text NOT NULL,
    parent_id uuid,
    archived_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT accounts_fund_check CHECK ((fund = ANY (ARRAY['operating'::text, 'reserve'::text]))),
    CONSTRAINT accounts_name_check CHECK (((btrim(name) <> ''::text) AND (length(name) <= 200))),
    CONSTRAINT accounts_number_check CHECK (((btrim(number) <> ''::text) AND (length(number) <= 200))),
    CONSTRAINT accounts_type_check CHECK ((type = ANY (ARRAY['asset'::text, 'liability'::text, 'equity'::text, 'income'::text, 'expense'::text])))
);

CREATE TABLE tenant_e5gdmmxvdz6v.journal_entries (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    entry_date date NOT NULL,
    memo text DEFAULT ''::text NOT NULL,
    reference text,
    posted_at timestamp with time zone,
    reverses_entry_id uuid,
    created_by uuid,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT journal_entries_check CHECK ((reverses_entry_id <> id)),
    CONSTRAINT journal_entries_entry_date_check CHECK (isfinite(entry_date))
);

CREATE TABLE tenant_e5gdmmxvdz6v.journal_lines (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    entry_id uuid NOT NULL,
    account_id uuid NOT NULL,
    unit_id uuid,
    debit numeric(15,2) DEFAULT 0 NOT NULL,
    credit numeric(15,2) DEFAULT 0 NOT NULL,
    memo text DEFAULT ''::text NOT NULL,
    CONSTRAINT journal_lines_one_positive_side CHECK (((LEAST(debit, credit) = (0)::numeric) AND (GREATEST(debit, credit) > (0)::numeric) AND (GREATEST(debit, credit) <> 'NaN'::numeric)))
);

CREATE TABLE tenant_e5gdmmxvdz6v.units (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    label text NOT NULL,
    address text,
    owner_name text,
    owner_email text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT units_label_check CHECK (((btrim(label) <> ''::text) AND (length(label) <= 200)))
);

CREATE TABLE tenant_gyezo56ttjms.accounts (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    number text,
    name text NOT NULL,
    type text NOT NULL,
    fund text DEFAULT 'operating'::text NOT NULL,
    parent_id uuid,
    archived_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT accounts_fund_check CHECK ((fund = ANY (ARRAY['operating'::text, 'reserve'::text]))),
    CONSTRAINT accounts_name_check CHECK (((btrim(name) <> ''::text) AND (length(name) <= 200))),
    CONSTRAINT accounts_number_check CHECK (((btrim(number) <> ''::text) AND (length(number) <= 200))),
    CONSTRAINT accounts_type_check CHECK ((type = ANY (ARRAY['asset'::text, 'liability'::text, 'equity'::text, 'income'::text, 'expense'::text])))
);

CREATE TABLE tenant_gyezo56ttjms.journal_entries (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    entry_date date NOT NULL,
    memo text DEFAULT ''::text NOT NULL,
    reference text,
    posted_at timestamp with time zone,
    reverses_entry_id uuid,
    created_by uuid,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT journal_entries_check CHECK ((reverses_entry_id <> id)),
    CONSTRAINT journal_entries_entry_date_check CHECK (isfinite(entry_date))
);

CREATE TABLE tenant_gyezo56ttjms.journal_lines (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    entry_id uuid NOT NULL,
    account_id uuid NOT NULL,
    unit_id uuid,
    debit numeric(15,2) DEFAULT 0 NOT NULL,
    credit numeric(15,2) DEFAULT 0 NOT NULL,
    memo text DEFAULT ''::text NOT NULL,
    CONSTRAINT journal_lines_one_positive_side CHECK (((LEAST(debit, credit) = (0)::numeric) AND (GREATEST(debit, credit) > (0)::numeric) AND (GREATEST(debit, credit) <> 'NaN'::numeric)))
);

CREATE TABLE tenant_gyezo56ttjms.units (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    label text NOT NULL,
    address text,
    owner_name text,
    owner_email text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT units_label_check CHECK (((btrim(label) <> ''::text) AND (length(label) <= 200)))
);

CREATE TABLE tenant_pkkp6xrtuk3w.accounts (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    number text,
    name text NOT NULL,
    type text NOT NULL,
    fund text DEFAULT 'operating'::text NOT NULL,
    parent_id uuid,
    archived_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT accounts_fund_check CHECK ((fund = ANY (ARRAY['operating'::text, 'reserve'::text]))),
    CONSTRAINT accounts_name_check CHECK (((btrim(name) <> ''::text) AND (length(name) <= 200))),
    CONSTRAINT accounts_number_check CHECK (((btrim(number) <> ''::text) AND (length(number) <= 200))),
    CONSTRAINT accounts_type_check CHECK ((type = ANY (ARRAY['asset'::text, 'liability'::text, 'equity'::text, 'income'::text, 'expense'::text])))
);

CREATE TABLE tenant_pkkp6xrtuk3w.journal_entries (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    entry_date date NOT NULL,
    memo text DEFAULT ''::text NOT NULL,
    reference text,
    posted_at timestamp with time zone,
    reverses_entry_id uuid,
    created_by uuid,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT journal_entries_check CHECK ((reverses_entry_id <> id)),
    CONSTRAINT journal_entries_entry_date_check CHECK (isfinite(entry_date))
);

CREATE TABLE tenant_pkkp6xrtuk3w.journal_lines (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    entry_id uuid NOT NULL,
    account_id uuid NOT NULL,
    unit_id uuid,
    debit numeric(15,2) DEFAULT 0 NOT NULL,
    credit numeric(15,2) DEFAULT 0 NOT NULL,
    memo text DEFAULT ''::text NOT NULL,
    CONSTRAINT journal_lines_one_positive_side CHECK (((LEAST(debit, credit) = (0)::numeric) AND (GREATEST(debit, credit) > (0)::numeric) AND (GREATEST(debit, credit) <> 'NaN'::numeric)))
);

CREATE TABLE tenant_pkkp6xrtuk3w.units (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    label text NOT NULL,
    address text,
    owner_name text,
    owner_email text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT units_label_check CHECK (((btrim(label) <> ''::text) AND (length(label) <= 200)))
);

ALTER TABLE ONLY river.river_job ALTER COLUMN id SET DEFAULT nextval('river.river_job_id_seq'::regclass);

ALTER TABLE ONLY river.river_notification ALTER COLUMN id SET DEFAULT nextval('river.river_notification_id_seq'::regclass);

INSERT INTO river.river_job VALUES (1, 'completed', 1, 920, '2026-12-21 09:48:17.942526+00', '2026-12-21 09:48:17.936903+00', '2026-12-21 09:48:17.971303+00', '2026-12-21 09:48:17.936903+00', 1, '{"event_id": "evt_S5GQTLZAVBFXDFPTUL5F42T3W2"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'process_stripe_event', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (2, 'completed', 1, 920, '2026-12-21 09:48:17.957781+00', '2026-12-21 09:48:17.946339+00', '2026-12-21 09:48:17.986645+00', '2026-12-21 09:48:17.946339+00', 1, '{"event_id": "evt_L3PLSUW6SFQXOFEVORBZLIAZ2I"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'process_stripe_event', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (4, 'completed', 1, 920, '2026-12-21 09:48:17.969194+00', '2026-12-21 09:48:17.9606+00', '2026-12-21 09:48:18.059177+00', '2026-12-21 09:48:17.9606+00', 1, '{"event_id": "evt_PKGEL223XZTZJ2TAZMU4K5FSRL"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'process_stripe_event', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (3, 'completed', 1, 920, '2026-12-21 09:48:17.97265+00', '2026-12-21 09:48:17.957575+00', '2026-12-21 09:48:18.046872+00', '2026-12-21 09:48:17.957575+00', 1, '{"signup_id": "50d25d15-f414-4dd1-a1ce-2b9fe3b9f1c5"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'provision', '{}', 'default', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (5, 'completed', 1, 920, '2026-12-21 09:48:17.980229+00', '2026-12-21 09:48:17.973189+00', '2026-12-21 09:48:18.064229+00', '2026-12-21 09:48:17.973189+00', 1, '{"event_id": "evt_WYHLXT3HSMQ2XX56ESXDNE36OR"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'process_stripe_event', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (6, 'completed', 1, 920, '2026-12-21 09:48:18.047372+00', '2026-12-21 09:48:18.042954+00', '2026-12-21 09:48:18.056162+00', '2026-12-21 09:48:18.042954+00', 1, '{"mail_id": "d0eb7f60-79e4-4f2f-8434-0aba114568ad"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'deliver_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (7, 'completed', 1, 3, '2026-12-21 09:48:18.355935+00', '2026-12-21 09:48:18.347309+00', '2026-12-21 09:48:18.364876+00', '2026-12-21 09:48:18.343136+00', 1, '{}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'cleanup', '{"periodic": true}', 'default', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (8, 'completed', 1, 3, '2026-12-21 09:48:18.355935+00', '2026-12-21 09:48:18.347309+00', '2026-12-21 09:48:18.368836+00', '2026-12-21 09:48:18.343136+00', 1, '{}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'remind_buyers', '{"periodic": true}', 'default', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (9, 'completed', 1, 920, '2026-12-21 09:48:18.454553+00', '2026-12-21 09:48:18.444835+00', '2026-12-21 09:48:18.461253+00', '2026-12-21 09:48:18.444835+00', 1, '{"mail_id": "03f8a1d9-c979-4325-93ad-2245cb0b5890"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'deliver_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (10, 'completed', 1, 920, '2026-12-21 09:48:18.646114+00', '2026-12-21 09:48:18.642197+00', '2026-12-21 09:48:18.653945+00', '2026-12-21 09:48:18.642197+00', 1, '{"mail_id": "6913fae8-7827-4f2e-8c01-d5604495ffd9"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'deliver_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (11, 'completed', 1, 920, '2026-12-21 09:48:18.678723+00', '2026-12-21 09:48:18.676986+00', '2026-12-21 09:48:18.68719+00', '2026-12-21 09:48:18.676986+00', 1, '{"mail_id": "d74c61cc-41c5-4793-92f8-1e368b936b36"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'deliver_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (12, 'completed', 1, 920, '2026-12-21 09:48:18.706656+00', '2026-12-21 09:48:18.704667+00', '2026-12-21 09:48:18.713788+00', '2026-12-21 09:48:18.704667+00', 1, '{"mail_id": "5f15c90b-6829-485b-8024-c28675b0e8c6"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'deliver_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (13, 'completed', 1, 920, '2026-12-21 09:48:18.746875+00', '2026-12-21 09:48:18.744986+00', '2026-12-21 09:48:18.761019+00', '2026-12-21 09:48:18.744986+00', 1, '{"event_id": "evt_TOXW2QPK4HWK4YIABIFKPCMH7S"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'process_stripe_event', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (14, 'completed', 1, 920, '2026-12-21 09:48:18.756231+00', '2026-12-21 09:48:18.749725+00', '2026-12-21 09:48:18.766013+00', '2026-12-21 09:48:18.749725+00', 1, '{"event_id": "evt_GGCHH6E66HQMBW6I5LKJKSFVHZ"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'process_stripe_event', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (16, 'completed', 1, 920, '2026-12-21 09:48:18.756231+00', '2026-12-21 09:48:18.754919+00', '2026-12-21 09:48:18.769619+00', '2026-12-21 09:48:18.754919+00', 1, '{"event_id": "evt_F7WVVO7LJYGBQCV66EIQQNHCTR"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'process_stripe_event', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (17, 'completed', 1, 920, '2026-12-21 09:48:18.761155+00', '2026-12-21 09:48:18.759303+00', '2026-12-21 09:48:18.77357+00', '2026-12-21 09:48:18.759303+00', 1, '{"event_id": "evt_3KGMRVTHBPO2YYKGX3K3GV72RF"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'process_stripe_event', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (15, 'completed', 1, 920, '2026-12-21 09:48:18.761145+00', '2026-12-21 09:48:18.752922+00', '2026-12-21 09:48:18.806379+00', '2026-12-21 09:48:18.752922+00', 1, '{"signup_id": "7445def6-e6b7-4206-a1d2-e892de1cc35b"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'provision', '{}', 'default', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (18, 'completed', 1, 920, '2026-12-21 09:48:18.806541+00', '2026-12-21 09:48:18.802907+00', '2026-12-21 09:48:18.812129+00', '2026-12-21 09:48:18.802907+00', 1, '{"mail_id": "314ddbcb-f7e7-41c7-ad79-0596053d19e6"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'deliver_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (19, 'completed', 1, 920, '2026-12-21 09:48:19.1494+00', '2026-12-21 09:48:19.144701+00', '2026-12-21 09:48:19.160955+00', '2026-12-21 09:48:19.144701+00', 1, '{"mail_id": "d46f2948-f51f-41db-bd3a-5cb1073578f4"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'deliver_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (20, 'completed', 1, 920, '2026-12-21 09:48:19.156088+00', '2026-12-21 09:48:19.152442+00', '2026-12-21 09:48:19.164252+00', '2026-12-21 09:48:19.152442+00', 1, '{"event_id": "evt_CB3Z3WRT2SNDGAOGQFDGJDO3WG"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'process_stripe_event', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (21, 'completed', 1, 920, '2026-12-21 09:48:19.166095+00', '2026-12-21 09:48:19.164678+00', '2026-12-21 09:48:19.179389+00', '2026-12-21 09:48:19.164678+00', 1, '{"event_id": "evt_2EGO4D564BMHXF43JIXT7XZOZW"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'process_stripe_event', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (22, 'completed', 1, 920, '2026-12-21 09:48:19.174635+00', '2026-12-21 09:48:19.168578+00', '2026-12-21 09:48:19.227872+00', '2026-12-21 09:48:19.168578+00', 1, '{"event_id": "evt_2JDLO6GSHGZE6WOTQUKVJAJTBN"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'process_stripe_event', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (28, 'available', 1, 920, '2026-12-21 09:48:19.322144+00', '2026-12-21 09:48:19.320269+00', NULL, '2026-12-21 09:48:20.227233+00', 1, '{"mail_id": "2af4c8e5-79ef-42c4-8981-c469034b262a"}', '{replica_2026_12_21T09_48_17_233326}', '{"{\"at\": \"2026-12-21T09:48:19.32286336Z\", \"error\": \"dial tcp 127.0.0.1:36667: connect: connection refused\", \"trace\": \"\", \"attempt\": 1}"}', 'deliver_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (24, 'completed', 1, 920, '2026-12-21 09:48:19.174635+00', '2026-12-21 09:48:19.172666+00', '2026-12-21 09:48:19.187865+00', '2026-12-21 09:48:19.172666+00', 1, '{"event_id": "evt_VSJSAKFZT3VX7ZCNNTJ5L2OVZH"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'process_stripe_event', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (23, 'completed', 1, 920, '2026-12-21 09:48:19.18262+00', '2026-12-21 09:48:19.171961+00', '2026-12-21 09:48:19.220484+00', '2026-12-21 09:48:19.171961+00', 1, '{"signup_id": "326c13a0-33e9-41f7-b984-ca804a15c053"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'provision', '{}', 'default', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (25, 'completed', 1, 920, '2026-12-21 09:48:19.184943+00', '2026-12-21 09:48:19.18087+00', '2026-12-21 09:48:19.230042+00', '2026-12-21 09:48:19.18087+00', 1, '{"event_id": "evt_EIWSWC43OGNB7PWKCQZMLPZXFK"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'process_stripe_event', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (26, 'completed', 1, 920, '2026-12-21 09:48:19.220973+00', '2026-12-21 09:48:19.215981+00', '2026-12-21 09:48:19.224878+00', '2026-12-21 09:48:19.215981+00', 1, '{"mail_id": "4ea29842-4582-4ec7-91fd-55d61879dea6"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'deliver_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO river.river_job VALUES (27, 'completed', 1, 920, '2026-12-21 09:48:19.315815+00', '2026-12-21 09:48:19.3134+00', '2026-12-21 09:48:19.321958+00', '2026-12-21 09:48:19.3134+00', 1, '{"email": "former@example.com"}', '{replica_2026_12_21T09_48_17_233326}', NULL, 'send_password_reset', '{}', 'default', '{}', NULL, NULL);

INSERT INTO river.river_migration VALUES ('main', 1, '2026-12-21 09:48:17.153818+00');
INSERT INTO river.river_migration VALUES ('main', 2, '2026-12-21 09:48:17.159228+00');
INSERT INTO river.river_migration VALUES ('main', 3, '2026-12-21 09:48:17.177073+00');
INSERT INTO river.river_migration VALUES ('main', 4, '2026-12-21 09:48:17.179228+00');
INSERT INTO river.river_migration VALUES ('main', 5, '2026-12-21 09:48:17.184731+00');
INSERT INTO river.river_migration VALUES ('main', 6, '2026-12-21 09:48:17.195478+00');
INSERT INTO river.river_migration VALUES ('main', 7, '2026-12-21 09:48:17.198447+00');
INSERT INTO river.river_migration VALUES ('main', 8, '2026-12-21 09:48:17.203746+00');

INSERT INTO river.river_queue VALUES ('mail', '2026-12-21 09:48:17.279144+00', '{}', NULL, '2026-12-21 09:48:17.279144+00');
INSERT INTO river.river_queue VALUES ('default', '2026-12-21 09:48:17.287387+00', '{}', NULL, '2026-12-21 09:48:17.287387+00');
INSERT INTO river.river_queue VALUES ('billing', '2026-12-21 09:48:17.29129+00', '{}', NULL, '2026-12-21 09:48:17.29129+00');

INSERT INTO shared.challenges VALUES ('\x3590cd863b67e499e2defa5453499262f627fe2fc74ed5a8e6c2e2909e9bcc76', 'reset_password', '0597b706-e234-4ccc-83a9-5e2036c659fe', NULL, NULL, 'former@example.com', '', '', NULL, 0, '2026-12-21 10:48:19.319294+00');

INSERT INTO shared.email_log VALUES ('d0eb7f60-79e4-4f2f-8434-0aba114568ad', 'president@example.com', 'activation', '{"orgName": "Maple Court HOA", "linkSeconds": 259200}', NULL, 'sent', 1, NULL, '2026-12-21 09:48:18.041051+00', '2026-12-21 09:48:18.055263+00', NULL);
INSERT INTO shared.email_log VALUES ('03f8a1d9-c979-4325-93ad-2245cb0b5890', 'president@example.com', 'welcome', '{"orgName": "Maple Court HOA"}', NULL, 'sent', 1, NULL, '2026-12-21 09:48:18.443648+00', '2026-12-21 09:48:18.459818+00', NULL);
INSERT INTO shared.email_log VALUES ('6913fae8-7827-4f2e-8c01-d5604495ffd9', 'president@example.com', 'provider_linked', '{"about": "Google"}', NULL, 'sent', 1, NULL, '2026-12-21 09:48:18.641381+00', '2026-12-21 09:48:18.651534+00', NULL);
INSERT INTO shared.email_log VALUES ('d74c61cc-41c5-4793-92f8-1e368b936b36', 'president@example.com', 'passkey_added', '{"about": "Go-http-client"}', NULL, 'sent', 1, NULL, '2026-12-21 09:48:18.676071+00', '2026-12-21 09:48:18.684787+00', NULL);
INSERT INTO shared.email_log VALUES ('5f15c90b-6829-485b-8024-c28675b0e8c6', 'president@example.com', 'mfa_enabled', '{}', NULL, 'sent', 1, NULL, '2026-12-21 09:48:18.704402+00', '2026-12-21 09:48:18.71322+00', NULL);
INSERT INTO shared.email_log VALUES ('314ddbcb-f7e7-41c7-ad79-0596053d19e6', 'former@example.com', 'activation', '{"orgName": "Birch Lane HOA", "linkSeconds": 259200}', NULL, 'sent', 1, NULL, '2026-12-21 09:48:18.802639+00', '2026-12-21 09:48:18.811286+00', NULL);
INSERT INTO shared.email_log VALUES ('d46f2948-f51f-41db-bd3a-5cb1073578f4', 'former@example.com', 'welcome', '{"orgName": "Birch Lane HOA"}', NULL, 'sent', 1, NULL, '2026-12-21 09:48:19.144187+00', '2026-12-21 09:48:19.158247+00', NULL);
INSERT INTO shared.email_log VALUES ('4ea29842-4582-4ec7-91fd-55d61879dea6', 'newcomer@example.com', 'activation', '{"orgName": "Cedar Row HOA", "linkSeconds": 259200}', NULL, 'sent', 1, NULL, '2026-12-21 09:48:19.215323+00', '2026-12-21 09:48:19.224323+00', NULL);
INSERT INTO shared.email_log VALUES ('2af4c8e5-79ef-42c4-8981-c469034b262a', 'former@example.com', 'reset_password', '{"linkSeconds": 3600}', '\x9dbb98f9847e7c5c8f735f5370050ba4727804e0de53b1186f28884a09e617abfc0fa54e2ee0c03d3467ac27cf452c1029570c117a459c3dd25a11224fd857a2a9751b02d0038c5211d697b2ed64e8c92e6f201ba70eb0a0cf3bf7858b81e7d492132aac968abf3b503e35b3d0c9318c0084', 'waiting', 1, 'dial tcp 127.0.0.1:36667: connect: connection refused', '2026-12-21 09:48:19.319991+00', NULL, NULL);

INSERT INTO shared.goose_db_version VALUES (1, 0, true, '2026-12-21 09:48:17.096025');
INSERT INTO shared.goose_db_version VALUES (2, 1, true, '2026-12-21 09:48:17.10504');
INSERT INTO shared.goose_db_version VALUES (3, 2, true, '2026-12-21 09:48:17.129883');
INSERT INTO shared.goose_db_version VALUES (4, 3, true, '2026-12-21 09:48:17.144154');

INSERT INTO shared.invite_tokens VALUES ('\xfd2abfd18215b92284b4a1ec17dd1dc6fedd21e7b3bd362340b9457fc1fefdba', '7ab0fc9b-46e4-439e-8564-ac1ae574db40', '2166c657-83f9-4b70-8a5c-957b41fb77a7', '2026-12-24 09:48:18.035208+00', '2026-12-21 09:48:18.435766+00', '2026-12-21 09:48:17.975148+00');
INSERT INTO shared.invite_tokens VALUES ('\xfc65e814ca1437e84c2534644904484cc040182a602dbe2a370b46cc5c950218', '0597b706-e234-4ccc-83a9-5e2036c659fe', '534ef13d-8bee-4577-8327-8c5f56d3970b', '2026-12-24 09:48:18.801974+00', '2026-12-21 09:48:19.137786+00', '2026-12-21 09:48:18.763688+00');
INSERT INTO shared.invite_tokens VALUES ('\x49b430ba0d11f9b507ae8e5fe461dff80d395bdd86ce249d91cd7ba2650ec3bf', '35860048-f7fa-4e86-8e47-6ed56bce269e', '0b05cfdc-590f-4e13-9c95-169998ea12ec', '2026-12-24 09:48:19.214324+00', NULL, '2026-12-21 09:48:19.184508+00');

INSERT INTO shared.onboarding_progress VALUES ('2166c657-83f9-4b70-8a5c-957b41fb77a7', '{profile}', NULL);
INSERT INTO shared.onboarding_progress VALUES ('534ef13d-8bee-4577-8327-8c5f56d3970b', '{}', NULL);
INSERT INTO shared.onboarding_progress VALUES ('0b05cfdc-590f-4e13-9c95-169998ea12ec', '{}', NULL);

INSERT INTO shared.organizations VALUES ('2166c657-83f9-4b70-8a5c-957b41fb77a7', 'Maple Court HOA', 'tenant_gyezo56ttjms', 1, 'starter', 'active', '2026-12-21 09:48:18.045797+00', 'cus_R53R44KAZUT7VKZM25C35UVQUG', 'sub_ZCZ55V4SVI2EJNY66XWPG7QWBH', 'active', NULL, NULL, NULL, '2026-12-21 09:48:17.94556+00');
INSERT INTO shared.organizations VALUES ('534ef13d-8bee-4577-8327-8c5f56d3970b', 'Birch Lane HOA', 'tenant_e5gdmmxvdz6v', 1, 'starter', 'archived', '2026-12-21 09:48:18.805345+00', 'cus_ELTOJKMMU3W2FLXNV62PILSTNR', 'sub_NGVRGY7NTSSZ7WFJ6WNRWAGGTG', 'canceled', NULL, NULL, NULL, '2026-12-21 09:48:18.749195+00');
INSERT INTO shared.organizations VALUES ('0b05cfdc-590f-4e13-9c95-169998ea12ec', 'Cedar Row HOA', 'tenant_pkkp6xrtuk3w', 1, 'starter', 'active', '2026-12-21 09:48:19.218023+00', 'cus_TD634EAVTQITDTTNZ4QHIF3BHH', 'sub_AR7TUDPXVPMINZ3YR3OTCRJYLI', 'active', NULL, NULL, NULL, '2026-12-21 09:48:19.167978+00');

INSERT INTO shared.rate_limits VALUES ('\x46b86530e4ce1b80d78ea65b9efa979f7ec740fffb82ba6e475d34dc26ce8bfb', 2, '2026-12-21 10:03:18.463383+00');
INSERT INTO shared.rate_limits VALUES ('\x8beaa86975e4eb32f7b6168af035382afa527a63aabf22d3191e622b41b741b2', 4, '2026-12-21 10:48:18.656486+00');
INSERT INTO shared.rate_limits VALUES ('\x853afd99831ca53df3b4b8bcb099f166b80d34cc6724052a46d720ae923c8df8', 4, '2026-12-21 10:48:18.656788+00');
INSERT INTO shared.rate_limits VALUES ('\xe07f05d90d0cb3d403df146e1479ed5d6bb88e57d30465ef6aed1bb2d9700640', 2, '2026-12-21 10:03:18.305543+00');
INSERT INTO shared.rate_limits VALUES ('\x92ddf7945f9739b5c982475f41b7b2ac643bf6b0b0ade493a655d223c9c45ba4', 3, '2026-12-21 09:58:17.264637+00');
INSERT INTO shared.rate_limits VALUES ('\xa55342d91a9a6967e59b83b6157c0e58575a14d9e7db7d6741b9ce83302fe7ad', 1, '2026-12-21 10:48:19.311218+00');
INSERT INTO shared.rate_limits VALUES ('\x200bf96661d7d48c5564a36479d73c4489f773a11cce78400ba41bd594bee9fb', 1, '2026-12-21 10:48:19.31269+00');

INSERT INTO shared.recovery_codes VALUES ('7ab0fc9b-46e4-439e-8564-ac1ae574db40', '\xb7df1f0a4e192ef1f8a00e1fbb61e828ae4e1450c468df7cddc0b5a842b9eed0');
INSERT INTO shared.recovery_codes VALUES ('7ab0fc9b-46e4-439e-8564-ac1ae574db40', '\xcf1badba2fa478f6b154b1f8a0d7d038f6d8953849682233b649c91700412042');
INSERT INTO shared.recovery_codes VALUES ('7ab0fc9b-46e4-439e-8564-ac1ae574db40', '\xdf525d11808949c1814970c1e4a09fc7469ba8abd4bc48abdc458cdd9070a615');
INSERT INTO shared.recovery_codes VALUES ('7ab0fc9b-46e4-439e-8564-ac1ae574db40', '\x310b1deeb47861141e15f4d1c8442d1c17ecc7cb1e7925473c66fb317cd939f2');
INSERT INTO shared.recovery_codes VALUES ('7ab0fc9b-46e4-439e-8564-ac1ae574db40', '\xa7fec4ee96dcfc12796e46a6b859bea500bccbed0d9fef35162e2e6362f5cf90');
INSERT INTO shared.recovery_codes VALUES ('7ab0fc9b-46e4-439e-8564-ac1ae574db40', '\xc3234e8c8d12e35bb41f1ac65d4e70612391ed58b8267d9d1fd2f4f2493a112f');
INSERT INTO shared.recovery_codes VALUES ('7ab0fc9b-46e4-439e-8564-ac1ae574db40', '\xf6aec6de25057dc2a44060046a03d7bec872878781542a650b514819bd74e626');
INSERT INTO shared.recovery_codes VALUES ('7ab0fc9b-46e4-439e-8564-ac1ae574db40', '\x52c27058ef7fc1420d7bac10d87a1fc9e09a3746ea853a7fd25903e14f8c3347');
INSERT INTO shared.recovery_codes VALUES ('7ab0fc9b-46e4-439e-8564-ac1ae574db40', '\xfab5b27e21e4713ec24bdfccbf6c7bc03fa3fd9a946f1f8db5b05442db146749');
INSERT INTO shared.recovery_codes VALUES ('7ab0fc9b-46e4-439e-8564-ac1ae574db40', '\x08aca96c2cd2fa529098445c9a498bb1242753a736f758e71002c944d1a7ca76');

INSERT INTO shared.refresh_tokens VALUES ('\xe734428d94b271b37d890399c9f310e1afe4533b385344773659d2e0d075a094', 'b5ecaad8-2c9f-4efd-aebf-fa2765e353cc', 0, NULL);
INSERT INTO shared.refresh_tokens VALUES ('\xafdc2752dc8f23b0eb181557395ffe86e3493bba974d8792557cc631ff3bb724', 'bcb2397b-2cd8-4a34-8dff-638c58a8565e', 1, NULL);
INSERT INTO shared.refresh_tokens VALUES ('\xaf92df13f92051920e561dd08bf9a1d1430b43c85c790c343165204d2594b8fc', 'bcb2397b-2cd8-4a34-8dff-638c58a8565e', 0, '2026-12-21 09:48:18.650505+00');
INSERT INTO shared.refresh_tokens VALUES ('\xc73f40ac363fd0bb5a3efc89e1d59a6d3119fe7dc8a73f3967b486e799da0823', 'e08d2f4d-f6b9-40d7-9865-45eab4ecfe77', 0, NULL);

INSERT INTO shared.sessions VALUES ('b5ecaad8-2c9f-4efd-aebf-fa2765e353cc', '7ab0fc9b-46e4-439e-8564-ac1ae574db40', '2166c657-83f9-4b70-8a5c-957b41fb77a7', 0, '2026-12-21 09:48:18.44917+00', '2027-01-20 09:48:18.44917+00', NULL, '2026-12-21 09:48:18.44917+00', '2026-12-21 09:48:18.44917+00', '2027-01-04 09:48:18.44917+00', 'Go-http-client', '127.0.0.1');
INSERT INTO shared.sessions VALUES ('bcb2397b-2cd8-4a34-8dff-638c58a8565e', '7ab0fc9b-46e4-439e-8564-ac1ae574db40', '2166c657-83f9-4b70-8a5c-957b41fb77a7', 1, '2026-12-21 09:48:18.643138+00', '2027-01-20 09:48:18.643138+00', NULL, NULL, '2026-12-21 09:48:18.650505+00', '2027-01-04 09:48:18.650505+00', 'Go-http-client', '127.0.0.1');
INSERT INTO shared.sessions VALUES ('e08d2f4d-f6b9-40d7-9865-45eab4ecfe77', '0597b706-e234-4ccc-83a9-5e2036c659fe', '534ef13d-8bee-4577-8327-8c5f56d3970b', 0, '2026-12-21 09:48:19.145725+00', '2027-01-20 09:48:19.145725+00', NULL, '2026-12-21 09:48:19.145725+00', '2026-12-21 09:48:19.145725+00', '2027-01-04 09:48:19.145725+00', 'Go-http-client', '127.0.0.1');

INSERT INTO shared.signing_keys VALUES ('6GOOLNNCYXUN7X77KUBB3PZYZF', 1, '\x9dbb98f933904b4528a5f05b96ab3b17ad045da8ad37169f84a5bf0182eef6b34288dbe78eb36a8228c039c6ae8d1459e45845c4546bd9263e706372f90529d765768e67c68cb0035179e59f', '2026-12-21 09:48:17.204771+00');

INSERT INTO shared.signups VALUES ('50d25d15-f414-4dd1-a1ce-2b9fe3b9f1c5', 'cs_test_XYH5XLAOKJMTHO3AX4GTA7FXGP', 'sub_ZCZ55V4SVI2EJNY66XWPG7QWBH', 'starter', 'president@example.com', 'Maple Court HOA', 'settled', '2166c657-83f9-4b70-8a5c-957b41fb77a7', '2026-12-21 09:48:17.348022+00', NULL, 'http://localhost:33931/sandbox/stripe/checkout/cs_test_XYH5XLAOKJMTHO3AX4GTA7FXGP', '\xe6bbbdc863cfe1f3bdaf07b0b71a690f63359ddd929945ec97216825e406a940');
INSERT INTO shared.signups VALUES ('7445def6-e6b7-4206-a1d2-e892de1cc35b', 'cs_test_UHMMHYGIC2WISADOXRRY6N6LZF', 'sub_NGVRGY7NTSSZ7WFJ6WNRWAGGTG', 'starter', 'former@example.com', 'Birch Lane HOA', 'settled', '534ef13d-8bee-4577-8327-8c5f56d3970b', '2026-12-21 09:48:18.739927+00', NULL, 'http://localhost:33931/sandbox/stripe/checkout/cs_test_UHMMHYGIC2WISADOXRRY6N6LZF', '\xaa0e152397656a3ce11228119a88b895b87b66aafa98fd39402140cd7d09a6de');
INSERT INTO shared.signups VALUES ('326c13a0-33e9-41f7-b984-ca804a15c053', 'cs_test_4W5C6TUJ5WVRXPMDJJIVRCOECV', 'sub_AR7TUDPXVPMINZ3YR3OTCRJYLI', 'starter', 'newcomer@example.com', 'Cedar Row HOA', 'settled', '0b05cfdc-590f-4e13-9c95-169998ea12ec', '2026-12-21 09:48:19.155633+00', NULL, 'http://localhost:33931/sandbox/stripe/checkout/cs_test_4W5C6TUJ5WVRXPMDJJIVRCOECV', '\xe32a3ec222a19a78657097a6a5dd3fff189a605a14e3e7e8be91b53d12d2dad3');

INSERT INTO shared.stripe_events VALUES ('evt_S5GQTLZAVBFXDFPTUL5F42T3W2', 'customer.subscription.created', NULL, 'sub_ZCZ55V4SVI2EJNY66XWPG7QWBH', '50d25d15-f414-4dd1-a1ce-2b9fe3b9f1c5', '2026-12-21 09:48:17.93454+00', '2026-12-21 09:48:17.970002+00', NULL);
INSERT INTO shared.stripe_events VALUES ('evt_L3PLSUW6SFQXOFEVORBZLIAZ2I', 'invoice.paid', NULL, 'sub_ZCZ55V4SVI2EJNY66XWPG7QWBH', '50d25d15-f414-4dd1-a1ce-2b9fe3b9f1c5', '2026-12-21 09:48:17.944393+00', '2026-12-21 09:48:17.983649+00', NULL);
INSERT INTO shared.stripe_events VALUES ('evt_PKGEL223XZTZJ2TAZMU4K5FSRL', 'invoice.payment_succeeded', NULL, 'sub_ZCZ55V4SVI2EJNY66XWPG7QWBH', '50d25d15-f414-4dd1-a1ce-2b9fe3b9f1c5', '2026-12-21 09:48:17.957722+00', '2026-12-21 09:48:18.058019+00', NULL);
INSERT INTO shared.stripe_events VALUES ('evt_WYHLXT3HSMQ2XX56ESXDNE36OR', 'checkout.session.completed', 'cs_test_XYH5XLAOKJMTHO3AX4GTA7FXGP', NULL, NULL, '2026-12-21 09:48:17.972791+00', '2026-12-21 09:48:18.063789+00', NULL);
INSERT INTO shared.stripe_events VALUES ('evt_TOXW2QPK4HWK4YIABIFKPCMH7S', 'customer.subscription.created', NULL, 'sub_NGVRGY7NTSSZ7WFJ6WNRWAGGTG', '7445def6-e6b7-4206-a1d2-e892de1cc35b', '2026-12-21 09:48:18.744471+00', '2026-12-21 09:48:18.758939+00', NULL);
INSERT INTO shared.stripe_events VALUES ('evt_GGCHH6E66HQMBW6I5LKJKSFVHZ', 'invoice.paid', NULL, 'sub_NGVRGY7NTSSZ7WFJ6WNRWAGGTG', '7445def6-e6b7-4206-a1d2-e892de1cc35b', '2026-12-21 09:48:18.748669+00', '2026-12-21 09:48:18.765612+00', NULL);
INSERT INTO shared.stripe_events VALUES ('evt_F7WVVO7LJYGBQCV66EIQQNHCTR', 'invoice.payment_succeeded', NULL, 'sub_NGVRGY7NTSSZ7WFJ6WNRWAGGTG', '7445def6-e6b7-4206-a1d2-e892de1cc35b', '2026-12-21 09:48:18.754727+00', '2026-12-21 09:48:18.768907+00', NULL);
INSERT INTO shared.stripe_events VALUES ('evt_3KGMRVTHBPO2YYKGX3K3GV72RF', 'checkout.session.completed', 'cs_test_UHMMHYGIC2WISADOXRRY6N6LZF', NULL, NULL, '2026-12-21 09:48:18.758692+00', '2026-12-21 09:48:18.771694+00', NULL);
INSERT INTO shared.stripe_events VALUES ('evt_CB3Z3WRT2SNDGAOGQFDGJDO3WG', 'customer.subscription.deleted', NULL, 'sub_NGVRGY7NTSSZ7WFJ6WNRWAGGTG', '7445def6-e6b7-4206-a1d2-e892de1cc35b', '2026-12-21 09:48:19.151656+00', '2026-12-21 09:48:19.163722+00', NULL);
INSERT INTO shared.stripe_events VALUES ('evt_2EGO4D564BMHXF43JIXT7XZOZW', 'customer.subscription.created', NULL, 'sub_AR7TUDPXVPMINZ3YR3OTCRJYLI', '326c13a0-33e9-41f7-b984-ca804a15c053', '2026-12-21 09:48:19.164393+00', '2026-12-21 09:48:19.178057+00', NULL);
INSERT INTO shared.stripe_events VALUES ('evt_VSJSAKFZT3VX7ZCNNTJ5L2OVZH', 'invoice.payment_succeeded', NULL, 'sub_AR7TUDPXVPMINZ3YR3OTCRJYLI', '326c13a0-33e9-41f7-b984-ca804a15c053', '2026-12-21 09:48:19.172044+00', '2026-12-21 09:48:19.186607+00', NULL);
INSERT INTO shared.stripe_events VALUES ('evt_2JDLO6GSHGZE6WOTQUKVJAJTBN', 'invoice.paid', NULL, 'sub_AR7TUDPXVPMINZ3YR3OTCRJYLI', '326c13a0-33e9-41f7-b984-ca804a15c053', '2026-12-21 09:48:19.167854+00', '2026-12-21 09:48:19.226382+00', NULL);
INSERT INTO shared.stripe_events VALUES ('evt_EIWSWC43OGNB7PWKCQZMLPZXFK', 'checkout.session.completed', 'cs_test_4W5C6TUJ5WVRXPMDJJIVRCOECV', NULL, NULL, '2026-12-21 09:48:19.179936+00', '2026-12-21 09:48:19.229574+00', NULL);

INSERT INTO shared.subscriptions VALUES ('sub_ZCZ55V4SVI2EJNY66XWPG7QWBH', '2166c657-83f9-4b70-8a5c-957b41fb77a7', 'cus_R53R44KAZUT7VKZM25C35UVQUG', 'active', 'starter', '2026-12-21 09:48:17+00', NULL, '2027-01-21 09:48:17+00', NULL, NULL, NULL, 'collected', 'http://localhost:33931/sandbox/stripe/invoices/cs_test_XYH5XLAOKJMTHO3AX4GTA7FXGP/in_HHYKDE5OTFH5NRVMS6VVRE6B4W', 'active starter -62135596800 1800524897 -62135596800 in_HHYKDE5OTFH5NRVMS6VVRE6B4W collected 1
');
INSERT INTO shared.subscriptions VALUES ('sub_NGVRGY7NTSSZ7WFJ6WNRWAGGTG', '534ef13d-8bee-4577-8327-8c5f56d3970b', 'cus_ELTOJKMMU3W2FLXNV62PILSTNR', 'canceled', 'starter', '2026-12-21 09:48:18+00', NULL, '2027-01-21 09:48:18+00', NULL, '2026-12-21 09:48:19+00', NULL, 'collected', 'http://localhost:33931/sandbox/stripe/invoices/cs_test_UHMMHYGIC2WISADOXRRY6N6LZF/in_2QZAI6C7NVWAXDDDMA4QYGVEPS', 'canceled starter -62135596800 1800524898 -62135596800 in_2QZAI6C7NVWAXDDDMA4QYGVEPS collected 1
');
INSERT INTO shared.subscriptions VALUES ('sub_AR7TUDPXVPMINZ3YR3OTCRJYLI', '0b05cfdc-590f-4e13-9c95-169998ea12ec', 'cus_TD634EAVTQITDTTNZ4QHIF3BHH', 'active', 'starter', '2026-12-21 09:48:19+00', NULL, '2027-01-21 09:48:19+00', NULL, NULL, NULL, 'collected', 'http://localhost:33931/sandbox/stripe/invoices/cs_test_4W5C6TUJ5WVRXPMDJJIVRCOECV/in_XV2IT3555BZZIWTFKNH5M2QHLD', 'active starter -62135596800 1800524899 -62135596800 in_XV2IT3555BZZIWTFKNH5M2QHLD collected 1
');

INSERT INTO shared.user_identities VALUES ('7ab0fc9b-46e4-439e-8564-ac1ae574db40', 'google', 'ba4b7988-fa6f-5ed0-88dc-666660852222', 'president@example.com');

INSERT INTO shared.user_organizations VALUES ('7ab0fc9b-46e4-439e-8564-ac1ae574db40', '2166c657-83f9-4b70-8a5c-957b41fb77a7', 'president', '2026-12-21 09:48:18.033828+00');
INSERT INTO shared.user_organizations VALUES ('0597b706-e234-4ccc-83a9-5e2036c659fe', '534ef13d-8bee-4577-8327-8c5f56d3970b', 'president', '2026-12-21 09:48:18.801368+00');
INSERT INTO shared.user_organizations VALUES ('35860048-f7fa-4e86-8e47-6ed56bce269e', '0b05cfdc-590f-4e13-9c95-169998ea12ec', 'president', '2026-12-21 09:48:19.213647+00');

INSERT INTO shared.user_passkeys VALUES ('5444ffe9-5c7b-445e-a262-7a3af74eea3e', '7ab0fc9b-46e4-439e-8564-ac1ae574db40', '\x74fa076a783a44ac9b81d723071026ee457c53f491c38b5c51160296b7e70fb0', '\x7b2263726564656e7469616c223a7b226964223a2264506f48616e6736524b79626764636a4278416d376b5638552f535277347463555259436c72666e4437413d222c227075626c69634b6579223a227051454341795967415346594944424333524f65742b4179337944497139356e7a305639514d6c616b62414a34795a6e797a51704f727968496c67673342656c344378525567636e4e6a5754506d5658634e4e4b346a36415556686f5172365447697a336c4c383d222c226174746573746174696f6e54797065223a2262617369635f737572726f67617465222c226174746573746174696f6e466f726d6174223a227061636b6564222c22666c616773223a7b227573657250726573656e74223a747275652c22757365725665726966696564223a747275652c226261636b7570456c696769626c65223a66616c73652c226261636b75705374617465223a66616c73657d2c2261757468656e74696361746f72223a7b22414147554944223a225a3330643835714a727332736448436e316f432b78413d3d227d2c226174746573746174696f6e223a7b22636c69656e74446174614a534f4e223a2265794a306558426c496a6f6964325669595856306147347559334a6c5958526c49697769593268686247786c626d646c496a6f6963544930516a64556355353664314e6c61315644626b686653565233517a4a4a5a6d786d6257396f62455a764e31567a643345316432673559794973496d39796157647062694936496d6830644841364c79397362324e6862476876633351364d7a4d354d7a456966513d3d222c22636c69656e744461746148617368223a227a716d445859776464696a773732416165684f743564573845384e375639744266487a505078504f56676f3d222c226f626a656374223a226f324e6d6258526d6347466a6132566b5a32463064464e3062585369593246735a795a6a63326c6e57455977524149674d516246446d78356d565763382b5766736f4c325a762f613759634d6a6c4869635863395342517376566f43494164355574546943443555477449366d714c474f735a4a456d3754396d2b6a4f7663743030684851446965614746316447684559585268574b524a6c67336c6941364d614851304677396b646d42626a2b537575614b474d73655a58504f366778325859305541414141415a3330643835714a727332736448436e316f432b7841416764506f48616e6736524b79626764636a4278416d376b5638552f535277347463555259436c72666e4437436c415149444a694142495667674d454c644535363334444c66494d6972336d6650525831417956715273416e6a4a6d664c4e436b36764b456957434463463658674c464653427963324e5a4d2b5a56647730307269506f42525747684376704d614c50655576773d3d227d7d2c22666c616773223a36392c2272704964223a226c6f63616c686f7374227d', 'Go-http-client', '2026-12-21 09:48:18.667341+00', NULL);

INSERT INTO shared.users VALUES ('7ab0fc9b-46e4-439e-8564-ac1ae574db40', 'president@example.com', true, '$argon2id$v=19$m=19456,t=2,p=1$cl5FQo+Hh6ywgoP83gCNsQ$i1FbQvkIOYGOfQGq+/AM2HwzxHvtJ/xhNmc+JBAh4Y8', 'Board President', DEFAULT, DEFAULT, '2026-12-21 09:48:17.975148+00', '\x9dbb98f9cedf79225831c5eb5488117bf7785ed154bc612bca48d9932f70d52999cff668e2aaa7c52647cb362b0bc67fbd72b677b2f1bc30a64737964576bb30986c5290346877348f84ac00', NULL, 59928216, '2026-12-21 09:48:18.702773+00', '\x8c22d8bfbf774140bd1a08235a6a9750cdc957c02d3841b6ab56241fb020f28f');
INSERT INTO shared.users VALUES ('0597b706-e234-4ccc-83a9-5e2036c659fe', 'former@example.com', true, '$argon2id$v=19$m=19456,t=2,p=1$DkpoU5LQEONXu6Kj6eA/6w$fLD3arFchHoYWty7nB3iBRlHR4ZaR6+PUFsfFbO+Q9A', 'Board President', DEFAULT, DEFAULT, '2026-12-21 09:48:18.763688+00', NULL, NULL, 0, NULL, '\x73516468fc10438bab77eebece36ffbb2601e568371c4e6b9136e516c247f275');
INSERT INTO shared.users VALUES ('35860048-f7fa-4e86-8e47-6ed56bce269e', 'newcomer@example.com', false, NULL, '', DEFAULT, DEFAULT, '2026-12-21 09:48:19.184508+00', NULL, NULL, 0, NULL, '\xdf0253cb8b9046959d6963d4902f5351ec45c798b1854e5d9a2bbc32829bfe21');

INSERT INTO tenant_gyezo56ttjms.accounts VALUES ('77044642-02d1-4820-a2d0-9245559d2878', '0100', 'Café fund', 'asset', 'operating', NULL, NULL, '2026-12-21 09:48:18.709999+00');

INSERT INTO tenant_gyezo56ttjms.journal_entries VALUES ('cb1cb280-a41f-439f-a0a2-9fc4764ced4f', '2026-01-31', '', NULL, '2026-12-21 09:48:18.709999+00', NULL, NULL, '2026-12-21 09:48:18.709999+00');

INSERT INTO tenant_gyezo56ttjms.journal_lines VALUES ('96816316-c538-4da5-b748-d4be58f44bcc', 'cb1cb280-a41f-439f-a0a2-9fc4764ced4f', '77044642-02d1-4820-a2d0-9245559d2878', NULL, 0.00, 250.00, '');
INSERT INTO tenant_gyezo56ttjms.journal_lines VALUES ('e890a6f1-6272-4d00-9ee7-8d9c0759251e', 'cb1cb280-a41f-439f-a0a2-9fc4764ced4f', '77044642-02d1-4820-a2d0-9245559d2878', NULL, 250.00, 0.00, '');

INSERT INTO tenant_gyezo56ttjms.units VALUES ('a1ae56b0-cf71-47d6-8cb3-d22c27b7a7f0', '007', NULL, 'Unit Owner', NULL, '2026-12-21 09:48:18.709999+00');

SELECT pg_catalog.setval('river.river_job_id_seq', 28, true);

SELECT pg_catalog.setval('river.river_notification_id_seq', 1, false);

SELECT pg_catalog.setval('shared.goose_db_version_id_seq', 4, true);

ALTER TABLE ONLY river.river_job
    ADD CONSTRAINT river_job_pkey PRIMARY KEY (id);

ALTER TABLE ONLY river.river_leader
    ADD CONSTRAINT river_leader_pkey PRIMARY KEY (name);

ALTER TABLE ONLY river.river_migration
    ADD CONSTRAINT river_migration_pkey1 PRIMARY KEY (line, version);

ALTER TABLE ONLY river.river_notification
    ADD CONSTRAINT river_notification_pkey PRIMARY KEY (id);

ALTER TABLE ONLY river.river_queue
    ADD CONSTRAINT river_queue_pkey PRIMARY KEY (name);

ALTER TABLE ONLY shared.billing_alerts
    ADD CONSTRAINT billing_alerts_pkey PRIMARY KEY (kind, subject);

ALTER TABLE ONLY shared.challenges
    ADD CONSTRAINT challenges_pkey PRIMARY KEY (key_hash);

ALTER TABLE ONLY shared.email_log
    ADD CONSTRAINT email_log_once_key_key UNIQUE (once_key);

ALTER TABLE ONLY shared.email_log
    ADD CONSTRAINT email_log_pkey PRIMARY KEY (id);

ALTER TABLE ONLY shared.goose_db_version
    ADD CONSTRAINT goose_db_version_pkey PRIMARY KEY (id);

ALTER TABLE ONLY shared.invite_tokens
    ADD CONSTRAINT invite_tokens_pkey PRIMARY KEY (token_hash);

ALTER TABLE ONLY shared.onboarding_progress
    ADD CONSTRAINT onboarding_progress_pkey PRIMARY KEY (organization_id);

ALTER TABLE ONLY shared.organizations
    ADD CONSTRAINT organizations_pkey PRIMARY KEY (id);

ALTER TABLE ONLY shared.organizations
    ADD CONSTRAINT organizations_schema_name_key UNIQUE (schema_name);

ALTER TABLE ONLY shared.organizations
    ADD CONSTRAINT organizations_stripe_subscription_id_key UNIQUE (stripe_subscription_id);

ALTER TABLE ONLY shared.rate_limits
    ADD CONSTRAINT rate_limits_pkey PRIMARY KEY (key);

ALTER TABLE ONLY shared.recovery_codes
    ADD CONSTRAINT recovery_codes_pkey PRIMARY KEY (user_id, code_hash);

ALTER TABLE ONLY shared.refresh_tokens
    ADD CONSTRAINT refresh_tokens_pkey PRIMARY KEY (token_hash);

ALTER TABLE ONLY shared.refresh_tokens
    ADD CONSTRAINT refresh_tokens_session_id_generation_key UNIQUE (session_id, generation);

ALTER TABLE ONLY shared.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (id);

ALTER TABLE ONLY shared.signing_keys
    ADD CONSTRAINT signing_keys_generation_key UNIQUE (generation);

ALTER TABLE ONLY shared.signing_keys
    ADD CONSTRAINT signing_keys_pkey PRIMARY KEY (id);

ALTER TABLE ONLY shared.signups
    ADD CONSTRAINT signups_pkey PRIMARY KEY (id);

ALTER TABLE ONLY shared.signups
    ADD CONSTRAINT signups_stripe_checkout_session_id_key UNIQUE (stripe_checkout_session_id);

ALTER TABLE ONLY shared.signups
    ADD CONSTRAINT signups_stripe_subscription_id_key UNIQUE (stripe_subscription_id);

ALTER TABLE ONLY shared.stripe_events
    ADD CONSTRAINT stripe_events_pkey PRIMARY KEY (id);

ALTER TABLE ONLY shared.subscriptions
    ADD CONSTRAINT subscriptions_pkey PRIMARY KEY (id);

ALTER TABLE ONLY shared.user_identities
    ADD CONSTRAINT user_identities_pkey PRIMARY KEY (user_id, provider);

ALTER TABLE ONLY shared.user_identities
    ADD CONSTRAINT user_identities_provider_subject_key UNIQUE (provider, subject);

ALTER TABLE ONLY shared.user_organizations
    ADD CONSTRAINT user_organizations_pkey PRIMARY KEY (user_id, organization_id);

ALTER TABLE ONLY shared.user_passkeys
    ADD CONSTRAINT user_passkeys_credential_id_key UNIQUE (credential_id);

ALTER TABLE ONLY shared.user_passkeys
    ADD CONSTRAINT user_passkeys_pkey PRIMARY KEY (id);

ALTER TABLE ONLY shared.users
    ADD CONSTRAINT users_email_key UNIQUE (email);

ALTER TABLE ONLY shared.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);

ALTER TABLE ONLY tenant_e5gdmmxvdz6v.accounts
    ADD CONSTRAINT accounts_id_type_key UNIQUE (id, type);

ALTER TABLE ONLY tenant_e5gdmmxvdz6v.accounts
    ADD CONSTRAINT accounts_number_key UNIQUE (number);

ALTER TABLE ONLY tenant_e5gdmmxvdz6v.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (id);

ALTER TABLE ONLY tenant_e5gdmmxvdz6v.journal_entries
    ADD CONSTRAINT journal_entries_pkey PRIMARY KEY (id);

ALTER TABLE ONLY tenant_e5gdmmxvdz6v.journal_entries
    ADD CONSTRAINT journal_entries_reverses_entry_id_key UNIQUE (reverses_entry_id);

ALTER TABLE ONLY tenant_e5gdmmxvdz6v.journal_lines
    ADD CONSTRAINT journal_lines_pkey PRIMARY KEY (id);

ALTER TABLE ONLY tenant_e5gdmmxvdz6v.units
    ADD CONSTRAINT units_pkey PRIMARY KEY (id);

ALTER TABLE ONLY tenant_gyezo56ttjms.accounts
    ADD CONSTRAINT accounts_id_type_key UNIQUE (id, type);

ALTER TABLE ONLY tenant_gyezo56ttjms.accounts
    ADD CONSTRAINT accounts_number_key UNIQUE (number);

ALTER TABLE ONLY tenant_gyezo56ttjms.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (id);

ALTER TABLE ONLY tenant_gyezo56ttjms.journal_entries
    ADD CONSTRAINT journal_entries_pkey PRIMARY KEY (id);

ALTER TABLE ONLY tenant_gyezo56ttjms.journal_entries
    ADD CONSTRAINT journal_entries_reverses_entry_id_key UNIQUE (reverses_entry_id);

ALTER TABLE ONLY tenant_gyezo56ttjms.journal_lines
    ADD CONSTRAINT journal_lines_pkey PRIMARY KEY (id);

ALTER TABLE ONLY tenant_gyezo56ttjms.units
    ADD CONSTRAINT units_pkey PRIMARY KEY (id);

ALTER TABLE ONLY tenant_pkkp6xrtuk3w.accounts
    ADD CONSTRAINT accounts_id_type_key UNIQUE (id, type);

ALTER TABLE ONLY tenant_pkkp6xrtuk3w.accounts
    ADD CONSTRAINT accounts_number_key UNIQUE (number);

ALTER TABLE ONLY tenant_pkkp6xrtuk3w.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (id);

ALTER TABLE ONLY tenant_pkkp6xrtuk3w.journal_entries
    ADD CONSTRAINT journal_entries_pkey PRIMARY KEY (id);

ALTER TABLE ONLY tenant_pkkp6xrtuk3w.journal_entries
    ADD CONSTRAINT journal_entries_reverses_entry_id_key UNIQUE (reverses_entry_id);

ALTER TABLE ONLY tenant_pkkp6xrtuk3w.journal_lines
    ADD CONSTRAINT journal_lines_pkey PRIMARY KEY (id);

ALTER TABLE ONLY tenant_pkkp6xrtuk3w.units
    ADD CONSTRAINT units_pkey PRIMARY KEY (id);

CREATE INDEX river_job_args_index ON river.river_job USING gin (args);

CREATE INDEX river_job_kind ON river.river_job USING btree (kind);

CREATE INDEX river_job_metadata_index ON river.river_job USING gin (metadata);

CREATE INDEX river_job_prioritized_fetching_index ON river.river_job USING btree (state, queue, priority, scheduled_at, id);

CREATE INDEX river_job_state_and_finalized_at_index ON river.river_job USING btree (state, finalized_at) WHERE (finalized_at IS NOT NULL);

CREATE UNIQUE INDEX river_job_unique_idx ON river.river_job USING btree (unique_key) WHERE ((unique_key IS NOT NULL) AND (unique_states IS NOT NULL) AND river.river_job_state_in_bitmask(unique_states, state));

CREATE INDEX river_notification_created_at_idx ON river.river_notification USING btree (created_at);

CREATE INDEX river_notification_topic_id_idx ON river.river_notification USING btree (topic, id);

CREATE INDEX challenges_user_id_idx ON shared.challenges USING btree (user_id) WHERE (user_id IS NOT NULL);

CREATE INDEX email_log_to_email_idx ON shared.email_log USING btree (to_email);

CREATE INDEX invite_tokens_user_id_idx ON shared.invite_tokens USING btree (user_id);

CREATE INDEX sessions_user_id_idx ON shared.sessions USING btree (user_id);

CREATE INDEX signups_order_key_idx ON shared.signups USING btree (order_key) WHERE (payment = 'open'::text);

CREATE INDEX signups_organization_id_idx ON shared.signups USING btree (organization_id);

CREATE INDEX signups_renews_organization_id_idx ON shared.signups USING btree (renews_organization_id) WHERE (renews_organization_id IS NOT NULL);

CREATE INDEX subscriptions_organization_id_idx ON shared.subscriptions USING btree (organization_id);

CREATE INDEX subscriptions_stripe_customer_id_idx ON shared.subscriptions USING btree (stripe_customer_id);

CREATE INDEX user_organizations_organization_id_idx ON shared.user_organizations USING btree (organization_id);

CREATE INDEX user_passkeys_user_id_idx ON shared.user_passkeys USING btree (user_id);

CREATE UNIQUE INDEX accounts_distinct_siblings ON tenant_e5gdmmxvdz6v.accounts USING btree (parent_id, lower(name), number) NULLS NOT DISTINCT;

CREATE INDEX journal_entries_entry_date_idx ON tenant_e5gdmmxvdz6v.journal_entries USING btree (entry_date);

CREATE INDEX journal_lines_account_id_idx ON tenant_e5gdmmxvdz6v.journal_lines USING btree (account_id);

CREATE INDEX journal_lines_entry_id_idx ON tenant_e5gdmmxvdz6v.journal_lines USING btree (entry_id);

CREATE INDEX journal_lines_unit_id_idx ON tenant_e5gdmmxvdz6v.journal_lines USING btree (unit_id) WHERE (unit_id IS NOT NULL);

CREATE UNIQUE INDEX units_distinct_labels ON tenant_e5gdmmxvdz6v.units USING btree (lower(label));

CREATE UNIQUE INDEX accounts_distinct_siblings ON tenant_gyezo56ttjms.accounts USING btree (parent_id, lower(name), number) NULLS NOT DISTINCT;

CREATE INDEX journal_entries_entry_date_idx ON tenant_gyezo56ttjms.journal_entries USING btree (entry_date);

CREATE INDEX journal_lines_account_id_idx ON tenant_gyezo56ttjms.journal_lines USING btree (account_id);

CREATE INDEX journal_lines_entry_id_idx ON tenant_gyezo56ttjms.journal_lines USING btree (entry_id);

CREATE INDEX journal_lines_unit_id_idx ON tenant_gyezo56ttjms.journal_lines USING btree (unit_id) WHERE (unit_id IS NOT NULL);

CREATE UNIQUE INDEX units_distinct_labels ON tenant_gyezo56ttjms.units USING btree (lower(label));

CREATE UNIQUE INDEX accounts_distinct_siblings ON tenant_pkkp6xrtuk3w.accounts USING btree (parent_id, lower(name), number) NULLS NOT DISTINCT;

CREATE INDEX journal_entries_entry_date_idx ON tenant_pkkp6xrtuk3w.journal_entries USING btree (entry_date);

CREATE INDEX journal_lines_account_id_idx ON tenant_pkkp6xrtuk3w.journal_lines USING btree (account_id);

CREATE INDEX journal_lines_entry_id_idx ON tenant_pkkp6xrtuk3w.journal_lines USING btree (entry_id);

CREATE INDEX journal_lines_unit_id_idx ON tenant_pkkp6xrtuk3w.journal_lines USING btree (unit_id) WHERE (unit_id IS NOT NULL);

CREATE UNIQUE INDEX units_distinct_labels ON tenant_pkkp6xrtuk3w.units USING btree (lower(label));

CREATE CONSTRAINT TRIGGER balances AFTER INSERT OR UPDATE OF id ON tenant_e5gdmmxvdz6v.journal_entries DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION tenant_e5gdmmxvdz6v.check_entry_balances();

CREATE CONSTRAINT TRIGGER balances AFTER INSERT OR DELETE OR UPDATE ON tenant_e5gdmmxvdz6v.journal_lines DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION tenant_e5gdmmxvdz6v.check_entry_balances();

CREATE TRIGGER form_a_tree AFTER INSERT OR UPDATE OF parent_id ON tenant_e5gdmmxvdz6v.accounts FOR EACH ROW WHEN ((new.parent_id IS NOT NULL)) EXECUTE FUNCTION tenant_e5gdmmxvdz6v.check_account_ancestry();

CREATE TRIGGER never_truncated BEFORE TRUNCATE ON tenant_e5gdmmxvdz6v.journal_lines FOR EACH STATEMENT EXECUTE FUNCTION tenant_e5gdmmxvdz6v.keep_posted_history();

CREATE TRIGGER posted_are_final BEFORE DELETE OR UPDATE ON tenant_e5gdmmxvdz6v.journal_entries FOR EACH ROW EXECUTE FUNCTION tenant_e5gdmmxvdz6v.keep_posted_entries();

CREATE TRIGGER posted_are_final BEFORE INSERT OR DELETE OR UPDATE ON tenant_e5gdmmxvdz6v.journal_lines FOR EACH ROW EXECUTE FUNCTION tenant_e5gdmmxvdz6v.keep_posted_entries();

CREATE TRIGGER posted_keep_their_meaning BEFORE UPDATE OF type, fund ON tenant_e5gdmmxvdz6v.accounts FOR EACH ROW WHEN (((old.type <> new.type) OR (old.fund <> new.fund))) EXECUTE FUNCTION tenant_e5gdmmxvdz6v.keep_posted_history();

CREATE CONSTRAINT TRIGGER balances AFTER INSERT OR UPDATE OF id ON tenant_gyezo56ttjms.journal_entries DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION tenant_gyezo56ttjms.check_entry_balances();

CREATE CONSTRAINT TRIGGER balances AFTER INSERT OR DELETE OR UPDATE ON tenant_gyezo56ttjms.journal_lines DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION tenant_gyezo56ttjms.check_entry_balances();

CREATE TRIGGER form_a_tree AFTER INSERT OR UPDATE OF parent_id ON tenant_gyezo56ttjms.accounts FOR EACH ROW WHEN ((new.parent_id IS NOT NULL)) EXECUTE FUNCTION tenant_gyezo56ttjms.check_account_ancestry();

CREATE TRIGGER never_truncated BEFORE TRUNCATE ON tenant_gyezo56ttjms.journal_lines FOR EACH STATEMENT EXECUTE FUNCTION tenant_gyezo56ttjms.keep_posted_history();

CREATE TRIGGER posted_are_final BEFORE DELETE OR UPDATE ON tenant_gyezo56ttjms.journal_entries FOR EACH ROW EXECUTE FUNCTION tenant_gyezo56ttjms.keep_posted_entries();

CREATE TRIGGER posted_are_final BEFORE INSERT OR DELETE OR UPDATE ON tenant_gyezo56ttjms.journal_lines FOR EACH ROW EXECUTE FUNCTION tenant_gyezo56ttjms.keep_posted_entries();

CREATE TRIGGER posted_keep_their_meaning BEFORE UPDATE OF type, fund ON tenant_gyezo56ttjms.accounts FOR EACH ROW WHEN (((old.type <> new.type) OR (old.fund <> new.fund))) EXECUTE FUNCTION tenant_gyezo56ttjms.keep_posted_history();

CREATE CONSTRAINT TRIGGER balances AFTER INSERT OR UPDATE OF id ON tenant_pkkp6xrtuk3w.journal_entries DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION tenant_pkkp6xrtuk3w.check_entry_balances();

CREATE CONSTRAINT TRIGGER balances AFTER INSERT OR DELETE OR UPDATE ON tenant_pkkp6xrtuk3w.journal_lines DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION tenant_pkkp6xrtuk3w.check_entry_balances();

CREATE TRIGGER form_a_tree AFTER INSERT OR UPDATE OF parent_id ON tenant_pkkp6xrtuk3w.accounts FOR EACH ROW WHEN ((new.parent_id IS NOT NULL)) EXECUTE FUNCTION tenant_pkkp6xrtuk3w.check_account_ancestry();

CREATE TRIGGER never_truncated BEFORE TRUNCATE ON tenant_pkkp6xrtuk3w.journal_lines FOR EACH STATEMENT EXECUTE FUNCTION tenant_pkkp6xrtuk3w.keep_posted_history();

CREATE TRIGGER posted_are_final BEFORE DELETE OR UPDATE ON tenant_pkkp6xrtuk3w.journal_entries FOR EACH ROW EXECUTE FUNCTION tenant_pkkp6xrtuk3w.keep_posted_entries();

CREATE TRIGGER posted_are_final BEFORE INSERT OR DELETE OR UPDATE ON tenant_pkkp6xrtuk3w.journal_lines FOR EACH ROW EXECUTE FUNCTION tenant_pkkp6xrtuk3w.keep_posted_entries();

CREATE TRIGGER posted_keep_their_meaning BEFORE UPDATE OF type, fund ON tenant_pkkp6xrtuk3w.accounts FOR EACH ROW WHEN (((old.type <> new.type) OR (old.fund <> new.fund))) EXECUTE FUNCTION tenant_pkkp6xrtuk3w.keep_posted_history();

ALTER TABLE ONLY shared.billing_alerts
    ADD CONSTRAINT billing_alerts_organization_id_fkey FOREIGN KEY (organization_id) REFERENCES shared.organizations(id) ON DELETE SET NULL;

ALTER TABLE ONLY shared.challenges
    ADD CONSTRAINT challenges_user_id_fkey FOREIGN KEY (user_id) REFERENCES shared.users(id) ON DELETE CASCADE;

ALTER TABLE ONLY shared.invite_tokens
    ADD CONSTRAINT invite_tokens_organization_id_fkey FOREIGN KEY (organization_id) REFERENCES shared.organizations(id) ON DELETE CASCADE;

ALTER TABLE ONLY shared.invite_tokens
    ADD CONSTRAINT invite_tokens_user_id_fkey FOREIGN KEY (user_id) REFERENCES shared.users(id) ON DELETE CASCADE;

ALTER TABLE ONLY shared.onboarding_progress
    ADD CONSTRAINT onboarding_progress_organization_id_fkey FOREIGN KEY (organization_id) REFERENCES shared.organizations(id) ON DELETE CASCADE;

ALTER TABLE ONLY shared.recovery_codes
    ADD CONSTRAINT recovery_codes_user_id_fkey FOREIGN KEY (user_id) REFERENCES shared.users(id) ON DELETE CASCADE;

ALTER TABLE ONLY shared.refresh_tokens
    ADD CONSTRAINT refresh_tokens_session_id_fkey FOREIGN KEY (session_id) REFERENCES shared.sessions(id) ON DELETE CASCADE;

ALTER TABLE ONLY shared.sessions
    ADD CONSTRAINT sessions_user_id_fkey FOREIGN KEY (user_id) REFERENCES shared.users(id) ON DELETE CASCADE;

ALTER TABLE ONLY shared.signups
    ADD CONSTRAINT signups_organization_id_fkey FOREIGN KEY (organization_id) REFERENCES shared.organizations(id);

ALTER TABLE ONLY shared.signups
    ADD CONSTRAINT signups_renews_organization_id_fkey FOREIGN KEY (renews_organization_id) REFERENCES shared.organizations(id);

ALTER TABLE ONLY shared.subscriptions
    ADD CONSTRAINT subscriptions_organization_id_fkey FOREIGN KEY (organization_id) REFERENCES shared.organizations(id) ON DELETE CASCADE;

ALTER TABLE ONLY shared.user_identities
    ADD CONSTRAINT user_identities_user_id_fkey FOREIGN KEY (user_id) REFERENCES shared.users(id) ON DELETE CASCADE;

ALTER TABLE ONLY shared.user_organizations
    ADD CONSTRAINT user_organizations_organization_id_fkey FOREIGN KEY (organization_id) REFERENCES shared.organizations(id) ON DELETE CASCADE;

ALTER TABLE ONLY shared.user_organizations
    ADD CONSTRAINT user_organizations_user_id_fkey FOREIGN KEY (user_id) REFERENCES shared.users(id) ON DELETE CASCADE;

ALTER TABLE ONLY shared.user_passkeys
    ADD CONSTRAINT user_passkeys_user_id_fkey FOREIGN KEY (user_id) REFERENCES shared.users(id) ON DELETE CASCADE;

ALTER TABLE ONLY tenant_e5gdmmxvdz6v.accounts
    ADD CONSTRAINT accounts_parent_has_same_type FOREIGN KEY (parent_id, type) REFERENCES tenant_e5gdmmxvdz6v.accounts(id, type);

ALTER TABLE ONLY tenant_e5gdmmxvdz6v.journal_entries
    ADD CONSTRAINT journal_entries_reverses_entry_id_fkey FOREIGN KEY (reverses_entry_id) REFERENCES tenant_e5gdmmxvdz6v.journal_entries(id);

ALTER TABLE ONLY tenant_e5gdmmxvdz6v.journal_lines
    ADD CONSTRAINT journal_lines_account_id_fkey FOREIGN KEY (account_id) REFERENCES tenant_e5gdmmxvdz6v.accounts(id);

ALTER TABLE ONLY tenant_e5gdmmxvdz6v.journal_lines
    ADD CONSTRAINT journal_lines_entry_id_fkey FOREIGN KEY (entry_id) REFERENCES tenant_e5gdmmxvdz6v.journal_entries(id) ON DELETE CASCADE;

ALTER TABLE ONLY tenant_e5gdmmxvdz6v.journal_lines
    ADD CONSTRAINT journal_lines_unit_id_fkey FOREIGN KEY (unit_id) REFERENCES tenant_e5gdmmxvdz6v.units(id);

ALTER TABLE ONLY tenant_gyezo56ttjms.accounts
    ADD CONSTRAINT accounts_parent_has_same_type FOREIGN KEY (parent_id, type) REFERENCES tenant_gyezo56ttjms.accounts(id, type);

ALTER TABLE ONLY tenant_gyezo56ttjms.journal_entries
    ADD CONSTRAINT journal_entries_reverses_entry_id_fkey FOREIGN KEY (reverses_entry_id) REFERENCES tenant_gyezo56ttjms.journal_entries(id);

ALTER TABLE ONLY tenant_gyezo56ttjms.journal_lines
    ADD CONSTRAINT journal_lines_account_id_fkey FOREIGN KEY (account_id) REFERENCES tenant_gyezo56ttjms.accounts(id);

ALTER TABLE ONLY tenant_gyezo56ttjms.journal_lines
    ADD CONSTRAINT journal_lines_entry_id_fkey FOREIGN KEY (entry_id) REFERENCES tenant_gyezo56ttjms.journal_entries(id) ON DELETE CASCADE;

ALTER TABLE ONLY tenant_gyezo56ttjms.journal_lines
    ADD CONSTRAINT journal_lines_unit_id_fkey FOREIGN KEY (unit_id) REFERENCES tenant_gyezo56ttjms.units(id);

ALTER TABLE ONLY tenant_pkkp6xrtuk3w.accounts
    ADD CONSTRAINT accounts_parent_has_same_type FOREIGN KEY (parent_id, type) REFERENCES tenant_pkkp6xrtuk3w.accounts(id, type);

ALTER TABLE ONLY tenant_pkkp6xrtuk3w.journal_entries
    ADD CONSTRAINT journal_entries_reverses_entry_id_fkey FOREIGN KEY (reverses_entry_id) REFERENCES tenant_pkkp6xrtuk3w.journal_entries(id);

ALTER TABLE ONLY tenant_pkkp6xrtuk3w.journal_lines
    ADD CONSTRAINT journal_lines_account_id_fkey FOREIGN KEY (account_id) REFERENCES tenant_pkkp6xrtuk3w.accounts(id);

ALTER TABLE ONLY tenant_pkkp6xrtuk3w.journal_lines
    ADD CONSTRAINT journal_lines_entry_id_fkey FOREIGN KEY (entry_id) REFERENCES tenant_pkkp6xrtuk3w.journal_entries(id) ON DELETE CASCADE;

ALTER TABLE ONLY tenant_pkkp6xrtuk3w.journal_lines
    ADD CONSTRAINT journal_lines_unit_id_fkey FOREIGN KEY (unit_id) REFERENCES tenant_pkkp6xrtuk3w.units(id);

