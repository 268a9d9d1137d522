-- name: AddFormerOwners :exec
-- RETURNING is for Citus, as in AddUnits.
INSERT INTO unit_former_owners (unit_id, owner_name, owner_email, sold_on)
SELECT unnest(@unit_ids::uuid[]), nullif(unnest(@owner_names::text[]), ''), nullif(unnest(@owner_emails::text[]), ''),
       unnest(@sold_ons::date[])
RETURNING id;

-- name: ListLastSalesAfter :many
SELECT unit_id, max(sold_on)::date AS sold_on FROM unit_former_owners WHERE sold_on > $1 GROUP BY unit_id;

-- name: ListFormerOwners :many
SELECT owner_name, owner_email, sold_on FROM unit_former_owners WHERE unit_id = $1 ORDER BY sold_on DESC, id DESC;
