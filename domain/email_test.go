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
		"\tFirst.Last+HOA@Example.COM\n":                  "first.last+hoa@example.com",
		"o'neil@example.co.uk":                            "o'neil@example.co.uk",
		"E\u0301@example.com":                             "é@example.com",
		"\u200bna\u200bme@exam\u00adple.com\ufeff \u2060": "name@example.com",
		"\u202ana\u3164me\ufe0f@example.com\u202c":        "name@example.com",
		"ｎａｍｅ＠ｅｘａｍｐｌｅ．ｃｏｍ":                                "name@example.com",
		"\ufffcname@example.com\u2800":                    "name@example.com",
		"name@Bücher.example":                             "name@bücher.example",
		"name@xn--bcher-kva.example":                      "name@bücher.example",
		"name@ab--cd.1and1.example":                       "name@ab--cd.1and1.example",
		"name@例え。テスト":                                     "name@例え.テスト",
	} {
		got, err := domain.ParseEmail(raw)
		require.NoError(t, err, raw)
		assert.Equal(t, want, got)
	}
	for _, raw := range []string{
		"", "plain", "a@b", "a@@example.com", "a b@example.com", "A <a@example.com>", "a@example.com, b@example.com",
		`"a b"@example.com`, "a@[192.0.2.1]", "a\x00@example.com", "a@example.com\r\nBcc: b@example.com",
		"\xff@example.com", strings.Repeat("a", 243) + "@example.com",
		"\u200b", "\u200b@example.com", "'a@example.com'", "a@example.com.", "a@example..com",
		"a@-example.com", "a@example-.com", "a@exa_mple.com", "a@example.c", "a@example.123", "a@192.0.2.1",
		"a@example.com/", "a@example.com?x", "a@xn--.com",
		"a@example.com”", "a@example.com»", "a@example.com😀", "a@example.com’", "a@exam–ple.com",
		"a@" + strings.Repeat("b", 64) + ".com",
	} {
		_, err := domain.ParseEmail(raw)
		assert.ErrorIs(t, err, domain.ErrInvalidInput, "%q", raw)
	}
}

func TestAnAcceptedAddressIsStableAndOnOneLine(t *testing.T) {
	runes := rapid.RuneFrom([]rune("aAzZéİßẞ.+-'\"<>(),@ \t\n\x00\u0301\u212a\u200b\u00ad＠ü。"))
	part := rapid.StringOfN(runes, 1, 5, -1)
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

func TestAnInternationalHostIsEncodedForOtherServers(t *testing.T) {
	assert.Equal(t, "name@xn--bcher-kva.example", domain.Email("name@bücher.example").Encoded())
	assert.Equal(t, "é@xn--strae-oqa.example", domain.Email("é@straße.example").Encoded())
}
