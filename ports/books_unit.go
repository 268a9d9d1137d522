package ports

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// Units stores a roster. A write gives the domain's error for a label that is taken, or a unit in use.
type Units interface {
	All(ctx context.Context) ([]books.Unit, error)
	Page(ctx context.Context, page domain.PageRequest) (domain.Page[books.Unit], error)
	Count(ctx context.Context) (int, error)
	Get(ctx context.Context, id uuid.UUID) (books.Unit, error)
	Add(ctx context.Context, units ...books.Unit) error
	Update(ctx context.Context, unit books.Unit) error
	Remove(ctx context.Context, id uuid.UUID) error
}
