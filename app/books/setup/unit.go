package setup

import (
	"cmp"
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/billing/subscription"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Units keeps an organisation's roster.
type Units struct {
	Books      *Opener
	Uploads    *Uploads
	UnitCounts ports.UnitCounts
	History    ports.History
	Reminders  *subscription.Reminders
	Now        ports.Clock
}

// write is Opener.write, and then stores the number of units that the edit has left.
func (u *Units) write(
	ctx context.Context, who organization.Principal,
	edit func(context.Context, organization.Organization, ports.Books) error,
) error {
	return u.Books.write(ctx, who, func(ctx context.Context, org organization.Organization, stored ports.Books) error {
		if err := edit(ctx, org, stored); err != nil {
			return err
		}
		count, err := stored.Units.Count(ctx)
		if err != nil {
			return err
		}
		if err := u.UnitCounts.Save(ctx, org.ID, count); err != nil {
			return err
		}
		return u.Reminders.AfterUnitsChanged(ctx, org)
	})
}

// Page returns part of the roster, as the principal may see it. With mine, that is only their own units.
func (u *Units) Page(
	ctx context.Context, who organization.Principal, mine bool, cursor string, size *int,
) (page domain.Page[books.Unit], err error) {
	var owner domain.Email
	if mine {
		// Only a user whose address is verified has any membership.
		owner = who.User.Email
	}
	err = u.Books.read(ctx, who, func(ctx context.Context, stored ports.Books) error {
		request, err := domain.ParsePageRequest(cursor, size)
		if err == nil {
			page, err = stored.Units.Page(ctx, owner, request)
		}
		return err
	})
	for i := range page.Items {
		page.Items[i].OwnerEmail = who.VisibleEmail(page.Items[i].OwnerEmail)
	}
	return page, err
}

// Add adds a unit, which must have a label and fit the plan.
func (u *Units) Add(
	ctx context.Context, who organization.Principal, change books.UnitChange,
) (unit books.Unit, err error) {
	err = u.write(ctx, who, func(ctx context.Context, org organization.Organization, stored ports.Books) error {
		if unit, err = change.Apply(books.Unit{ID: uuid.New()}); err != nil {
			return err
		}
		count, err := stored.Units.Count(ctx)
		if err := cmp.Or(err, org.Plan.Plan().CheckUnits(count, 1)); err != nil {
			return err
		}
		if err := stored.Units.Add(ctx, unit); err != nil {
			return err
		}
		return u.History.Record(ctx, org.ID, books.UnitAdded(who, unit))
	})
	return unit, err
}

// Update works over the plan's limit too.
func (u *Units) Update(
	ctx context.Context, who organization.Principal, id uuid.UUID, change books.UnitChange,
) (unit books.Unit, err error) {
	err = u.write(ctx, who, func(ctx context.Context, org organization.Organization, stored ports.Books) error {
		before, err := stored.Units.Get(ctx, id)
		if err != nil {
			return ports.OrElse(err, books.ErrUnitNotFound)
		}
		if unit, err = change.Apply(before); err != nil {
			return err
		}
		if err := stored.Units.Update(ctx, unit); err != nil {
			return err
		}
		return u.History.Record(ctx, org.ID, books.UnitChanges(who, before, unit)...)
	})
	return unit, err
}

// Remove deletes a unit that no entry names.
func (u *Units) Remove(ctx context.Context, who organization.Principal, id uuid.UUID) error {
	return u.write(ctx, who, func(ctx context.Context, org organization.Organization, stored ports.Books) error {
		unit, err := stored.Units.Get(ctx, id)
		if err != nil {
			return ports.OrElse(err, books.ErrUnitNotFound)
		}
		if err := stored.Units.Remove(ctx, id); err != nil {
			return err
		}
		return u.History.Record(ctx, org.ID, books.UnitRemoved(who, unit))
	})
}
