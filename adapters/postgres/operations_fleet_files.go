package postgres

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/pressly/goose/v3"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/migrations"
)

var (
	annotation = regexp.MustCompile(`(?im)^[ \t]*--[ \t]*\+goose[ \t]+(up|down|no transaction|envsub on)\b.*$`)
	comment    = regexp.MustCompile(`--.*`)
	// forbiddenStatement matches a statement that would leave the tenant's transaction, or its schema.
	forbiddenStatement = regexp.MustCompile(
		`(?i)(?:\A|;)\s*(commit|rollback)(?:\s+(?:work|transaction))?\s*(?:;|\z)|` +
			`(?:\A|;)\s*((?:re)?set\s+(?:session\s+|local\s+)?search_path)\b`)
)

// OurTenantMigrations returns LedgerIQ's own tenant migrations, which are embedded in the binary.
func OurTenantMigrations() (operations.TenantMigrations, error) {
	files, err := fs.Sub(migrations.Files, "tenant")
	if err != nil {
		return nil, err
	}
	return ReadMigrations(files, operations.SourceLedgerIQ)
}

// ReadMigrations reads the Up part of each goose SQL file in a folder. goose's own parser is not exported.
func ReadMigrations(
	folder fs.FS, source operations.MigrationSource,
) (read operations.TenantMigrations, err error) {
	entries, err := fs.ReadDir(folder, ".")
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		name := entry.Name()
		if entry.IsDir() || strings.HasPrefix(name, ".") || !strings.EqualFold(path.Ext(name), ".sql") {
			continue
		}
		migration := operations.TenantMigration{Source: source, Name: name}
		if migration.Version, err = goose.NumericComponent(strings.ToLower(name)); err != nil {
			return nil, fmt.Errorf("%s must be named like 00001_budgets.sql", name)
		}
		if i := read.Index(migration); i >= 0 {
			return nil, fmt.Errorf("%s and %s have the same number", read[i].Name, name)
		}
		if migration.SQL, err = readUp(folder, name); err != nil {
			return nil, fmt.Errorf("%s %w", name, err)
		}
		read = append(read, migration)
	}
	return read, nil
}

func readUp(folder fs.FS, name string) (string, error) {
	content, err := fs.ReadFile(folder, name)
	if err != nil {
		return "", fmt.Errorf("cannot be read: %w", err)
	}
	// Windows tools save with a byte-order mark, some of them in UTF-16.
	decoded, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), content)
	if err != nil || !utf8.Valid(decoded) || bytes.ContainsRune(decoded, 0) {
		return "", errors.New("is not UTF-8")
	}
	text := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(decoded))

	start, end := -1, len(text)
	for _, at := range annotation.FindAllStringSubmatchIndex(text, -1) {
		switch word := strings.ToUpper(text[at[2]:at[3]]); {
		case word == "UP" && start < 0:
			start = at[1]
		case word == "DOWN" && start >= 0:
			end = min(end, at[0])
		default:
			return "", fmt.Errorf("has `-- +goose %s`; a tenant migration is one Up, "+
				"which runs as it is in one transaction, and any Down after it", word)
		}
	}
	if start < 0 {
		return "", errors.New("has no `-- +goose Up` line")
	}
	up := text[start:end]
	if match := forbiddenStatement.FindStringSubmatch(comment.ReplaceAllString(up, "")); match != nil {
		return "", fmt.Errorf("has `%s`; each tenant's transaction and search_path are set for it", match[1]+match[2])
	}
	return up, nil
}
