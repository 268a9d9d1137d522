-- name: AddEvents :exec
INSERT INTO shared.events (id, created_at, body)
SELECT unnest(@ids::uuid[]), unnest(@ats::timestamptz[]), unnest(@bodies::text[]);

-- name: HasUnplacedEvents :one
SELECT EXISTS (SELECT FROM shared.events WHERE position IS NULL);

-- name: GetEventFeed :one
SELECT last_position, deleted_through FROM shared.event_feed;

-- name: LockEventFeed :one
SELECT last_position FROM shared.event_feed FOR UPDATE;

-- name: PlaceEvents :exec
WITH waiting AS (
    SELECT oldest.id, row_number() OVER (ORDER BY oldest.written) AS n
    FROM (SELECT u.id, u.written FROM shared.events u WHERE u.position IS NULL ORDER BY u.written LIMIT @batch) oldest
), placed AS (
    UPDATE shared.events e SET position = sqlc.arg(after)::bigint + waiting.n FROM waiting WHERE e.id = waiting.id RETURNING e.position)
UPDATE shared.event_feed SET last_position = greatest(last_position, (SELECT max(placed.position) FROM placed));

-- name: ListEventsAfter :many
SELECT id, position, body FROM shared.events WHERE position > @after::bigint ORDER BY position LIMIT @batch;

-- name: DeleteExpiredEvents :execrows
WITH expired AS (
    SELECT e.id, e.position FROM shared.events e WHERE e.created_at < @cutoff AND e.id IN (
        SELECT oldest.id FROM shared.events oldest WHERE oldest.position IS NOT NULL ORDER BY oldest.position LIMIT @batch)
), marked AS (
    UPDATE shared.event_feed SET deleted_through = greatest(deleted_through, (SELECT max(expired.position) FROM expired))
    WHERE EXISTS (SELECT FROM expired))
DELETE FROM shared.events WHERE id IN (SELECT expired.id FROM expired);
