package orgs

import (
	"cmp"
	"context"
	"errors"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Save stores a locked organisation, and records and tells of any change of its status. Every writer of one comes through here.
func (b *Base) Save(ctx context.Context, tx ports.Tx, by domain.Agent, org domain.Organization) error {
	status := b.Status(org)
	if err := tx.Organizations.Save(ctx, org, status); err != nil {
		return err
	}
	if template, lost := domain.AccessLostMail(org, status); lost {
		if err := b.TellPayers(ctx, tx, org, domain.Mail{Template: template}); err != nil {
			return err
		}
	}
	return b.Audit.Record(ctx, tx, org.ID, domain.StatusChanges(by, org.NotedStatus, status)...)
}

// TellPayers sends the mail to each member who can pay. It links to the billing page, unless it has a link.
func (b *Base) TellPayers(ctx context.Context, tx ports.Tx, org domain.Organization, mail domain.Mail) error {
	members, err := tx.Members.Of(ctx, org.ID)
	if err != nil {
		return err
	}
	mail.OrgName, mail.Link = org.Name, cmp.Or(mail.Link, domain.OrgLink(b.AppURL, "/billing", org.ID))
	for _, payer := range members.Holding(domain.PermissionPay) {
		mail.To = payer.Email
		if err := b.Outbox.Queue(ctx, tx, mail); err != nil {
			return err
		}
	}
	return nil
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
