package passwords

import (
	"context"
	"encoding/base64"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/crypto/argon2"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

func TestHashesAreSaltedArgon2idAndUseTheWholePassword(t *testing.T) {
	h, long := New(time.Minute), identity.Password(strings.Repeat("x", 200))
	hash, err := h.Hash(t.Context(), long+"a")
	require.NoError(t, err)
	again, err := h.Hash(t.Context(), long+"a")
	require.NoError(t, err)
	assert.True(t, strings.HasPrefix(hash, "$argon2id$v=19$m=19456,t=2,p=1$"), hash)
	assert.NotEqual(t, hash, again)

	for password, want := range map[identity.Password]bool{long + "a": true, long + "b": false, "": false} {
		matches, err := h.Matches(t.Context(), password, hash)
		require.NoError(t, err)
		assert.Equal(t, want, matches)
	}
}

func TestAHashIsCheckedAtTheCostThatItRecords(t *testing.T) {
	encode, salt := base64.RawStdEncoding.EncodeToString, []byte("sixteen byte salt")
	hash := "$argon2id$v=19$m=64,t=3,p=2$" + encode(salt) + "$" + encode(argon2.IDKey([]byte("older"), salt,
		3, 64, 2, 32))
	matches, err := New(time.Minute).Matches(t.Context(), "older", hash)
	require.NoError(t, err)
	assert.True(t, matches)
}

func TestHashingWaitsForASlotAndThenGivesUp(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		h := &Hasher{slots: make(chan struct{}, 1), queueTimeout: 5 * time.Second}
		h.slots <- struct{}{}
		began := time.Now()
		_, err := h.Matches(t.Context(), "anything", "")
		assert.ErrorIs(t, err, domain.ErrUnavailable, "an absent hash takes a slot too")
		assert.Equal(t, 5*time.Second, time.Since(began), "by the bubble's clock")
	})
}

func TestGuessablePasswords(t *testing.T) {
	guessable := func(p identity.Password) bool {
		return New(time.Minute).Guessable(p, "treasurer@example.com", "Maple Court")
	}
	for _, p := range []identity.Password{
		"password", "Password123!", "ILoveYou", "12345678", "qwertyuiop", "zzzzzzzzzz", "bcdefghij",
		"passwordpassword", "abababab", "1234512345", "P@ssw0rd1", "Qwerty123!", "Welcome1!",
		"LedgerIQ2026", "maple-court-1", "Treasurer99", "treasurer@example.com",
	} {
		assert.True(t, guessable(p), string(p))
	}
	for _, p := range []identity.Password{
		"correct horse battery staple", "maple court has ducks", "x7#kq2vd", "鍵と庭と月と星と", "83920174655",
	} {
		assert.False(t, guessable(p), string(p))
	}
	assert.Greater(t, len(commonPasswords), 10_000)
}

func TestAFloodLeavesTheSpareProcessorsAlone(t *testing.T) {
	hasher := &Hasher{slots: make(chan struct{}, 1), spare: make(chan struct{}, 1), queueTimeout: time.Minute}
	hasher.slots <- struct{}{}
	_, err := hasher.Hash(t.Context(), "a quiet moment")
	require.NoError(t, err)

	hasher.callers.Store(int64(floodPerProcessor * processors))
	ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
	defer cancel()
	_, err = hasher.Hash(ctx, "one of a flood")
	assert.ErrorIs(t, err, domain.ErrUnavailable)
}
