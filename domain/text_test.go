package domain_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

func TestAddressesAreNormalisedOnce(t *testing.T) {
	for raw, want := range map[string]domain.Email{
		"\tFirst.Last+HOA@Example.COM\n": "first.last+hoa@example.com",
		"o'neil@example.co.uk":           "o'neil@example.co.uk",
		"E\u0301@example.com":            "é@example.com",
	} {
		got, err := domain.ParseEmail(raw)
		require.NoError(t, err, raw)
		assert.Equal(t, want, got)
	}
	for _, raw := range []string{
		"", "plain", "a@b", "a@@example.com", "a b@example.com", "A <a@example.com>", "a@example.com, b@example.com",
		`"a b"@example.com`, "a@[192.0.2.1]", "a\x00@example.com", "a@example.com\r\nBcc: b@example.com", "\xff@example.com",
		strings.Repeat("a", 243) + "@example.com",
	} {
		_, err := domain.ParseEmail(raw)
		assert.ErrorIs(t, err, domain.ErrInvalidInput, "%q", raw)
	}
}

func TestAnAcceptedAddressIsStableAndOnOneLine(t *testing.T) {
	part := rapid.StringOfN(rapid.RuneFrom([]rune("aAzZéİßẞ.+-'\"<>(),@ \t\n\x00\u0301\u212a")), 1, 5, -1)
	rapid.Check(t, func(t *rapid.T) {
		email, err := domain.ParseEmail(part.Draw(t, "mailbox") + "@" + part.Draw(t, "host") + ".com")
		if err != nil {
			return
		}
		again, err := domain.ParseEmail(string(email))
		require.NoError(t, err)
		assert.Equal(t, email, again)
		assert.False(t, strings.ContainsAny(string(email), " \t\n\x00<>,"))
	})
}

func TestNamesAreOneVisibleLineInAnyScript(t *testing.T) {
	for _, raw := range []string{"Cher", "李", "Résidence d'Été", "می\u200cخواهم", strings.Repeat("é", 200)} {
		name, err := domain.ParseName("\t " + raw + " ")
		require.NoError(t, err)
		assert.Equal(t, domain.Name(raw), name)
	}
	for _, raw := range []string{"", " ", "\u200b", "a\tb", "a\n", "a\u0085b", "a\u2029b", "a\x1b[31m", "\xff", strings.Repeat("é", 201)} {
		_, err := domain.ParseName(raw)
		assert.ErrorIs(t, err, domain.ErrInvalidInput, "%q", raw)
	}
}

func TestPasswordLengthCountsCharactersNotBytes(t *testing.T) {
	for length, accepted := range map[int]bool{7: false, 8: true, 256: true, 257: false} {
		for _, character := range []string{"a", "🔑", "e\u0301"} {
			_, err := domain.PasswordPolicy{}.Parse(strings.Repeat(character, length))
			assert.Equal(t, accepted, err == nil, "%d of %q", length, character)
		}
	}
}
