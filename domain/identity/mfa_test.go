package identity_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

func TestACodeIsReadHoweverItWasTypedOrPasted(t *testing.T) {
	for raw, want := range map[string]identity.Code{
		"０１２ ７８９":                  "012789",
		"\u200b012\u2060789\ufeff": "012789",
		"٠١٢٧٨٩":                   "012789",
		"𝟘𝟙𝟚𝟟𝟠𝟡":                   "012789",
		"ａｂ２３－cd45":                "AB23CD45",
	} {
		assert.Equal(t, want, identity.ParseCode(raw), raw)
	}
}

func TestAMistypedAppCodeIsNotTakenForARecoveryCode(t *testing.T) {
	for code, want := range map[identity.Code]bool{"123456": false, "1234567890": false, "ABCDEFGHIJK": true} {
		assert.Equal(t, want, code.IsRecovery(), code)
	}
}

func TestThereAreTenDifferentRecoveryCodesOf120Bits(t *testing.T) {
	codes := identity.NewRecoveryCodes()
	assert.Len(t, slices.Compact(slices.Sorted(slices.Values(codes))), 10)
	for _, code := range codes {
		assert.Regexp(t, `^[A-Z2-7]{4}(-[A-Z2-7]{4}){5}$`, code)
	}
}

func TestARecoveryCodeForgivesDigitsThatLookLikeLetters(t *testing.T) {
	assert.Equal(t, identity.Code("OIBA").Hash(), identity.Code("018A").Hash())
	assert.NotEqual(t, identity.Code("OIBA").Hash(), identity.Code("OIB4").Hash())
}

func TestAnUnconfirmedAuthenticatorIsNotEnabled(t *testing.T) {
	assert.False(t, identity.Authenticator{Pending: []byte("sealed")}.Enabled())
	assert.True(t, identity.Authenticator{Secret: []byte("sealed")}.Enabled())
}
