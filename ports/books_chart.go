package ports

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// Accounts stores a chart. A write gives the domain's error for a number or name that is taken, or an account in use.
type Accounts interface {
	All(ctx context.Context) (books.Chart, error)
	Page(ctx context.Context, page domain.PageRequest) (domain.Page[books.Account], error)
	// Count leaves out archived accounts.
	Count(ctx context.Context) (int, error)
	Add(ctx context.Context, accounts ...books.Account) error
	Update(ctx context.Context, account books.Account) error
	Remove(ctx context.Context, id uuid.UUID) error
}
