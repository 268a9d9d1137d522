// Package seal encrypts stored secrets with keys that are kept outside the database.
package seal

import (
	"bytes"
	"crypto/cipher"
	"crypto/hkdf"
	"crypto/rand"
	"crypto/sha256"
	"errors"
	"slices"

	"golang.org/x/crypto/chacha20poly1305"
)

// A sealed value is: key ID, nonce, XChaCha20-Poly1305 ciphertext.
const (
	idSize     = 4
	headerSize = idSize + chacha20poly1305.NonceSizeX
)

var errNoKey = errors.New("it was sealed with a key that ENCRYPTION_KEY no longer lists")

type key struct {
	id   []byte
	aead cipher.AEAD
}

// Keyring implements ports.Sealer. Its first key seals, and any of them opens.
type Keyring struct{ keys []key }

// New derives a key from each secret. There must be at least one.
func New(secrets []string) (*Keyring, error) {
	if len(secrets) == 0 {
		return nil, errors.New("no encryption key")
	}
	var ring Keyring
	for _, secret := range secrets {
		derived, err := hkdf.Key(sha256.New, []byte(secret), nil, "ledgeriq seal v1", idSize+chacha20poly1305.KeySize)
		if err != nil {
			return nil, err
		}
		aead, err := chacha20poly1305.NewX(derived[idSize:])
		if err != nil {
			return nil, err
		}
		ring.keys = append(ring.keys, key{id: derived[:idSize], aead: aead})
	}
	return &ring, nil
}

// Seal implements ports.Sealer.
func (r *Keyring) Seal(secret []byte, owner string) []byte {
	k := r.keys[0]
	nonce := make([]byte, chacha20poly1305.NonceSizeX)
	rand.Read(nonce)
	return k.aead.Seal(slices.Concat(k.id, nonce), nonce, secret, []byte(owner))
}

// Open implements ports.Sealer.
func (r *Keyring) Open(sealed []byte, owner string) ([]byte, error) {
	if len(sealed) < headerSize {
		return nil, errors.New("the sealed value is cut short")
	}
	for _, k := range r.keys {
		if bytes.Equal(k.id, sealed[:idSize]) {
			return k.aead.Open(nil, sealed[idSize:headerSize], sealed[headerSize:], []byte(owner))
		}
	}
	return nil, errNoKey
}
