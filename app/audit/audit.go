// Package audit writes each organisation's history, and tells other services of it, in the transaction of the change.
package audit

import (
	"context"
	"errors"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Recorder is the one way into a history.
type Recorder struct {
	// Webhooks is nil where no other service listens.
	Webhooks ports.Webhooks
	Now      ports.Clock
}

// Record adds the entries, in order. It comes after the change, since an event describes what that has left.
func (r *Recorder) Record(ctx context.Context, tx ports.Tx, orgID uuid.UUID, entries ...domain.AuditEntry) error {
	for _, entry := range entries {
		entry.At = r.Now()
		err := tx.AuditLog.Add(ctx, orgID, entry)
		if err == nil && r.Webhooks != nil && entry.Action.Announced() {
			err = r.announce(ctx, tx, orgID, entry)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *Recorder) announce(ctx context.Context, tx ports.Tx, orgID uuid.UUID, entry domain.AuditEntry) (err error) {
	event := domain.Event{ID: uuid.New(), Action: entry.Action, At: entry.At, UserID: entry.UserID}
	if event.Org, err = tx.Organizations.Get(ctx, orgID); err != nil {
		return err
	}
	if entry.UserID != uuid.Nil {
		if event.Role, err = tx.Members.Role(ctx, orgID, entry.UserID); ports.OrElse(err, nil) != nil {
			return err
		}
	}
	body, err := r.Webhooks.Encode(event)
	if err != nil {
		return err
	}
	return tx.Jobs.DeliverWebhook(ctx, event.ID, body)
}

// Deliver makes one attempt at an event.
func (r *Recorder) Deliver(ctx context.Context, id uuid.UUID, body []byte) error {
	if r.Webhooks == nil {
		return errors.New("this replica has no WEBHOOK_URL")
	}
	return r.Webhooks.Send(ctx, id, body)
}
