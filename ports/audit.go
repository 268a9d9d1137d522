package ports

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// AuditLog stores each organisation's history. Nothing changes an entry.
type AuditLog interface {
	Add(ctx context.Context, orgID uuid.UUID, entry domain.AuditEntry) error
	// Page lists entries, newest first.
	Page(ctx context.Context, orgID uuid.UUID, filter domain.AuditFilter, page domain.PageRequest) (domain.Page[domain.AuditEntry], error)
}
