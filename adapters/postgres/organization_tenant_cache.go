package postgres

import (
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// A server process keeps what it has learnt of each tenant's tables for as long as it lives,
// so a connection is retired once that has come to about cacheLimit. Sizes are in kilobytes.
const (
	cacheLimit = 150_000
	cachedRead = 75
	cachedDDL  = 400
)

// tenantCache estimates that for one connection.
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

// closeIfCacheFull closes the connection, which the pool then replaces.
func closeIfCacheFull(ctx context.Context, conn *pgx.Conn) {
	if cacheOf(conn).total > cacheLimit {
		_ = conn.Close(ctx)
	}
}
