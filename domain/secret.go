package domain

import "crypto/sha256"

// SealedKind is a kind of secret that is stored sealed, which means encrypted and authenticated.
type SealedKind string

// The kinds of sealed secret.
const (
	SealedAuthenticator SealedKind = "authenticator"
	SealedSigningKey    SealedKind = "signing key"
	SealedLink          SealedKind = "mailed link"
)

// Owner returns the associated data with which a secret is sealed, so that it cannot be decrypted if it
// is copied to another row.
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

// HashToken returns the hash by which a random token is stored and looked up. Tokens are too long to
// guess, so a fast hash is enough.
func HashToken(token string) []byte {
	sum := sha256.Sum256([]byte(token))
	return sum[:]
}
