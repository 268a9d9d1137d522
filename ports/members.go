package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Members stores who belongs to each organisation. Every write needs the organisation locked.
type Members interface {
	// Of lists an organisation's members, longest-serving first.
	Of(ctx context.Context, orgID uuid.UUID) (domain.Members, error)
	Role(ctx context.Context, orgID, userID uuid.UUID) (domain.Role, error)
	Add(ctx context.Context, orgID, userID uuid.UUID, role domain.Role, now time.Time) error
	SetRole(ctx context.Context, orgID, userID uuid.UUID, role domain.Role) error
	// Remove also removes the invitations that the member sent, and any handover from or to them.
	Remove(ctx context.Context, orgID, userID uuid.UUID) error
}

// Invitations stores those that have not been accepted. Every write needs the organisation locked.
type Invitations interface {
	// Save creates or replaces an invitation. An organisation has at most one for an address.
	Save(ctx context.Context, invitation domain.Invitation) error
	// ByToken may return an expired invitation.
	ByToken(ctx context.Context, tokenHash []byte) (domain.Invitation, error)
	// Of lists an organisation's invitations, newest first, expired ones included.
	Of(ctx context.Context, orgID uuid.UUID) ([]domain.Invitation, error)
	// Inviting lists the organisations that have an unexpired invitation for the address.
	Inviting(ctx context.Context, email domain.Email, now time.Time) ([]domain.Organization, error)
	// Spend removes an invitation. Of any number of concurrent calls at most one reports true.
	Spend(ctx context.Context, tokenHash []byte) (bool, error)
}

// Handovers stores each organisation's one offer of the presidency. Every write needs the organisation locked.
type Handovers interface {
	Save(ctx context.Context, orgID uuid.UUID, offer domain.Handover) error
	// Open gives ErrNotFound for an offer that has expired.
	Open(ctx context.Context, orgID uuid.UUID, now time.Time) (domain.Handover, error)
	Delete(ctx context.Context, orgID uuid.UUID) error
}

// AuditLog stores each organisation's history. Nothing changes an entry.
type AuditLog interface {
	Add(ctx context.Context, orgID uuid.UUID, entry domain.AuditEntry) error
	// Page lists entries, newest first.
	Page(ctx context.Context, orgID uuid.UUID, filter domain.AuditFilter, page domain.PageRequest) (domain.Page[domain.AuditEntry], error)
}
