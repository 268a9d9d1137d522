package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// Members stores who belongs to each organisation. Every write needs the organisation locked.
type Members interface {
	// Of lists an organisation's members, longest-serving first.
	Of(ctx context.Context, orgID uuid.UUID) (organization.Members, error)
	Role(ctx context.Context, orgID, userID uuid.UUID) (organization.Role, error)
	Add(ctx context.Context, orgID, userID uuid.UUID, role organization.Role, now time.Time) error
	SetRole(ctx context.Context, orgID, userID uuid.UUID, role organization.Role) error
	// Remove also removes the invitations that the member sent, and any handover from or to them.
	Remove(ctx context.Context, orgID, userID uuid.UUID) error
}

// Memberships looks up a user's organisations.
type Memberships interface {
	// Of lists the user's memberships, newest first.
	Of(ctx context.Context, userID uuid.UUID) ([]organization.Membership, error)
	// Hold makes a removal of the membership wait for this transaction, or waits for one that has begun.
	Hold(ctx context.Context, orgID, userID uuid.UUID) error
	// InvitedTo lists the organisations that have an unexpired invitation for the address.
	InvitedTo(ctx context.Context, email domain.Email, now time.Time) ([]organization.Summary, error)
}
