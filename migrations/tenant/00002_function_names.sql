-- +goose Up
-- To find a function, PostgreSQL reads every one of that name, in all schemas. With the same
-- names in each tenant, building one took longer the more there were. Triggers follow a rename.

-- +goose StatementBegin
DO $$
DECLARE
    name text;
BEGIN
    FOREACH name IN ARRAY '{check_entry_balances,keep_posted_entries,keep_posted_history,check_account_ancestry}'::text[] LOOP
        EXECUTE format('ALTER FUNCTION %I() RENAME TO %I', name, name || '_' || current_schema());
    END LOOP;
END $$;
-- +goose StatementEnd
