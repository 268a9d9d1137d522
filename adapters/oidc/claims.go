package oidc

import (
	"context"
	"errors"
	"regexp"
	"strings"

	gooidc "github.com/coreos/go-oidc/v3/oidc"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

var plainSubject = regexp.MustCompile(`^[ -~]{1,255}$`)

type claims struct {
	Email string `json:"email"`
	Name  string `json:"name"`
}

// address is empty if the email claim is invalid, or has invisible or full-width characters.
// The provider verified that exact mailbox, and not the one that it resembles.
func (c claims) address() domain.Email {
	if c.Email != domain.AsDisplayed(c.Email) {
		return ""
	}
	email, _ := domain.ParseEmail(c.Email)
	return email
}

// lenientBool reads a boolean that providers also send as "true" or "1". Anything else, or nothing, is false.
type lenientBool bool

func (f *lenientBool) UnmarshalJSON(data []byte) error {
	text := strings.ToLower(strings.Trim(string(data), `"`))
	*f = text == "true" || text == "1"
	return nil
}

func (p *Provider) verifyIDToken(
	ctx context.Context, verifier *gooidc.IDTokenVerifier, raw, nonce string,
) (identity.Assertion, error) {
	token, err := verifier.Verify(ctx, raw)
	if err != nil {
		return identity.Assertion{}, err
	}
	// Verify does not check the nonce, and accepts a token that has other audiences besides us.
	if token.Nonce != nonce || len(token.Audience) != 1 {
		return identity.Assertion{}, errors.New("the ID token is for another attempt, or for others besides us")
	}
	var c claims
	if err := token.Claims(&c); err != nil {
		return identity.Assertion{}, err
	}
	assertion, err := p.dialect.identify(token, c.address())
	if err != nil {
		return identity.Assertion{}, err
	}
	if !plainSubject.MatchString(assertion.Subject) {
		return identity.Assertion{}, errors.New("the ID token has no usable subject")
	}
	// An invalid name is ignored.
	assertion.Name, _ = domain.ParseName(c.Name)
	assertion.Provider, assertion.Email = p.ID(), c.address()
	assertion.MailboxVerified = assertion.MailboxVerified && assertion.Email != ""
	return assertion, nil
}
