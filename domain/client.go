package domain

import (
	"crypto/subtle"
	"net/netip"
	"slices"
)

// Client is where a request came from.
type Client struct {
	Addr netip.Addr
	// Device names the browser and system, as far as they say.
	Device Name
	// Browser ties the steps of one attempt together.
	Browser BrowserSecrets
}

// Key identifies the client to a limit. An IPv6 subscriber holds a whole /64.
func (c Client) Key() string {
	addr := c.Addr.Unmap().WithZone("")
	if addr.Is6() {
		return netip.PrefixFrom(addr, 64).Masked().String()
	}
	return addr.String()
}

// BrowserSecrets is what a browser holds of one secret that we gave it. There
// can be several values, since a cookie from another path or domain comes along.
type BrowserSecrets []string

// Hash is what to store, so as to know the browser again. It needs at least one value.
func (s BrowserSecrets) Hash() []byte { return HashToken(s[0]) }

// Match reports whether any of the values has this hash.
func (s BrowserSecrets) Match(hash []byte) bool {
	return slices.ContainsFunc(s, func(secret string) bool { return subtle.ConstantTimeCompare(hash, HashToken(secret)) == 1 })
}
