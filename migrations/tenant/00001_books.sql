-- +goose Up
-- Runs with search_path set to one tenant's schema. Nothing here refers to the
-- shared schema or defines a type, so that a tenant can move to another node.

CREATE TABLE accounts (
    id          uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    -- Text, because real charts use codes such as 0100 and 30-3001-0000.
    number      text UNIQUE CHECK (btrim(number) <> '' AND length(number) <= 200),
    name        text NOT NULL CHECK (btrim(name) <> '' AND length(name) <= 200),
    type        text NOT NULL CHECK (type IN ('asset', 'liability', 'equity', 'income', 'expense')),
    fund        text NOT NULL DEFAULT 'operating' CHECK (fund IN ('operating', 'reserve')),
    parent_id   uuid,
    archived_at timestamptz,
    created_at  timestamptz NOT NULL DEFAULT now(),
    UNIQUE (id, type),
    CONSTRAINT accounts_parent_has_same_type FOREIGN KEY (parent_id, type) REFERENCES accounts (id, type)
);
-- A name may repeat under another parent, or beside another number.
CREATE UNIQUE INDEX accounts_distinct_siblings ON accounts (parent_id, lower(name), number) NULLS NOT DISTINCT;

CREATE TABLE units (
    id          uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    label       text NOT NULL CHECK (btrim(label) <> '' AND length(label) <= 200),
    address     text,
    owner_name  text,
    owner_email text,
    created_at  timestamptz NOT NULL DEFAULT now()
);
CREATE UNIQUE INDEX units_distinct_labels ON units (lower(label));

CREATE TABLE journal_entries (
    id                uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    entry_date        date NOT NULL CHECK (isfinite(entry_date)),
    memo              text NOT NULL DEFAULT '',
    reference         text,
    -- Once set, the entry and its lines are final; a mistake is mended by a reversal.
    posted_at         timestamptz,
    reverses_entry_id uuid UNIQUE REFERENCES journal_entries CHECK (reverses_entry_id <> id),
    created_by        uuid,
    created_at        timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX ON journal_entries (entry_date);

CREATE TABLE journal_lines (
    id         uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    entry_id   uuid NOT NULL REFERENCES journal_entries ON DELETE CASCADE,
    account_id uuid NOT NULL REFERENCES accounts,
    unit_id    uuid REFERENCES units,
    debit      numeric(15, 2) NOT NULL DEFAULT 0,
    credit     numeric(15, 2) NOT NULL DEFAULT 0,
    memo       text NOT NULL DEFAULT '',
    -- PostgreSQL ranks NaN above every number, and takes it to equal itself.
    CONSTRAINT journal_lines_one_positive_side CHECK (
        least(debit, credit) = 0 AND greatest(debit, credit) > 0 AND greatest(debit, credit) <> 'NaN')
);
CREATE INDEX ON journal_lines (entry_id);
CREATE INDEX ON journal_lines (account_id);
CREATE INDEX ON journal_lines (unit_id) WHERE unit_id IS NOT NULL;

-- Each function keeps this schema as its own search_path, whatever its caller's is.

-- +goose StatementBegin
CREATE FUNCTION check_entry_balances() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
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
-- +goose StatementEnd

-- Deferred to the commit, so that an entry can be written one line at a time.
CREATE CONSTRAINT TRIGGER balances AFTER INSERT OR UPDATE OF id ON journal_entries
    DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION check_entry_balances();
CREATE CONSTRAINT TRIGGER balances AFTER INSERT OR UPDATE OR DELETE ON journal_lines
    DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION check_entry_balances();

-- +goose StatementBegin
CREATE FUNCTION keep_posted_entries() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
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
-- +goose StatementEnd

CREATE TRIGGER posted_are_final BEFORE UPDATE OR DELETE ON journal_entries
    FOR EACH ROW EXECUTE FUNCTION keep_posted_entries();
CREATE TRIGGER posted_are_final BEFORE INSERT OR UPDATE OR DELETE ON journal_lines
    FOR EACH ROW EXECUTE FUNCTION keep_posted_entries();

-- Posted entries could otherwise change without a row of theirs being written.
-- +goose StatementBegin
CREATE FUNCTION keep_posted_history() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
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
-- +goose StatementEnd

-- Truncating the entries must take the lines too, so this one trigger covers both.
CREATE TRIGGER never_truncated BEFORE TRUNCATE ON journal_lines
    FOR EACH STATEMENT EXECUTE FUNCTION keep_posted_history();
CREATE TRIGGER posted_keep_their_meaning BEFORE UPDATE OF type, fund ON accounts
    FOR EACH ROW WHEN ((OLD.type, OLD.fund) <> (NEW.type, NEW.fund)) EXECUTE FUNCTION keep_posted_history();

-- +goose StatementBegin
CREATE FUNCTION check_account_ancestry() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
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
-- +goose StatementEnd

CREATE TRIGGER form_a_tree AFTER INSERT OR UPDATE OF parent_id ON accounts
    FOR EACH ROW WHEN (NEW.parent_id IS NOT NULL) EXECUTE FUNCTION check_account_ancestry();
