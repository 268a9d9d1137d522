package ports

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// AuditLog stores each organisation's history. Nothing changes an entry.
type AuditLog interface {
	Add(ctx context.Context, orgID uuid.UUID, entries ...organization.AuditEntry) error
	// Page lists entries, newest first.
	Page(
		ctx context.Context, orgID uuid.UUID, filter organization.AuditFilter, page domain.PageRequest,
	) (domain.Page[organization.AuditEntry], error)
}
