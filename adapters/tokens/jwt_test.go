package tokens

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/lestrrat-go/jwx/v2/jwa"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func TestATokenPassesOnlyAsItsOwnKindAndWithAnExpiry(t *testing.T) {
	secret, ours := []byte("one secret shared by every kind here"), issuer{url: "ours", now: time.Now}
	check := func(by issuer, as kind, payload claims) error {
		token, err := by.sign(as, payload, "", secret)
		require.NoError(t, err)
		_, err = ours.verify(activationKind, token, func(string) any { return secret })
		return err
	}
	good := func() claims { return claims{"sub": "someone", "exp": time.Now().Add(time.Hour).Unix()} }
	k := activationKind

	require.NoError(t, check(ours, k, good()))
	require.NoError(t, check(issuer{"ours", func() time.Time { return time.Now().Add(3 * time.Second) }}, k, good()),
		"a clock slightly ahead")
	for name, err := range map[string]error{
		"issuer":      check(issuer{"theirs", time.Now}, k, good()),
		"type":        check(ours, kind{"at+jwt", k.audience, k.algorithm}, good()),
		"audience":    check(ours, kind{k.typ, "ledgeriq", k.algorithm}, good()),
		"algorithm":   check(ours, kind{k.typ, k.audience, jwa.HS512}, good()),
		"no expiry":   check(ours, k, claims{"sub": "someone"}),
		"zero expiry": check(ours, k, claims{"sub": "someone", "exp": 0}),
		"no subject":  check(ours, k, claims{"exp": good()["exp"]}),
	} {
		assert.Error(t, err, name)
	}
}

func TestAKeyIsPublishedBeforeItSigns(t *testing.T) {
	now := time.Now()
	var ring Keyring
	ring.keys.Store(&[]signingKey{
		{id: "old", signsFrom: now.Add(time.Second)}, {id: "new", signsFrom: now.Add(time.Minute)},
	})
	assert.Equal(t, "old", ring.signer(now).id, "the first key signs even if its maker's clock was ahead")
	assert.Equal(t, "new", ring.signer(now.Add(time.Minute)).id)
}

func TestARememberedSignatureEndsWithItsTokenAndWithItsKey(t *testing.T) {
	private, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	require.NoError(t, err)
	var ring Keyring
	now, actor := time.Now(), organization.Principal{SessionID: uuid.New()}
	access := NewAccess("ours", &ring, func() time.Time { return now })
	ring.keys.Store(&[]signingKey{{id: "first", private: private}})
	token, err := access.Sign(actor)
	require.NoError(t, err)
	passes := func(token string) bool {
		verified, err := access.Verify(token)
		return err == nil && verified.SessionID == actor.SessionID
	}

	require.True(t, passes(token))
	assert.True(t, passes(token), "remembered")
	assert.False(t, passes(token[:len(token)-8]+"AAAAAAAA"))
	now = now.Add(identity.AccessTokenLifetime)
	assert.False(t, passes(token))
	now = now.Add(-identity.AccessTokenLifetime)
	require.True(t, passes(token))
	ring.keys.Store(&[]signingKey{{id: "second", private: private}})
	assert.False(t, passes(token))
}
