package organization_test

import (
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func TestMailThatMembersCauseIsLimited(t *testing.T) {
	const orgID = "00000000-0000-0000-0000-000000000009"
	assert.Equal(t, []domain.Counter{
		{Key: "members/client 192.0.2.1", Attempts: 300, Window: time.Hour},
		{Key: "members/address " + orgID + " a@b.co", Attempts: 5, Window: time.Hour},
		{Key: "members/organization " + orgID, Attempts: 1000, Window: 24 * time.Hour},
	}, visitor.AsUser(ann).Counters(organization.MailLimits(uuid.MustParse(orgID), "a@b.co")...))
	assert.Equal(t, []domain.Counter{
		{Key: "trusted-role/client 192.0.2.1", Attempts: 300, Window: time.Hour},
		{Key: "trusted-role/user " + annID, Attempts: 200, Window: time.Hour},
	}, visitor.AsUser(ann).Counters(organization.TrustedRoleLimits...))
}
