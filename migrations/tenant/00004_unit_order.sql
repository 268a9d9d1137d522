-- +goose Up
-- The order of PageUnits, which would otherwise compute it for the whole roster on every page.
CREATE INDEX units_in_label_order ON units ((
    (regexp_replace(regexp_replace(lower(label), '([0-9]+)', '0000000000\1', 'g'), '0*([0-9]{10})', '\1', 'g')
        || ' ' || id::text) COLLATE "C"));
