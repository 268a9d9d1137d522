package postgres_test

import (
	"testing"
	"testing/fstest"
	"unicode/utf8"

	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

func FuzzMigrationFile(f *testing.F) {
	f.Add([]byte("-- +goose Up\r\nCREATE TABLE a ();\r\n-- +goose Down\r\nDROP TABLE a;"))
	f.Add([]byte("-- +goose Down\n--+GOOSE up\nCOMMIT"))
	f.Fuzz(func(t *testing.T, file []byte) {
		read, err := postgres.ReadMigrations(fstest.MapFS{"1_a.sql": {Data: file}}, operations.SourceApplication)
		if err == nil {
			require.True(t, utf8.ValidString(read[0].SQL))
			require.NotRegexp(t, `(?im)^[ \t]*--[ \t]*\+goose[ \t]+down\b`, read[0].SQL)
		}
	})
}
