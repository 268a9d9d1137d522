package oidc

import (
	"context"
	"net/http"

	gooidc "github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// dialect is the behaviour that differs between providers. One that embeds standard need only implement identify.
type dialect interface {
	discover(ctx context.Context) (*gooidc.Provider, *gooidc.IDTokenVerifier, error)
	// prompt returns the prompt parameter of the authorization request.
	prompt(forceLogin bool) string
	// identify gives a verified token's subject, and says whether the provider has verified the address in it.
	identify(token *gooidc.IDToken, address domain.Email) (identity.Assertion, error)
	// trySecret makes a request that the provider can refuse only after it has checked our secret.
	trySecret(ctx context.Context, oauth oauth2.Config) error
	// diagnose interprets an error from trySecret. adviceIfUnsure is set if a missing setting makes
	// the answer unreliable.
	diagnose(reason string) (badSecret bool, adviceIfUnsure string)
}

// standard is what OpenID Connect specifies.
type standard struct {
	config Config
	client *http.Client
}

func (s standard) discover(ctx context.Context) (*gooidc.Provider, *gooidc.IDTokenVerifier, error) {
	provider, err := gooidc.NewProvider(ctx, s.config.BaseURL)
	if err != nil {
		return nil, nil, err
	}
	return provider, provider.Verifier(s.verifierConfig()), nil
}

// verifierConfig has go-oidc check the signature, audience and expiry.
func (s standard) verifierConfig() *gooidc.Config {
	return &gooidc.Config{ClientID: s.config.ClientID, SupportedSigningAlgs: []string{gooidc.RS256}}
}

func (standard) prompt(forceLogin bool) string {
	if forceLogin {
		return "login"
	}
	return "select_account"
}

// A provider checks the client before the code, so a made-up code will do.
func (standard) trySecret(ctx context.Context, oauth oauth2.Config) error {
	_, err := oauth.Exchange(ctx, "ledgeriq-doctor", oauth2.VerifierOption(oauth2.GenerateVerifier()))
	return err
}

func (standard) diagnose(string) (bool, string) { return false, "" }
