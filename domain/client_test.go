package domain_test

import (
	"net/netip"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

func TestAClientIsAnIPv4AddressOrAnIPv6Network(t *testing.T) {
	for addr, want := range map[string]string{
		"192.0.2.1": "192.0.2.1", "::ffff:192.0.2.1": "192.0.2.1", "2001:db8:1:2:3:4:5:6": "2001:db8:1:2::/64",
	} {
		assert.Equal(t, want, domain.Client{Addr: netip.MustParseAddr(addr)}.Key())
	}
}

func TestABrowserIsKnownByAnyOfItsCookies(t *testing.T) {
	stored := domain.BrowserSecrets{"ours", "stray"}.Hash()
	assert.True(t, domain.BrowserSecrets{"stray", "ours"}.Match(stored))
	assert.False(t, domain.BrowserSecrets{"stray"}.Match(stored))
	assert.False(t, domain.BrowserSecrets{}.Match(stored))
	assert.False(t, domain.BrowserSecrets{""}.Match(nil))
}
