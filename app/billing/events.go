// Package billing keeps our records in step with what Stripe says now.
package billing

import (
	"context"
	"errors"
	"log/slog"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Service receives Stripe's events and syncs what they point to.
type Service struct {
	DB ports.Database
	// Payments is nil where Stripe is not set up.
	Payments ports.Payments
	Access   domain.AccessPolicy
	Now      ports.Clock
	Log      *slog.Logger
}

// Receive stores a webhook's event together with its job, so that an event is either safe or unacknowledged.
func (s *Service) Receive(ctx context.Context, body []byte, signature string) error {
	if s.Payments == nil {
		return domain.ErrBillingNotConfigured
	}
	event, err := s.Payments.ReadEvent(body, signature)
	if err != nil || !event.PointsAnywhere() {
		return err
	}
	return s.DB.Transact(ctx, func(tx ports.Tx) error {
		fresh, err := tx.BillingEvents.Record(ctx, event, s.Now())
		if err != nil || !fresh {
			return err
		}
		return tx.Jobs.ProcessBillingEvent(ctx, event.ID)
	})
}

// Process syncs the signup that a stored event points to.
func (s *Service) Process(ctx context.Context, eventID string) error {
	stores := s.DB.Stores()
	event, err := stores.BillingEvents.Get(ctx, eventID)
	if err != nil {
		return err
	}
	signup, err := stores.Signups.Find(ctx, event)
	if err == nil {
		err = s.Sync(ctx, signup.ID)
	} else if errors.Is(err, ports.ErrNotFound) {
		// Another product shares the Stripe account.
		err = nil
	}
	if err != nil {
		return err
	}
	return stores.BillingEvents.MarkProcessed(ctx, eventID, s.Now())
}
