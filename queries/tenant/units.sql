-- name: CountUnits :one
SELECT count(*) FROM units;

-- name: ListUnits :many
SELECT * FROM units ORDER BY label;

-- name: PageUnits :many
-- Each run of digits is padded, so that 2 sorts before 10. The index units_in_label_order has the same expression.
SELECT sqlc.embed(units), k.place::text FROM units,
LATERAL (SELECT regexp_replace(regexp_replace(lower(label), '([0-9]+)', '0000000000\1', 'g'), '0*([0-9]{10})', '\1', 'g')
    || ' ' || id::text AS place) k
WHERE k.place COLLATE "C" > @after::text AND (@owner_email::text = '' OR lower(owner_email) = lower(@owner_email))
ORDER BY k.place COLLATE "C" LIMIT @batch;

-- name: GetUnit :one
SELECT * FROM units WHERE id = $1;

-- name: AddUnits :exec
-- Without RETURNING, Citus sends the rows by COPY, whose errors lose their codes.
INSERT INTO units (id, label, address, owner_name, owner_email)
SELECT unnest(@ids::uuid[]), unnest(@labels::text[]), nullif(unnest(@addresses::text[]), ''),
       nullif(unnest(@owner_names::text[]), ''), nullif(unnest(@owner_emails::text[]), '')
RETURNING id;

-- name: UpdateUnits :exec
UPDATE units SET label = changed.label, address = nullif(changed.address, ''),
    owner_name = nullif(changed.owner_name, ''), owner_email = nullif(changed.owner_email, '')
FROM (SELECT unnest(@ids::uuid[]) AS id, unnest(@labels::text[]) AS label, unnest(@addresses::text[]) AS address,
             unnest(@owner_names::text[]) AS owner_name, unnest(@owner_emails::text[]) AS owner_email) changed
WHERE units.id = changed.id;

-- name: DeleteUnit :exec
DELETE FROM units WHERE id = $1;
