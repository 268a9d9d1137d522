package postgres

import (
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// A PostgreSQL backend caches the catalogue entries of every tenant that it touches, and never frees them.
// So a connection is closed once its cache reaches about cacheLimit. Sizes are in kilobytes.
const (
	cacheLimit = 150_000
	cachedRead = 75
	cachedDDL  = 400
)

// tenantCache estimates the size of one connection's catalogue cache.
type tenantCache struct {
	sizes map[organization.SchemaName]int
	total int
}

func cacheOf(conn *pgx.Conn) *tenantCache {
	const key = "ledgeriq tenants"
	data := conn.PgConn().CustomData()
	cache, known := data[key].(*tenantCache)
	if !known {
		cache = &tenantCache{sizes: map[organization.SchemaName]int{}}
		data[key] = cache
	}
	return cache
}

func (c *tenantCache) recordUse(schema organization.SchemaName, size int) {
	growth := max(0, size-c.sizes[schema])
	c.sizes[schema] += growth
	c.total += growth
}

// closeIfCacheFull closes a connection that is over cacheLimit. The pool then replaces it.
func closeIfCacheFull(ctx context.Context, conn *pgx.Conn) {
	if cacheOf(conn).total > cacheLimit {
		_ = conn.Close(ctx)
	}
}
