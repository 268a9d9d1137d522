-- name: CountUnits :one
SELECT count(*) FROM units;
