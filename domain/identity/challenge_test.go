package identity_test

import (
	"encoding/hex"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

var now = time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)

func TestAChallengeLastsAsLongAsItsPurposeAllows(t *testing.T) {
	for purpose, lifetime := range map[identity.Purpose]time.Duration{
		"verify_email":       24 * time.Hour,
		"leave_organization": 24 * time.Hour,
		"change_email":       time.Hour,
		"reset_password":     time.Hour,
		"sso_sign_in":        10 * time.Minute,
		"sso_link":           10 * time.Minute,
		"sso_reauth":         10 * time.Minute,
		"second_factor":      5 * time.Minute,
		"passkey_register":   5 * time.Minute,
		"passkey_sign_in":    5 * time.Minute,
	} {
		challenge := identity.NewChallenge(purpose, "abc", now)
		assert.Equal(t, now.Add(lifetime), challenge.ExpiresAt, purpose)
		assert.Equal(t, now, challenge.BeganAt(), purpose)
	}
}

func TestAChallengeKeepsOnlyTheHashOfItsKey(t *testing.T) {
	assert.Equal(t, "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
		hex.EncodeToString(identity.NewChallenge(identity.PurposeLeave, "abc", now).KeyHash))
}

func TestAChallengeBelongsToTheBrowserThatBeganIt(t *testing.T) {
	ours := domain.Client{Browser: domain.BrowserSecrets{"ours"}}
	challenge := identity.Challenge{BrowserHash: ours.Browser.Hash()}
	assert.True(t, challenge.BegunBy(ours))
	assert.False(t, challenge.BegunBy(domain.Client{Browser: domain.BrowserSecrets{"theirs"}}))
	assert.False(t, challenge.BegunBy(domain.Client{}))
	assert.False(t, identity.Challenge{}.BegunBy(ours))
}
