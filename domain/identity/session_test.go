package identity_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

func TestASessionEndsWhenRevokedExpiredOrIdle(t *testing.T) {
	soon := now.Add(time.Second)
	for name, c := range map[string]struct {
		session identity.Session
		live    bool
	}{
		"live":    {identity.Session{ExpiresAt: soon, IdleExpiresAt: soon}, true},
		"revoked": {identity.Session{ExpiresAt: soon, IdleExpiresAt: soon, Revoked: true}, false},
		"expired": {identity.Session{ExpiresAt: now, IdleExpiresAt: soon}, false},
		"idle":    {identity.Session{ExpiresAt: soon, IdleExpiresAt: now}, false},
	} {
		assert.Equal(t, c.live, c.session.Live(now), name)
	}
}

func TestAnOldTokenShowsTheft30SecondsAfterItsSuccessorIsUsed(t *testing.T) {
	assert.False(t, identity.RefreshToken{}.Stolen(now), "the successor is unused")
	for ago, stolen := range map[time.Duration]bool{0: false, 30 * time.Second: false, 31 * time.Second: true} {
		assert.Equal(t, stolen, identity.RefreshToken{SuccessorUsedAt: now.Add(-ago)}.Stolen(now), ago)
	}
}
