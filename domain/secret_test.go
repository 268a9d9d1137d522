package domain_test

import (
	"encoding/hex"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Stored secrets were sealed with these values, and cannot be opened with any others.
func TestASealedSecretIsBoundToItsRow(t *testing.T) {
	assert.Equal(t, "totp:7", domain.SealedAuthenticator.Owner("7"))
	assert.Equal(t, "7", domain.SealedSigningKey.Owner("7"))
	assert.Equal(t, "7", domain.SealedLink.Owner("7"))
}

func TestATokenIsStoredAsItsSHA256(t *testing.T) {
	assert.Equal(t, "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
		hex.EncodeToString(domain.HashToken("abc")))
}
