-- name: ListLinkedAddresses :many
-- Addresses that the same person has had, or mistyped. One that is in use may have passed on, as an office's does.
SELECT known.address::text AS address, (
    EXISTS (SELECT FROM shared.users u WHERE u.email = known.address)
    OR EXISTS (SELECT FROM shared.invitations i WHERE i.email = known.address)
    OR EXISTS (SELECT FROM shared.billing_customers c WHERE c.chosen_email = known.address))::boolean AS in_use
FROM (
    SELECT a.actor AS address FROM shared.audit_log a WHERE a.actor_id = ANY (@user_ids::uuid[])
    UNION
    SELECT l.to_email FROM shared.email_log l WHERE l.template = 'email_changed' AND l.metadata->>'about' = ANY (@addresses::text[])
    UNION
    -- A buyer's own correction removes the first address's account, and adds the next, in one go.
    SELECT substring(wrong.summary FROM '^Removed (\S+), who') FROM shared.audit_log wrong
    JOIN shared.signups s ON s.organization_id = wrong.organization_id AND s.corrected_email = ANY (@addresses::text[])
    WHERE wrong.action = 'member.removed' AND wrong.actor = 'The buyer'
    UNION
    SELECT split_part(l.subject, ' ', 1) FROM shared.operator_log l
    WHERE l.command LIKE 'user correct-email %' AND split_part(l.command, ' ', 3) = ANY (@addresses::text[])
) known
WHERE known.address LIKE '%@%' AND known.address <> ALL (@addresses::text[]);

-- name: ListDeletedAccounts :many
SELECT known.id::uuid FROM (
    SELECT a.actor_id AS id FROM shared.audit_log a WHERE a.actor = ANY (@addresses::text[]) AND a.actor_id IS NOT NULL
    UNION
    SELECT l.subject_id FROM shared.operator_log l
    WHERE l.command LIKE 'user %' AND split_part(l.subject, ' ', 1) = ANY (@addresses::text[]) AND l.subject_id IS NOT NULL
) known WHERE NOT EXISTS (SELECT FROM shared.users u WHERE u.id = known.id);

-- name: ListEntriesOfPerson :many
SELECT DISTINCT organization_id,
       (CASE WHEN actor_id = ANY (@user_ids::uuid[]) THEN coalesce(actor_name, '') ELSE '' END)::text AS own_name,
       (CASE WHEN user_id = ANY (@user_ids::uuid[]) THEN summary ELSE '' END)::text AS summary
FROM shared.audit_log WHERE actor_id = ANY (@user_ids::uuid[]) OR user_id = ANY (@user_ids::uuid[]);

-- name: ListNamesOfOthers :many
SELECT DISTINCT given.name::text FROM unnest(@names::text[]) AS given (name)
JOIN shared.users u ON lower(u.full_name) = lower(given.name)
WHERE (u.id = ANY (@user_ids::uuid[])) IS NOT TRUE
  AND (@anywhere::boolean OR EXISTS (
      SELECT FROM shared.user_organizations m WHERE m.user_id = u.id AND m.organization_id = ANY (@organization_ids::uuid[])));

-- name: LockPurchasesOf :many
SELECT sqlc.embed(s), (o.provisioned_at IS NOT NULL)::boolean AS provisioned
FROM shared.signups s LEFT JOIN shared.organizations o ON o.id = s.organization_id
WHERE s.email = ANY (@addresses::text[]) OR s.corrected_email = ANY (@addresses::text[])
ORDER BY s.id FOR NO KEY UPDATE OF s;

-- name: EraseFromCustomers :many
-- A customer that has never been synced still has its buyer's address at Stripe.
INSERT INTO shared.billing_customers AS c (organization_id, email_erased)
SELECT known.organization_id, true FROM shared.billing_customers known
WHERE ARRAY[lower(known.email), lower(known.chosen_email), lower(known.sent_email)] && @addresses::text[]
UNION
SELECT s.organization_id, true FROM shared.signups s LEFT JOIN shared.billing_customers known USING (organization_id)
WHERE s.email = ANY (@addresses::text[]) AND s.organization_id IS NOT NULL AND coalesce(known.stripe_customer_id, '') = ''
ON CONFLICT (organization_id) DO UPDATE SET
    email_erased = true, email = '', sent_email = '',
    chosen_email = CASE WHEN lower(c.chosen_email) = ANY (@addresses::text[]) THEN '' ELSE c.chosen_email END
RETURNING c.organization_id, coalesce(c.turn_ends_at > @now::timestamptz, false)::boolean AS busy;

-- name: EraseFromSignups :execrows
UPDATE shared.signups SET email = '', corrected_email = '', order_key = NULL, browser_hash = NULL, buyer_erased = true
WHERE email = ANY (@addresses::text[]) OR corrected_email = ANY (@addresses::text[]);

-- name: EraseInvitations :execrows
DELETE FROM shared.invitations WHERE email = ANY (@addresses::text[]);

-- name: EraseChallenges :execrows
DELETE FROM shared.challenges WHERE email = ANY (@addresses::text[]);

-- name: EraseMail :execrows
DELETE FROM shared.email_log WHERE to_email = ANY (@addresses::text[]);

-- name: EraseFromMail :execrows
-- Apart from its sender, a mail names a person only beside their address.
WITH rewritten AS (
    SELECT l.id, regexp_replace(l.last_error, @by_address::text, @stand_in::text, 'gi') AS last_error,
           (l.metadata - CASE WHEN coalesce(l.metadata->>'from' = ANY (@addresses::text[]), l.metadata->>'fromName' = ANY (@names::text[]))
               THEN 'fromName' ELSE '' END)
           || jsonb_strip_nulls(jsonb_build_object(
               'from', CASE WHEN l.metadata->>'from' = ANY (@addresses::text[]) THEN @author::text END,
               'about', regexp_replace(l.metadata->>'about', @by_address::text, @stand_in::text, 'gi'))) AS metadata
    FROM shared.email_log l
    WHERE concat_ws(' ', l.metadata->>'from', l.metadata->>'fromName', l.metadata->>'about', l.last_error) ILIKE ANY (@mentions::text[]))
UPDATE shared.email_log l SET metadata = r.metadata, last_error = r.last_error FROM rewritten r
WHERE l.id = r.id AND (l.metadata, l.last_error) IS DISTINCT FROM (r.metadata, r.last_error);

-- name: EraseFromHistory :execrows
WITH rewritten AS (
    SELECT a.id, coalesce(a.actor_id = ANY (@user_ids::uuid[]), false)
               OR a.actor_id IS NULL AND a.actor = ANY (@addresses::text[]) AS theirs,
           regexp_replace(a.summary, CASE
               WHEN a.user_id = ANY (@user_ids::uuid[]) THEN @as_subject::text
               WHEN a.organization_id = ANY (@organization_ids::uuid[]) AND (a.action LIKE 'unit.%' OR a.action = 'support.visited')
                   THEN @as_typed::text
               ELSE @by_address::text END, @stand_in::text, 'gi') AS summary
    FROM shared.audit_log a
    WHERE a.organization_id = ANY (@organization_ids::uuid[]) OR a.actor = ANY (@addresses::text[])
       OR a.summary ILIKE ANY (@mentions::text[]))
UPDATE shared.audit_log a SET
    summary = regexp_replace(r.summary, '^' || @stand_in::text, @author::text),
    actor = CASE WHEN r.theirs THEN @author::text ELSE a.actor END,
    actor_name = CASE WHEN r.theirs THEN '' ELSE a.actor_name END,
    actor_id = CASE WHEN r.theirs THEN NULL ELSE a.actor_id END,
    user_id = CASE WHEN a.user_id = ANY (@user_ids::uuid[]) THEN NULL ELSE a.user_id END
FROM rewritten r
WHERE a.id = r.id AND (r.theirs OR a.summary <> r.summary OR a.user_id = ANY (@user_ids::uuid[]));

-- name: EraseFromOperatorLog :execrows
WITH rewritten AS (
    SELECT l.id,
           regexp_replace(l.operator, @by_address::text, @stand_in::text, 'gi') AS operator,
           regexp_replace(l.command, @by_address::text, @stand_in::text, 'gi') AS command,
           regexp_replace(l.subject, @by_address::text, @stand_in::text, 'gi') AS subject,
           regexp_replace(l.reason, CASE
               WHEN l.subject_id = ANY (@user_ids::uuid[]) THEN @always::text
               WHEN l.subject_id = ANY (@organization_ids::uuid[]) THEN @nearby::text
               ELSE @anywhere::text END, @stand_in::text, 'gi') AS reason
    FROM shared.operator_log l)
UPDATE shared.operator_log l SET operator = r.operator, command = r.command, subject = r.subject, reason = r.reason FROM rewritten r
WHERE l.id = r.id AND (l.operator, l.command, l.subject, l.reason) <> (r.operator, r.command, r.subject, r.reason);

-- name: EraseFromAlerts :execrows
UPDATE shared.billing_alerts
SET detail = regexp_replace(detail, @by_address::text, @stand_in::text, 'gi'),
    closed_by = regexp_replace(closed_by, @by_address::text, @stand_in::text, 'gi')
WHERE detail ~* @by_address::text OR closed_by ~* @by_address::text;
