-- name: AddOperatorEntry :exec
INSERT INTO shared.operator_log (at, operator, command, subject, reason) VALUES ($1, $2, $3, $4, $5);

-- name: ListOperatorEntries :many
SELECT * FROM shared.operator_log
WHERE id < @before AND (sqlc.narg(subject_id)::uuid IS NULL OR subject_id = sqlc.narg(subject_id))
  AND NOT (@without_looks::boolean AND split_part(command, ' ', 2) = 'show')
ORDER BY id DESC LIMIT @batch;
