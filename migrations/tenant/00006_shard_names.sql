-- +goose Up
-- On a Citus worker a trigger runs on a shard, whose name is its table's with a number added.
-- So the two functions that serve both journal tables tell them apart by the start of the name.

-- +goose StatementBegin
DO $$
DECLARE
    name text;
BEGIN
    FOREACH name IN ARRAY '{check_entry_balances,keep_posted_entries}'::text[] LOOP
        EXECUTE replace(pg_get_functiondef(format('%I.%I()', current_schema(), name || '_' || current_schema())::regprocedure),
            $old$TG_TABLE_NAME = 'journal_entries'$old$, $new$starts_with(TG_TABLE_NAME, 'journal_entries')$new$);
    END LOOP;
END $$;
-- +goose StatementEnd
