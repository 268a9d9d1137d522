package seal

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

func ring(t *testing.T, secrets ...string) *Keyring {
	t.Helper()
	r, err := New(secrets)
	require.NoError(t, err)
	return r
}

func TestAnOlderKeyOpensUntilItIsDropped(t *testing.T) {
	sealed := ring(t, "old").Seal([]byte("secret"), "row")
	opened, err := ring(t, "new", "old").Open(sealed, "row")
	require.NoError(t, err)
	assert.Equal(t, "secret", string(opened))

	_, err = ring(t, "new").Open(sealed, "row")
	require.ErrorContains(t, err, "ENCRYPTION_KEY")
	_, err = ring(t, "new").Open(ring(t, "new", "old").Seal(nil, "row"), "row")
	assert.NoError(t, err, "the first key is the one that seals")
}

func TestASealedValueOpensOnlyWholeAndForItsOwner(t *testing.T) {
	r := ring(t, "key")
	rapid.Check(t, func(t *rapid.T) {
		sealed := r.Seal(rapid.SliceOf(rapid.Byte()).Draw(t, "secret"), "mine")
		at := rapid.IntRange(0, len(sealed)-1).Draw(t, "at")
		_, otherOwner := r.Open(sealed, "yours")
		_, cutShort := r.Open(sealed[:at], "mine")
		sealed[at]++
		_, altered := r.Open(sealed, "mine")
		assert.NotContains(t, []error{otherOwner, cutShort, altered}, nil)
	})
}
