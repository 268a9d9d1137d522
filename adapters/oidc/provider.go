// Package oidc signs people in through an identity provider, by OpenID Connect's code flow with a nonce and PKCE.
package oidc

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"net/http"
	"sync/atomic"
	"time"

	gooidc "github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// callTimeout bounds each call to a provider. The libraries' default client has no limit.
const callTimeout = 6 * time.Second

// Provider implements ports.IdentityProvider.
type Provider struct {
	config  Config
	dialect dialect
	client  *http.Client
	// found caches discovery, which waits for first use so that a provider's outage cannot stop the
	// service from starting.
	found atomic.Pointer[discovered]
}

// New makes no request.
func New(config Config) *Provider {
	client := &http.Client{Timeout: callTimeout}
	return &Provider{config: config, dialect: config.Kind.dialect(standard{config, client}), client: client}
}

// ID implements ports.IdentityProvider.
func (p *Provider) ID() identity.Provider { return p.config.Kind.ID }

// Name implements ports.IdentityProvider.
func (p *Provider) Name() string { return p.config.Kind.Name }

type discovered struct {
	oauth    oauth2.Config
	verifier *gooidc.IDTokenVerifier
}

// attempt is what Begin must remember for Finish.
type attempt struct {
	Nonce    string `json:"nonce"`
	Verifier string `json:"verifier"`
}

func (p *Provider) discover(ctx context.Context) (*discovered, error) {
	if found := p.found.Load(); found != nil {
		return found, nil
	}
	provider, verifier, err := p.dialect.discover(gooidc.ClientContext(ctx, p.client))
	if err != nil {
		return nil, identity.ErrSSOUnavailable.Because(err)
	}
	endpoint := provider.Endpoint()
	// Left unset, the library would retry a spent code in another style, and hide the real error.
	endpoint.AuthStyle = oauth2.AuthStyleInParams
	p.found.CompareAndSwap(nil, &discovered{verifier: verifier, oauth: oauth2.Config{
		ClientID: p.config.ClientID, ClientSecret: p.config.ClientSecret, RedirectURL: p.config.CallbackURL,
		Endpoint: endpoint, Scopes: []string{gooidc.ScopeOpenID, "email", "profile"},
	}})
	return p.found.Load(), nil
}

// Begin implements ports.IdentityProvider.
func (p *Provider) Begin(ctx context.Context, state string, forceLogin bool) (url string, record []byte, err error) {
	found, err := p.discover(ctx)
	if err != nil {
		return "", nil, err
	}
	a := attempt{Nonce: rand.Text(), Verifier: oauth2.GenerateVerifier()}
	record, err = json.Marshal(a)
	return found.oauth.AuthCodeURL(state,
		gooidc.Nonce(a.Nonce),
		oauth2.S256ChallengeOption(a.Verifier),
		oauth2.SetAuthURLParam("prompt", p.dialect.prompt(forceLogin)),
		// A form post from another site would not carry our Lax cookie.
		oauth2.SetAuthURLParam("response_mode", "query"),
	), record, err
}

// Finish implements ports.IdentityProvider. The provider's own tokens are discarded.
func (p *Provider) Finish(ctx context.Context, code string, record []byte) (identity.Assertion, error) {
	var a attempt
	if err := json.Unmarshal(record, &a); err != nil {
		return identity.Assertion{}, err
	}
	found, err := p.discover(ctx)
	if err != nil {
		return identity.Assertion{}, err
	}
	ctx = gooidc.ClientContext(ctx, p.client)
	tokens, err := found.oauth.Exchange(ctx, code, oauth2.VerifierOption(a.Verifier))
	refusal, refused := errors.AsType[*oauth2.RetrieveError](err)
	if refused && refusal.Response.StatusCode < http.StatusInternalServerError {
		reason := identity.DescribeOAuthError(refusal.ErrorCode, refusal.ErrorDescription)
		return identity.Assertion{}, identity.ErrSSOFailed.Because(errors.New("redeem the code: " + reason))
	} else if err != nil {
		return identity.Assertion{}, identity.ErrSSOUnavailable.Because(err)
	}
	idToken, _ := tokens.Extra("id_token").(string)
	assertion, err := p.verifyIDToken(ctx, found.verifier, idToken, a.Nonce)
	if err != nil {
		return identity.Assertion{}, identity.ErrSSOFailed.Because(err)
	}
	return assertion, nil
}
