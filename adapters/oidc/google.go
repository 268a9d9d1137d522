package oidc

import (
	"context"
	"net/http"
	"strings"

	gooidc "github.com/coreos/go-oidc/v3/oidc"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// NewGoogle makes no request.
func NewGoogle(config Config) *Provider {
	return &Provider{config: config, dialect: google{config}, client: &http.Client{Timeout: callTimeout}}
}

type google struct{ config Config }

func (g google) discover(ctx context.Context) (*gooidc.Provider, *gooidc.IDTokenVerifier, error) {
	provider, err := gooidc.NewProvider(ctx, g.config.BaseURL)
	if err != nil {
		return nil, nil, err
	}
	return provider, provider.Verifier(checks(g.config)), nil
}

// Google has no prompt that forces a password.
func (google) prompt(bool) string { return "select_account" }

// Google hosts, and so answers for, only Gmail and Workspace mailboxes. For
// any other address, email_verified says that it was the person's once.
func (google) identify(token *gooidc.IDToken, c claims) (domain.Identity, bool, error) {
	hosted := c.HostedDomain != "" || strings.HasSuffix(strings.ToLower(c.Email), "@gmail.com")
	return domain.Identity{Provider: domain.ProviderGoogle, Subject: token.Subject}, bool(c.EmailVerified) && hosted, nil
}
