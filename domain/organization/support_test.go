package organization

import (
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

func TestWhoGetsIntoTheConsole(t *testing.T) {
	for name, c := range map[string]struct {
		change func(*Principal)
		want   error
	}{
		"an operator with a factor": {func(*Principal) {}, nil},
		"anyone else":               {func(p *Principal) { p.User.Operator = false }, ErrRoleForbids},
		"with no factor":            {func(p *Principal) { p.FactorProved = false }, ErrMFARequired},
		"in an application":         {func(p *Principal) { p.Delegation.Application = "books" }, identity.ErrApplicationForbidden},
		"on a visit":                {func(p *Principal) { *p, _ = p.OnVisit(Visit{}, StatusActive) }, ErrSupportReadOnly},
		"a command":                 {func(p *Principal) { *p = Operator("root", "") }, ErrRoleForbids},
	} {
		who := signedInOperator()
		c.change(&who)
		_, err := who.AsConsole()
		assert.ErrorIs(t, err, c.want, name)
	}
}

func signedInOperator() Principal {
	who := Principal{FactorProved: true}.AsUser(identity.User{ID: uuid.New(), Email: "op@example.com", FullName: "Op", Operator: true})
	return who.In(Access{Membership: Membership{Org: Summary{ID: uuid.New()}, Role: RolePresident}, Status: StatusActive})
}

func TestTheConsoleAndAVisitEachHaveOnePermission(t *testing.T) {
	atConsole, err := signedInOperator().AsConsole()
	require.NoError(t, err)
	visiting, err := signedInOperator().OnVisit(Visit{Org: Summary{ID: uuid.New()}}, StatusPastDue)
	require.NoError(t, err)
	for _, permission := range append(slices.Collect(maps.Keys(permissions)), PermissionOperate, PermissionReadAll) {
		_, err := atConsole.Require(permission)
		assert.Equal(t, permission == PermissionOperate, err == nil, permission)
		_, err = visiting.Require(permission)
		assert.Equal(t, permission == PermissionView, err == nil, permission)
	}
	assert.Equal(t, Author{Name: SupportName}, atConsole.Author())
}

func TestAVisitLastsFiveMinutesOrUntilTheConsentEnds(t *testing.T) {
	now := time.Unix(1_900_000_000, 0)
	for left, want := range map[time.Duration]time.Duration{time.Hour: 5 * time.Minute, time.Minute: time.Minute} {
		who, err := signedInOperator().OnVisit(NewVisit(Principal{}, Summary{ID: uuid.New()}, now.Add(left), now), StatusActive)
		require.NoError(t, err)
		assert.Equal(t, want, who.TokenLifetime(now))
	}
}
