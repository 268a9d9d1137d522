package ports

import (
	"context"
	"io"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/imports"
)

// Tenants manages the schemas that hold each organisation's books.
type Tenants interface {
	// Create builds the organisation's schema from the published migrations. It fails if the schema exists.
	Create(ctx context.Context, org domain.Organization) error
	// Upgrade applies what a locked organisation lacks of the sequence.
	Upgrade(ctx context.Context, org domain.Organization, sequence domain.TenantMigrations) error
	// Drop deletes the schema, the organisation, and every row that belongs to it.
	Drop(ctx context.Context, org domain.Organization) error
	// Open is the only way to a tenant's data. The books work until the transaction ends, or opens another's.
	Open(ctx context.Context, schema domain.SchemaName) (Books, error)
}

// Books is one tenant's data.
type Books struct {
	Accounts LedgerAccounts
	Units    Units
	// Tables lists every table, the accounting application's own included.
	Tables func(ctx context.Context) ([]Sheet, error)
}

// LedgerAccounts stores a chart. A write gives the domain's error for a number or name that is taken, or an account in use.
type LedgerAccounts interface {
	All(ctx context.Context) (domain.Chart, error)
	Page(ctx context.Context, page domain.PageRequest) (domain.Page[domain.LedgerAccount], error)
	// Count leaves out archived accounts.
	Count(ctx context.Context) (int, error)
	Add(ctx context.Context, accounts ...domain.LedgerAccount) error
	Update(ctx context.Context, account domain.LedgerAccount) error
	Remove(ctx context.Context, id uuid.UUID) error
}

// Units stores a roster. A write gives the domain's error for a label that is taken, or a unit in use.
type Units interface {
	All(ctx context.Context) ([]domain.Unit, error)
	Page(ctx context.Context, page domain.PageRequest) (domain.Page[domain.Unit], error)
	Count(ctx context.Context) (int, error)
	Get(ctx context.Context, id uuid.UUID) (domain.Unit, error)
	Add(ctx context.Context, units ...domain.Unit) error
	Update(ctx context.Context, unit domain.Unit) error
	Remove(ctx context.Context, id uuid.UUID) error
}

// Sheets reads and writes the files that spreadsheets open.
type Sheets interface {
	// Read finds the table whose header fits the layout. A file that it cannot be sure of gives domain.ImportFailed.
	Read(ctx context.Context, file []byte, layout imports.Layout) (imports.Table, error)
	// WriteCSV keeps a cell that looks like a formula as text.
	WriteCSV(w io.Writer, rows Rows) error
	// WriteZip writes each sheet as WriteCSV does, under a name of its own.
	WriteZip(w io.Writer, now time.Time, sheets []Sheet) error
}

// Rows gives write a header, then each row, and stops at its first error.
type Rows func(write func(cells ...string) error) error

// Sheet is a named table.
type Sheet struct {
	Name string
	Rows Rows
}
