// Package backend is what the accounting backend is told: the organisations, their members, and each change to them.
package backend

import (
	"context"
	"errors"
	"slices"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Events writes each change to the log behind the feed, and sends it as a webhook, if and only if it commits.
type Events struct {
	Log    ports.Events
	Encode ports.EventEncoder
	// Webhooks is nil where no other service listens.
	Webhooks      ports.Webhooks
	Organizations ports.Organizations
	Members       ports.Members
	Jobs          ports.DeliveryJobs
}

// Add writes the event of each entry of the audit log that has one, in the transaction of the change.
func (e *Events) Add(ctx context.Context, orgID uuid.UUID, entries ...organization.AuditEntry) error {
	isEvent := func(entry organization.AuditEntry) bool { return entry.Action.IsEvent() }
	if !slices.ContainsFunc(entries, isEvent) {
		return nil
	}
	org, err := e.Organizations.Get(ctx, orgID)
	if err != nil {
		return err
	}
	var events []ports.EncodedEvent
	for _, entry := range entries {
		if !isEvent(entry) {
			continue
		}
		event, err := e.encode(ctx, org, entry)
		if err != nil {
			return err
		}
		events = append(events, event)
	}
	if err := e.Log.Add(ctx, events...); err != nil || e.Webhooks == nil {
		return err
	}
	// A job has the body too, so that a replica of a release without the log can send it.
	return e.Jobs.DeliverWebhooks(ctx, events...)
}

func (e *Events) encode(
	ctx context.Context, org organization.Organization, entry organization.AuditEntry,
) (ports.EncodedEvent, error) {
	event := organization.Event{
		ID: uuid.New(), Action: entry.Action, At: entry.At, Org: org, UserID: entry.UserID, Sale: entry.Sale,
	}
	if entry.UserID != uuid.Nil {
		member, err := e.Members.Get(ctx, org.ID, entry.UserID)
		if ports.OrElse(err, nil) != nil {
			return ports.EncodedEvent{}, err
		}
		event.Role, event.Tenure = member.Role, member.Tenure
	}
	body, err := e.Encode(event)
	return ports.EncodedEvent{ID: event.ID, At: event.At, Body: body}, err
}

// Deliver makes one attempt at an event's webhook.
func (e *Events) Deliver(ctx context.Context, id uuid.UUID, body []byte) error {
	if e.Webhooks == nil {
		return errors.New("this replica has no WEBHOOK_URL")
	}
	return e.Webhooks.Send(ctx, id, body)
}
