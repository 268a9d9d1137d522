// Package webhook tells the accounting backend of changes, if and only if they commit.
package webhook

import (
	"context"
	"errors"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Service queues and delivers events.
type Service struct {
	// Sender is nil where no other service listens.
	Sender        ports.Webhooks
	Organizations ports.Organizations
	Members       ports.Members
	Jobs          ports.DeliveryJobs
}

// Queue adds the event for an entry of the audit log, if it has one, in the transaction of the change.
func (s *Service) Queue(ctx context.Context, orgID uuid.UUID, entry organization.AuditEntry) (err error) {
	if s.Sender == nil || !entry.Action.HasWebhook() {
		return nil
	}
	event := organization.WebhookEvent{ID: uuid.New(), Action: entry.Action, At: entry.At, UserID: entry.UserID}
	if event.Org, err = s.Organizations.Get(ctx, orgID); err != nil {
		return err
	}
	if entry.UserID != uuid.Nil {
		if event.Role, err = s.Members.Role(ctx, orgID, entry.UserID); ports.OrElse(err, nil) != nil {
			return err
		}
	}
	body, err := s.Sender.Encode(event)
	if err != nil {
		return err
	}
	return s.Jobs.DeliverWebhook(ctx, event.ID, body)
}

// Deliver makes one attempt at an event.
func (s *Service) Deliver(ctx context.Context, id uuid.UUID, body []byte) error {
	if s.Sender == nil {
		return errors.New("this replica has no WEBHOOK_URL")
	}
	return s.Sender.Send(ctx, id, body)
}
