package domain_test

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// settles holds a parser to what storage and mail count on: one bounded line of text, which parses to itself.
func settles[T ~string](t *testing.T, parse func(string) (T, error), raw string, longest int) {
	parsed, err := parse(raw)
	if err != nil {
		return
	}
	require.True(t, utf8.ValidString(string(parsed)))
	require.False(t, strings.ContainsAny(string(parsed), "\x00\r\n"))
	require.LessOrEqual(t, utf8.RuneCountInString(string(parsed)), longest)
	again, err := parse(string(parsed))
	require.NoError(t, err)
	require.Equal(t, parsed, again)
}

func FuzzEmail(f *testing.F) {
	for _, seed := range []string{
		" Ann+hoa@Example.com ", "\"a b\"@example.com", "A <a@b.c>", "e\u0301@bücher.example", "a@[127.0.0.1]",
		strings.Repeat("Ⱥ", 120) + "@example.com",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, raw string) { settles(t, domain.ParseEmail, raw, domain.MaxEmailLength) })
}

func FuzzNameAndPostalAddress(f *testing.F) {
	for _, seed := range []string{"12 Maple Ct,\r\nSpringfield", " \u200b", "e\u0301", "\xff", ", ,\n,"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, raw string) {
		settles(t, domain.ParseName, raw, domain.MaxNameLength)
		settles(t, domain.ParseAddress, raw, domain.MaxAddressLength)
	})
}

func FuzzCursor(f *testing.F) {
	for _, seed := range []string{"", "MTAx", "AA", "_w", "MTAx=", "Unit 7"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		storable := func(s string) bool { return utf8.ValidString(s) && !strings.Contains(s, "\x00") }
		if request, err := domain.ParsePageRequest(text, nil); err == nil {
			require.True(t, storable(request.After))
		}
		request, err := domain.ParsePageRequest(domain.Page[int]{Last: text}.NextCursor(), nil)
		if require.Equal(t, storable(text), err == nil); err == nil {
			require.Equal(t, text, request.After)
		}
	})
}
