package orgs

import (
	"context"
	"errors"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Save stores a locked organisation, and records any change of its status. Every writer of one comes through here.
func (b *Base) Save(ctx context.Context, tx ports.Tx, by domain.Agent, org domain.Organization) error {
	status := b.Status(org)
	if err := tx.Organizations.Save(ctx, org, status); err != nil {
		return err
	}
	return b.Audit.Record(ctx, tx, org.ID, domain.StatusChanges(by, org.NotedStatus, status)...)
}

// Status is the organisation's at this moment.
func (b *Base) Status(org domain.Organization) domain.OrgStatus {
	return b.Access.Status(org, b.BillingNow())
}

// NoteLapses records the grace periods and grants that have run out. Access has followed the clock already; this only tells of it.
func (b *Base) NoteLapses(ctx context.Context) error {
	// These are the two statuses that domain.AccessPolicy ends by time alone.
	running, err := b.DB.Stores().Organizations.PastDueOrGranted(ctx)
	for _, org := range running {
		if b.Status(org) == org.NotedStatus {
			continue
		}
		err = errors.Join(err, b.DB.Transact(ctx, func(tx ports.Tx) error {
			org, err := tx.Organizations.Lock(ctx, org.ID)
			if err != nil {
				return ports.OrElse(err, nil)
			}
			return b.Save(ctx, tx, domain.AgentService, org)
		}))
	}
	return err
}
