-- +goose Up
-- How an association last corrected the import of a file with certain headings. It holds none of the file's rows.
CREATE TABLE shared.import_mappings (
    organization_id uuid NOT NULL REFERENCES shared.organizations ON DELETE CASCADE,
    kind            text NOT NULL,
    headings_hash   text NOT NULL,
    -- Orders the saves. Imports for one association take turns, under its lock.
    sequence        bigint NOT NULL,
    -- Not jsonb, which refuses some text that a word of a mapping may hold.
    choices         json NOT NULL,
    PRIMARY KEY (organization_id, kind, headings_hash)
);
