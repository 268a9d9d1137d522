-- name: CountJournalLines :one
SELECT count(*) FROM journal_lines;
