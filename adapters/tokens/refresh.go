package tokens

import (
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha512"
	"encoding/base64"
)

// Refresh implements ports.RefreshTokens. Every token is 64 bytes in base64url.
type Refresh struct{ secret []byte }

// NewRefresh derives successors with secret.
func NewRefresh(secret string) *Refresh { return &Refresh{secret: []byte(secret)} }

// First implements ports.RefreshTokens.
func (*Refresh) First() string {
	token := make([]byte, sha512.Size)
	rand.Read(token)
	return base64.RawURLEncoding.EncodeToString(token)
}

// Successor implements ports.RefreshTokens.
func (r *Refresh) Successor(token string) string {
	mac := hmac.New(sha512.New, r.secret)
	mac.Write([]byte("refresh successor:" + token))
	return base64.RawURLEncoding.EncodeToString(mac.Sum(nil))
}
