package domain

import "crypto/sha256"

// SealedKind is where a sealed secret is kept.
type SealedKind string

// The kinds of sealed secret.
const (
	SealedAuthenticator SealedKind = "authenticator"
	SealedSigningKey    SealedKind = "signing key"
	SealedLink          SealedKind = "mailed link"
)

// Owner is what binds a secret of this kind to its row, so that it opens in no other.
func (k SealedKind) Owner(id string) string {
	if k == SealedAuthenticator {
		return "totp:" + id
	}
	return id
}

// SealedSecret is a stored secret, with the ID of its row.
type SealedSecret struct {
	Kind   SealedKind
	ID     string
	Sealed []byte
}

// HashToken is how a random token is stored and found. It is too long to guess, so a fast hash is enough.
func HashToken(token string) []byte {
	sum := sha256.Sum256([]byte(token))
	return sum[:]
}
