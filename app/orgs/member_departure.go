package orgs

import (
	"bytes"
	"cmp"
	"context"
	"slices"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

var errJoinedMeanwhile = domain.NewError(domain.KindConflict, "joined_meanwhile", "You have just joined another association, so nothing was deleted. Please try again.")

// Departure is a person's leaving of all their organisations at once.
type Departure struct {
	*Base
	locked map[uuid.UUID]bool
}

// BeginDeparture locks the person's organisations, in one order. The caller locks the person next.
func (b *Base) BeginDeparture(ctx context.Context, tx ports.Tx, userID uuid.UUID) (Departure, error) {
	memberships, err := tx.Organizations.MembershipsOf(ctx, userID)
	if err != nil {
		return Departure{}, err
	}
	slices.SortFunc(memberships, func(x, y domain.Membership) int { return bytes.Compare(x.Org.ID[:], y.Org.ID[:]) })
	departure := Departure{Base: b, locked: map[uuid.UUID]bool{}}
	for _, membership := range memberships {
		if _, err := tx.Organizations.Lock(ctx, membership.Org.ID); ports.OrElse(err, nil) != nil {
			return Departure{}, err
		}
		departure.locked[membership.Org.ID] = true
	}
	return departure, nil
}

// Finish takes the person out of each organisation, unless one would lose its last president.
func (d Departure) Finish(ctx context.Context, tx ports.Tx, by domain.Agent, userID uuid.UUID) error {
	memberships, err := tx.Organizations.MembershipsOf(ctx, userID)
	if err != nil {
		return err
	}
	for _, membership := range memberships {
		if !d.locked[membership.Org.ID] {
			return errJoinedMeanwhile
		}
		members, err := tx.Members.Of(ctx, membership.Org.ID)
		if err != nil {
			return err
		}
		member, err := members.Find(userID)
		if err := cmp.Or(err, members.CheckDeparture(membership.Org.Ended(d.BillingNow()), member)); err != nil {
			return err
		}
		if err := d.TakeOut(ctx, tx, by, membership.Org.ID, member); err != nil {
			return err
		}
	}
	return nil
}
