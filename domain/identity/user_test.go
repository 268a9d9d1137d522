package identity_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

func TestNobodyCanRemoveTheirLastSignInMethod(t *testing.T) {
	for name, c := range map[string]struct {
		password, mfa       bool
		passkeys, providers int
		want                error
	}{
		"a password remains":       {password: true, passkeys: 1},
		"two passkeys":             {passkeys: 2},
		"a passkey and a provider": {passkeys: 1, providers: 1},
		"one passkey":              {passkeys: 1, want: identity.ErrLastMethod},
		"one provider":             {providers: 1, want: identity.ErrLastMethod},
		"a provider and an app":    {providers: 1, mfa: true, want: identity.ErrLastMethod},
	} {
		methods := identity.SignInMethods{
			Password:   c.password,
			MFA:        c.mfa,
			Passkeys:   make([]identity.Passkey, c.passkeys),
			Identities: make([]identity.ProviderIdentity, c.providers),
		}
		assert.ErrorIs(t, methods.CheckRemoval(), c.want, name)
	}
}
