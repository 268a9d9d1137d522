-- name: ListImportMappings :many
SELECT headings_hash, choices FROM shared.import_mappings WHERE organization_id = $1 AND kind = $2 ORDER BY sequence DESC;

-- name: ForgetImportMapping :exec
-- The oldest go too, so that there is room for one more.
DELETE FROM shared.import_mappings m WHERE m.organization_id = @organization_id AND m.kind = @kind
  AND (m.headings_hash = @headings_hash OR m.headings_hash IN (
    SELECT o.headings_hash FROM shared.import_mappings o WHERE o.organization_id = @organization_id AND o.kind = @kind
    ORDER BY o.sequence DESC OFFSET @keep));

-- name: AddImportMapping :exec
INSERT INTO shared.import_mappings (organization_id, kind, headings_hash, sequence, choices)
SELECT @organization_id, @kind, @headings_hash, coalesce(max(m.sequence), 0) + 1, @choices
FROM shared.import_mappings m WHERE m.organization_id = @organization_id;
