package httpapi

import (
	"bytes"
	"context"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/telemetry"
)

func TestForwardedAddressesAreBelievedOnlyFromTrustedProxies(t *testing.T) {
	trusted := []netip.Prefix{netip.MustParsePrefix("198.51.100.0/24")}
	for _, c := range []struct {
		peer      string
		forwarded []string
		want      string
	}{
		{"192.0.2.1:1", []string{"203.0.113.5"}, "192.0.2.1"},
		{"198.51.100.1:1", nil, "198.51.100.1"},
		{"198.51.100.1:1", []string{"192.0.2.99, 203.0.113.5"}, "203.0.113.5"},
		{"198.51.100.1:1", []string{"192.0.2.99", "203.0.113.5:4711, 198.51.100.2"}, "203.0.113.5"},
		{"[::ffff:198.51.100.1]:1", []string{"[2001:db8::1]:443"}, "2001:db8::1"},
		{"198.51.100.1:1", []string{"192.0.2.99, unknown"}, "198.51.100.1"},
	} {
		r := &http.Request{RemoteAddr: c.peer, Header: http.Header{"X-Forwarded-For": c.forwarded}}
		assert.Equal(t, c.want, clientOf(r, trusted).Addr.String(), c)
	}
}

func TestAPanicBecomesAPlainProblemAndItsCauseOnlyReachesTheLog(t *testing.T) {
	var log bytes.Buffer
	contract, err := LoadContract(ledgeriq.OpenAPI)
	require.NoError(t, err)
	handler, err := New(UseCases{Ready: func(context.Context) error { panic("private detail") }}, Config{
		Contract: contract,
		AppURL:   "http://localhost",
		Monitor:  telemetry.New(nil),
		Log:      slog.New(slog.NewTextHandler(&log, nil)),
	})
	require.NoError(t, err)
	reply := httptest.NewRecorder()
	handler.ServeHTTP(reply, httptest.NewRequest(http.MethodGet, "/readyz", nil))

	assert.Equal(t, http.StatusInternalServerError, reply.Code)
	assert.Contains(t, reply.Body.String(), `"code":"internal"`)
	assert.NotContains(t, reply.Body.String(), "private detail")
	assert.Contains(t, log.String(), "private detail")
}

func FuzzForwardedAddress(f *testing.F) {
	for _, seed := range []string{"", "10.0.0.1", "[::1]:80, 10.0.0.2", "fe80::1%eth0,", "unknown"} {
		f.Add(seed)
	}
	trusted := []netip.Prefix{netip.MustParsePrefix("10.0.0.0/8")}
	f.Fuzz(func(t *testing.T, claimed string) {
		from := func(peer, header string) netip.Addr {
			return clientOf(&http.Request{
				RemoteAddr: peer,
				Header:     http.Header{"X-Forwarded-For": {header}},
			}, trusted).Addr
		}
		assert.Equal(t, "192.0.2.1", from("192.0.2.1:5", claimed).String(), "a stranger's claim counts for nothing")
		assert.Equal(t, "192.0.2.1", from("10.0.0.1:5", claimed+", 192.0.2.1").String(),
			"nor does what it told our proxy")
		assert.True(t, from("10.0.0.1:5", claimed).IsValid())
	})
}
