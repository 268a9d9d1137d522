-- name: CountAccounts :one
SELECT count(*) FROM accounts WHERE archived_at IS NULL;

-- name: ListAccounts :many
SELECT * FROM accounts ORDER BY created_at, id;

-- name: PageAccounts :many
-- Numbers sort as text, as in any ledger, and accounts without one come last.
SELECT sqlc.embed(accounts), k.place::text FROM accounts,
LATERAL (SELECT coalesce('0' || number, '1') || ' ' || lower(name) || ' ' || id AS place) k
WHERE k.place COLLATE "C" > @after::text
ORDER BY k.place COLLATE "C" LIMIT @batch;

-- name: AddAccounts :exec
-- RETURNING is for Citus, as in AddUnits.
INSERT INTO accounts (id, number, name, type, fund, parent_id, archived_at)
SELECT id, nullif(number, ''), name, type, fund, nullif(parent_id, '00000000-0000-0000-0000-000000000000'), CASE WHEN archived THEN now() END
FROM (SELECT unnest(@ids::uuid[]) AS id, unnest(@numbers::text[]) AS number, unnest(@names::text[]) AS name, unnest(@types::text[]) AS type,
             unnest(@funds::text[]) AS fund, unnest(@parent_ids::uuid[]) AS parent_id, unnest(@archived::boolean[]) AS archived) given
RETURNING id;

-- name: UpdateAccount :exec
-- Citus refuses a bare now() inside CASE.
UPDATE accounts SET number = @number, name = @name, type = @type, fund = @fund, parent_id = @parent_id,
    archived_at = CASE WHEN @archived::boolean THEN coalesce(archived_at, (SELECT now())) END
WHERE id = @id;

-- name: DeleteAccount :exec
DELETE FROM accounts WHERE id = $1;
