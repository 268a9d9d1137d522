package ports

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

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
