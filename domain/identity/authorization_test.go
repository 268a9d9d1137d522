package identity_test

import (
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

var asked = time.Date(2030, 1, 1, 12, 0, 0, 0, time.UTC)

func parseWith(t *testing.T, changes string) (identity.AuthorizationRequest, error) {
	t.Helper()
	parameters, err := url.ParseQuery(changes)
	require.NoError(t, err)
	for name, value := range map[string]string{
		"response_type":         "code",
		"scope":                 "openid",
		"code_challenge":        strings.Repeat("a", 43),
		"code_challenge_method": "S256",
	} {
		if !parameters.Has(name) {
			parameters.Set(name, value)
		}
	}
	return identity.ParseAuthorizationRequest(parameters, asked)
}

func TestAnAuthorizationRequestIsRefusedWithTheRightError(t *testing.T) {
	for changes, want := range map[string]string{
		"":                                   "",
		"response_mode=query&unknown=1":      "",
		"prompt=login+consent&max_age=0":     "",
		"max_age=&organization=&prompt=":     "",
		"response_type=":                     "invalid_request",
		"response_type=token":                "unsupported_response_type",
		"response_mode=fragment":             "invalid_request",
		"request=a.b.c":                      "request_not_supported",
		"code_challenge_method=":             "invalid_request",
		"code_challenge=short":               "invalid_request",
		"scope=":                             "invalid_scope",
		"scope=email":                        "invalid_scope",
		"scope=OPENID":                       "invalid_scope",
		"prompt=none+login":                  "invalid_request",
		"prompt=create":                      "invalid_request",
		"max_age=-1":                         "invalid_request",
		"max_age=99999999999999999999":       "invalid_request",
		"organization=maple":                 "invalid_request",
		"state=a&state=b":                    "invalid_request",
		"nonce=%FF":                          "invalid_request",
		"state=" + strings.Repeat("a", 4097): "invalid_request",
	} {
		var code string
		if _, err := parseWith(t, changes); err != nil {
			code = domain.AsError(err).Code
		}
		assert.Equal(t, want, code, "%.40s", changes)
	}
}

func TestASignInIsRecentEnoughByPromptAndMaxAge(t *testing.T) {
	for _, c := range []struct {
		demand        string
		signedIn, now time.Duration
		want          bool
	}{
		{"", -1000 * time.Hour, 0, true},
		{"prompt=login", -time.Millisecond, 0, false},
		{"prompt=login", time.Second, time.Minute, true},
		{"max_age=0", 0, 0, false},
		{"max_age=0", time.Second, time.Minute, true},
		{"max_age=60", -59 * time.Second, 0, true},
		{"max_age=60", -59 * time.Second, 2 * time.Second, false},
	} {
		request, err := parseWith(t, c.demand)
		require.NoError(t, err)
		assert.Equal(t, c.want, request.Accepts(asked.Add(c.signedIn), asked.Add(c.now)), c)
		assert.False(t, request.Accepts(time.Time{}, asked), c)
	}
}

func TestARedirectAddressIsExactAndEncryptedUnlessLocal(t *testing.T) {
	for uri, want := range map[string]bool{
		"https://books.example.com/callback?tenant=1": true,
		"http://localhost:3000/callback":              true,
		"http://127.0.0.1/callback":                   true,
		"http://[::1]:3000/":                          true,
		"http://books.example.com/callback":           false,
		"http://localhost.example.com/":               false,
		"https://*.example.com/callback":              false,
		"https://books.example.com/callback#":         false,
		"https://user:secret@books.example.com/":      false,
		"https://books.example.com/a b":               false,
		`https://books.example.com\@evil.example/`:    false,
		"javascript://localhost/%0aalert(1)":          false,
		"/callback":                                   false,
		"":                                            false,
	} {
		_, _, err := identity.NewApplication(identity.ApplicationRequest{Name: "Books", RedirectURIs: []string{uri}}, asked)
		assert.Equal(t, want, err == nil, uri)
	}
}
