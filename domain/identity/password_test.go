package identity_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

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
