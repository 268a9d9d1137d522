package identity_test

import (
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
