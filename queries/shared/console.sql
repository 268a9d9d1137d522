-- name: BrowseOrganizations :many
-- The count is of every match, and is taken in the same pass as the page.
WITH matched AS MATERIALIZED (
    SELECT o.id, (CASE WHEN @by_name::boolean THEN lower(o.name)
        ELSE lpad((9e15 - extract(epoch FROM o.created_at) * 1e6)::bigint::text, 16, '0') END || ' ' || o.id)::text AS place
    FROM shared.organizations o
    WHERE (@status::text = '' OR o.status = @status)
      AND (NOT @at_risk::boolean OR o.id IN (SELECT r.id FROM shared.organizations_at_risk r))
      AND (@words::text = ''
        OR strpos(lower(concat_ws(' ', o.name, o.address, o.id, o.schema_name, o.stripe_customer_id, o.stripe_subscription_id)), lower(@words)) > 0
        OR o.id = ANY (@also::uuid[])
        OR o.id IN (SELECT i.organization_id FROM shared.invitations i WHERE i.email = lower(@words))
        OR o.id IN (
            SELECT m.organization_id FROM shared.users u JOIN shared.user_organizations m ON m.user_id = u.id
            WHERE strpos(u.email, lower(@words)) > 0 OR strpos(lower(u.full_name), lower(@words)) > 0)))
SELECT sqlc.embed(o), page.place, (SELECT count(*) FROM matched) AS total,
       coalesce((
           SELECT u.email FROM shared.user_organizations m JOIN shared.users u ON u.id = m.user_id
           WHERE m.organization_id = o.id AND m.role = 'president' ORDER BY m.created_at DESC LIMIT 1), '')::text AS president
FROM (SELECT m.id, m.place FROM matched m WHERE m.place COLLATE "C" > @after::text ORDER BY m.place COLLATE "C" LIMIT @batch) page
JOIN shared.organizations o ON o.id = page.id
ORDER BY page.place COLLATE "C";

-- name: ListOrganizationsByStripeID :many
SELECT organization_id FROM shared.subscriptions WHERE id = @id::text OR stripe_customer_id = @id::text
UNION
SELECT coalesce(s.organization_id, s.renews_organization_id)::uuid FROM shared.signups s
WHERE coalesce(s.organization_id, s.renews_organization_id) IS NOT NULL AND s.id IN (
    SELECT own.id FROM shared.signups own WHERE own.stripe_checkout_session_id = @id::text OR own.stripe_subscription_id = @id::text
    UNION ALL
    SELECT named.id FROM shared.stripe_events e JOIN shared.signups named
        ON named.stripe_checkout_session_id = e.stripe_checkout_session_id OR named.stripe_subscription_id = e.stripe_subscription_id
    WHERE e.id = @id::text)
UNION
SELECT organization_id FROM shared.billing_customers
WHERE invoices @> jsonb_build_array(jsonb_build_object('id', @id::text))
   OR invoices @> jsonb_build_array(jsonb_build_object('number', upper(@id::text)));
