package identity_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

func TestPasswordLengthCountsCharactersNotBytes(t *testing.T) {
	for length, accepted := range map[int]bool{7: false, 8: true, 256: true, 257: false} {
		for _, character := range []string{"a", "🔑", "e\u0301"} {
			_, err := identity.PasswordPolicy{}.Parse(strings.Repeat(character, length))
			assert.Equal(t, accepted, err == nil, "%d of %q", length, character)
		}
	}
}

func TestAPolicyCanRaiseTheMinimumButNotLowerIt(t *testing.T) {
	_, err := identity.PasswordPolicy{MinLength: 12}.Parse("elevenchars")
	assert.EqualError(t, err, "invalid_input: A password needs at least 12 characters.")
	_, err = identity.PasswordPolicy{MinLength: 4}.Parse("seven77")
	assert.EqualError(t, err, "invalid_input: A password needs at least 8 characters.")
}

func TestAPasswordIsNormalisedButNeverTrimmedOrPrinted(t *testing.T) {
	password, err := identity.ParsePasswordAttempt(" e\u0301 ")
	require.NoError(t, err)
	assert.Equal(t, " é ", string(password))
	assert.Equal(t, "[password]", fmt.Sprint(password))
}
