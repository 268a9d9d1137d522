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
