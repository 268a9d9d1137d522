package ports

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// Invitations stores the invitations that have not been accepted. Save needs the organisation locked.
type Invitations interface {
	// Save creates or replaces an invitation. An organisation has at most one for an address.
	Save(ctx context.Context, invitation organization.Invitation) error
	// ByToken may return an expired invitation.
	ByToken(ctx context.Context, tokenHash []byte) (organization.Invitation, error)
	// Of lists an organisation's invitations, newest first, expired ones included.
	Of(ctx context.Context, orgID uuid.UUID) ([]organization.Invitation, error)
	// Spend removes an invitation. Of concurrent calls at most one succeeds: the rest give ErrNotFound.
	Spend(ctx context.Context, tokenHash []byte) error
}
