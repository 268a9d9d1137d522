// Package audit keeps each organisation's audit log, which its members know as the history.
package audit

import (
	"cmp"
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/webhook"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Service is the one way into an audit log.
type Service struct {
	DB       ports.Database
	Webhooks *webhook.Service
	Now      ports.Clock
}

// Record adds the entries, in order, in the transaction of the change. It comes after the change, since a webhook describes what that has left.
func (s *Service) Record(ctx context.Context, tx ports.Tx, orgID uuid.UUID, entries ...domain.AuditEntry) error {
	for _, entry := range entries {
		entry.At = s.Now()
		if err := tx.AuditLog.Add(ctx, orgID, entry); err != nil {
			return err
		}
		if err := s.Webhooks.Announce(ctx, tx, orgID, entry); err != nil {
			return err
		}
	}
	return nil
}

// Page returns part of the actor's audit log.
func (s *Service) Page(ctx context.Context, actor domain.Actor, filter domain.AuditFilter, cursor string, size *int) (domain.Page[domain.AuditEntry], error) {
	org, err := actor.Require(domain.PermissionAudit)
	page, pageErr := domain.ParsePageRequest(cursor, size)
	if err := cmp.Or(err, pageErr); err != nil {
		return domain.Page[domain.AuditEntry]{}, err
	}
	return s.DB.Stores().AuditLog.Page(ctx, org.ID, filter, page)
}
