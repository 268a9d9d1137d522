package ports

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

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
