// Package audit keeps each organisation's audit log, which its members know as the history.
package audit

import (
	"cmp"
	"context"
	"slices"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/organization/backend"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Log is the only way to write to an audit log. It implements ports.History.
type Log struct {
	Entries     ports.AuditLog
	Memberships ports.Memberships
	Events      *backend.Events
	Now         ports.Clock
}

// Record implements ports.History.
func (l *Log) Record(ctx context.Context, orgID uuid.UUID, entries ...organization.AuditEntry) error {
	if len(entries) == 0 {
		return nil
	}
	entries = slices.Clone(entries)
	for i := range entries {
		entries[i].At = l.Now()
	}
	if err := l.Entries.Add(ctx, orgID, entries...); err != nil {
		return err
	}
	return l.Events.Add(ctx, orgID, entries...)
}

// RecordForUser implements ports.History.
func (l *Log) RecordForUser(ctx context.Context, userID uuid.UUID, entry organization.AuditEntry) error {
	memberships, err := l.Memberships.Of(ctx, userID)
	if err != nil {
		return err
	}
	for _, membership := range memberships {
		if err := l.Record(ctx, membership.Org.ID, entry); err != nil {
			return err
		}
	}
	return nil
}

// Page returns part of the current organisation's audit log.
func (l *Log) Page(
	ctx context.Context, who organization.Principal, filter organization.AuditFilter, cursor string, size *int,
) (domain.Page[organization.AuditEntry], error) {
	org, err := who.Require(organization.PermissionAudit)
	page, pageErr := domain.ParsePageRequest(cursor, size)
	if err := cmp.Or(err, pageErr); err != nil {
		return domain.Page[organization.AuditEntry]{}, err
	}
	return l.Entries.Page(ctx, org.ID, filter, page)
}
