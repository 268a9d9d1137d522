package identity_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

func TestAnActivationLinkWorksOnceBeforeItExpires(t *testing.T) {
	for name, c := range map[string]struct {
		verified, used bool
		left           time.Duration
		want           error
	}{
		"fresh":                    {left: time.Second},
		"expired":                  {want: identity.ErrLinkExpired},
		"used":                     {used: true, left: time.Hour, want: identity.ErrLinkInvalid},
		"used and expired":         {used: true, want: identity.ErrLinkInvalid},
		"verified by another link": {verified: true, left: time.Hour, want: identity.ErrAlreadyActivated},
		"opened again much later":  {verified: true, used: true, want: identity.ErrAlreadyActivated},
	} {
		link := identity.Activation{Used: c.used, ExpiresAt: now.Add(c.left)}
		assert.ErrorIs(t, link.Check(identity.User{EmailVerified: c.verified}, now), c.want, name)
	}
}
