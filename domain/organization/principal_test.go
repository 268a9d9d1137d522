package organization_test

import (
	"net/netip"
	"strings"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

const annID = "00000000-0000-0000-0000-000000000007"

var (
	ann      = identity.User{ID: uuid.MustParse(annID), Email: "ann@b.co", FullName: "Ann", EmailVerified: true}
	visitor  = organization.Visitor(domain.Client{Addr: netip.MustParseAddr("192.0.2.1")})
	operator = organization.Operator("root", "a support request")
)

func TestEachKindOfPrincipalHasItsOwnPermissions(t *testing.T) {
	all := []organization.Permission{
		"view", "see_emails", "set_up", "invite", "see_invitations", "manage_members", "secure", "audit", "pay",
		"export", "govern", "answer_handover", "leave", "operate",
	}
	presidency := accessAs("president", "active")
	for name, c := range map[string]struct {
		principal organization.Principal
		want      string
	}{
		"the zero value":         {organization.Principal{}, ""},
		"a visitor":              {visitor.In(presidency), ""},
		"a buyer":                {visitor.AsBuyer().In(presidency), ""},
		"a user who turns buyer": {visitor.AsUser(ann).In(presidency).AsBuyer(), ""},
		"a user with no access":  {visitor.AsUser(ann), ""},
		"a viewer":               {visitor.AsUser(ann).In(accessAs("viewer", "active")), "view answer_handover leave"},
		"an operator":            {operator, "export operate"},
		"an operator, anywhere":  {operator.In(accessAs("", "suspended")), "export operate"},
		"the service":            {organization.System.In(presidency), ""},
		"Stripe":                 {organization.Stripe.In(presidency), ""},
	} {
		var held []string
		for _, permission := range all {
			if _, err := c.principal.Require(permission); err == nil {
				held = append(held, string(permission))
			}
		}
		assert.Equal(t, c.want, strings.Join(held, " "), name)
	}
}

func TestAPermissionHoldsOnlyInTheOrganisationBeingWorkedIn(t *testing.T) {
	presidency, viewing := accessAs("president", "active"), accessAs("viewer", "active")
	user := visitor.AsUser(ann)
	user.Memberships = []organization.Access{viewing, presidency}
	for orgID, want := range map[uuid.UUID]error{
		viewing.Org.ID: organization.ErrRoleForbids,
		uuid.New():     organization.ErrNoOrganization,
		uuid.Nil:       organization.ErrNoOrganization,
	} {
		user.OrgID = orgID
		org, err := user.Require(organization.PermissionPay)
		assert.ErrorIs(t, err, want)
		assert.Zero(t, org)
	}
	user.OrgID = presidency.Org.ID
	org, err := user.Require(organization.PermissionPay)
	require.NoError(t, err)
	assert.Equal(t, presidency.Org, org)
}

func TestTheHistoryIdentifiesAUserByAddressAndNeverNamesAnOperator(t *testing.T) {
	for want, principal := range map[organization.Author]organization.Principal{
		{}:                  visitor,
		{Name: "The buyer"}: visitor.AsUser(ann).AsBuyer(),
		{UserID: ann.ID, Name: "ann@b.co", FullName: "Ann"}: visitor.AsUser(ann),
		{Name: "LedgerIQ support"}:                          operator,
		{Name: "LedgerIQ"}:                                  organization.System,
		{Name: "Stripe"}:                                    organization.Stripe,
	} {
		assert.Equal(t, want, principal.Author())
	}
}

func TestOnlyOperatorsAndTheServiceEscapeRateLimits(t *testing.T) {
	byClient := domain.Counter{Key: "change/client 192.0.2.1", Attempts: 200, Window: time.Hour}
	byUser := domain.Counter{Key: "change/user " + annID, Attempts: 50, Window: time.Hour}
	assert.Equal(t, []domain.Counter{byClient, byUser},
		visitor.AsUser(ann).Counters(identity.LimitChangesByClient, identity.LimitChangesByUser))
	for _, anonymous := range []organization.Principal{visitor, visitor.AsBuyer()} {
		assert.Equal(t, []domain.Counter{byClient}, anonymous.Counters(identity.LimitChangesByClient))
	}
	for _, trusted := range []organization.Principal{operator, organization.System, organization.Stripe} {
		assert.Empty(t, trusted.Counters(identity.LimitChangesByClient, identity.LimitChangesByUser), trusted.Name)
	}
}

func TestASignInIsRecentForTenMinutes(t *testing.T) {
	user := visitor.AsUser(ann)
	assert.ErrorIs(t, user.RequireRecentSignIn(epoch), identity.ErrReauthRequired, "no sign-in is recorded")
	user.AuthenticatedAt = epoch
	assert.NoError(t, user.RequireRecentSignIn(epoch.Add(10*time.Minute)))
	assert.ErrorIs(t, user.RequireRecentSignIn(epoch.Add(10*time.Minute+time.Second)), identity.ErrReauthRequired)
}

func TestAnonymousCallersNeverShareAPerPrincipalCount(t *testing.T) {
	t.Parallel()
	visitor := organization.Visitor(domain.Client{Addr: netip.MustParseAddr("192.0.2.1")})
	for _, who := range []organization.Principal{visitor, visitor.AsBuyer()} {
		assert.Equal(t, "change/user 192.0.2.1", who.Counters(identity.LimitChangesByUser)[0].Key)
	}
}

func TestAUserIsNamedByTheirAddressWhoeverTheCallerWas(t *testing.T) {
	t.Parallel()
	who := organization.Operator("root@host", "").AsUser(identity.User{Email: "ann@example.com"})
	assert.Equal(t, "ann@example.com", who.Author().Name)
}
