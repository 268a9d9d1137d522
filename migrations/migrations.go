// Package migrations embeds the goose SQL files. A released one is never edited.
package migrations

import "embed"

// Files holds shared/, applied once to the database, and tenant/, applied to each tenant's schema.
//
//go:embed shared/*.sql tenant/*.sql
var Files embed.FS
