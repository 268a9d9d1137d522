package identity_test

import (
	"fmt"
	"net/netip"
	"testing"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

const someID = "00000000-0000-0000-0000-000000000007"

// counters describes each limit by its stored key and its allowance.
func counters(limits ...domain.Limit) (described []string) {
	for _, limit := range limits {
		c := limit.Counter(domain.Client{Addr: netip.MustParseAddr("192.0.2.1")}, someID)
		described = append(described, fmt.Sprintf("%s: %d in %s", c.Key, c.Attempts, c.Window))
	}
	return described
}

func TestWrongPasswordsStopOneClientBeforeTheyLockTheAddress(t *testing.T) {
	assert.Equal(t, []string{
		"login/client 192.0.2.1: 100 in 15m0s",
		"login/address+client a@b.co 192.0.2.1: 10 in 15m0s",
		"login/address+client/day a@b.co 192.0.2.1: 30 in 24h0m0s",
		"login/address a@b.co: 100 in 1h0m0s",
	}, counters(identity.PasswordLimits("a@b.co")...))
}

func TestEachKindOfMailIsCountedSeparately(t *testing.T) {
	assert.Equal(t, []string{
		"mail/client reset_password 192.0.2.1: 50 in 1h0m0s",
		"mail/address reset_password a@b.co: 5 in 1h0m0s",
	}, counters(identity.MailLimits(domain.MailResetPassword, "a@b.co")...))
}

func TestRecoveryCodesAreNotCountedAgainstTheUser(t *testing.T) {
	assert.Equal(t, []string{
		"code/client 192.0.2.1: 100 in 15m0s",
		"code/user " + someID + ": 10 in 15m0s",
		"code/user/day " + someID + ": 30 in 24h0m0s",
	}, counters(identity.CodeLimits(uuid.MustParse(someID), "123456")...))
	assert.Equal(t, []string{"code/client 192.0.2.1: 100 in 15m0s"},
		counters(identity.CodeLimits(uuid.MustParse(someID), "ABCDEFGHIJKLMNOPQRSTUVWX")...))
}

func TestEveryTenthRotationAndEveryReuseIsCounted(t *testing.T) {
	rotation := []string{"refresh/session " + someID + ": 60 in 10m0s"}
	reuse := []string{"refresh/repeat " + someID + ": 600 in 10m0s"}
	for _, c := range []struct {
		session, token int
		want           []string
	}{{0, 0, nil}, {8, 8, nil}, {9, 9, rotation}, {10, 10, nil}, {19, 19, rotation}, {1, 0, reuse}, {9, 8, reuse}} {
		session := identity.Session{ID: uuid.MustParse(someID), Generation: c.session}
		limits := identity.RefreshLimits(session, identity.RefreshToken{Generation: c.token})
		assert.Equal(t, c.want, counters(limits...), "token %d of session at %d", c.token, c.session)
	}
}

func TestLinksCeremoniesChangesAndDeadTokensAreLimited(t *testing.T) {
	for want, limit := range map[string]domain.Limit{
		"refresh/client 192.0.2.1: 1000 in 10m0s":  identity.LimitFailedRefreshes,
		"link/client 192.0.2.1: 100 in 15m0s":      identity.LimitLinkUses,
		"ceremony/client 192.0.2.1: 300 in 15m0s":  identity.LimitCeremonySteps,
		"change/client 192.0.2.1: 200 in 1h0m0s":   identity.LimitChangesByClient,
		"change/user " + someID + ": 50 in 1h0m0s": identity.LimitChangesByUser,
	} {
		assert.Equal(t, []string{want}, counters(limit))
	}
}
