package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// Units stores a roster. A write gives the domain's error for a label that is taken, or a unit in use.
type Units interface {
	All(ctx context.Context) ([]books.Unit, error)
	// Page lists only the owner's units, unless that address is empty.
	Page(ctx context.Context, owner domain.Email, page domain.PageRequest) (domain.Page[books.Unit], error)
	Count(ctx context.Context) (int, error)
	Get(ctx context.Context, id uuid.UUID) (books.Unit, error)
	Add(ctx context.Context, units ...books.Unit) error
	Update(ctx context.Context, units ...books.Unit) error
	Remove(ctx context.Context, id uuid.UUID) error
}

// FormerOwners stores who has sold each unit. It gives domain.ErrUnavailable for a tenant that lacks its migration.
type FormerOwners interface {
	// Add takes each seller by the ID of their unit.
	Add(ctx context.Context, sellers map[uuid.UUID]books.FormerOwner) error
	// SoldAfter returns the date of each unit's last sale, where that is after the day.
	SoldAfter(ctx context.Context, day time.Time) (map[uuid.UUID]time.Time, error)
	// Each visits the former owners of every unit, with the unit's label.
	Each(ctx context.Context, visit func(unit domain.Name, seller books.FormerOwner) error) error
	// Of lists the latest sale first.
	Of(ctx context.Context, unitID uuid.UUID) ([]books.FormerOwner, error)
}
