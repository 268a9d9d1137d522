package identity_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

func TestOnlyTheCodeAndMicrosoftsNumberOfAnOAuthErrorAreLogged(t *testing.T) {
	for _, c := range []struct{ code, description, want string }{
		{"invalid_client", "AADSTS7000222: the secret abc has expired", `"invalid_client" AADSTS7000222`},
		{"invalid_grant", "the code abc is wrong", `"invalid_grant"`},
		{"two\nlines", "", `"two\nlines"`},
		{strings.Repeat("x", 101), "", `"` + strings.Repeat("x", 100) + `"`},
	} {
		assert.Equal(t, c.want, identity.DescribeOAuthError(c.code, c.description))
	}
}

func TestAnIdentityWithNoSubjectHasBeenUnlinked(t *testing.T) {
	assert.True(t, identity.ProviderIdentity{Provider: "google", Subject: "1"}.Linked())
	assert.False(t, identity.ProviderIdentity{Provider: "google", Email: "a@b.co"}.Linked())
}
