-- name: SaveUnitCount :exec
INSERT INTO shared.unit_counts AS c (organization_id, units)
SELECT o.id, @units::integer FROM shared.organizations o WHERE o.id = @organization_id
ON CONFLICT (organization_id) DO UPDATE SET units = excluded.units WHERE @replace::boolean AND c.units <> excluded.units;

-- name: GetUnitCount :one
SELECT units FROM shared.unit_counts WHERE organization_id = $1;
