package organization

import (
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// MailLimits limits invitations and offers of the presidency. The daily limit lets a whole association
// be invited at once.
func MailLimits(orgID uuid.UUID, to string) []domain.Limit {
	return []domain.Limit{
		domain.PerClient("members/client", 300, time.Hour),
		domain.PerSubject("members/address", 5, time.Hour).For(orgID.String() + " " + to),
		domain.PerSubject("members/organization", 1000, 24*time.Hour).For(orgID.String()),
	}
}

// TrustedRoleLimits limits changes to a trusted role, since each one is mailed to the presidents.
var TrustedRoleLimits = []domain.Limit{
	domain.PerClient("trusted-role/client", 300, time.Hour),
	domain.PerPrincipal("trusted-role/user", 200, time.Hour),
}
