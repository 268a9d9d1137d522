package oidc

import (
	"context"
	"errors"

	"golang.org/x/oauth2"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Check finds the provider, then offers it a made-up code: a provider judges the client before the code.
// prefix begins the names of its settings. Whether the callback is registered shows only in a real sign-in.
func (p *Provider) Check(ctx context.Context, subject, prefix, wantCallback string) domain.Finding {
	found, err := p.discover(ctx)
	if err != nil {
		return domain.Fault(subject, errors.Unwrap(err).Error(), "Check that this host can reach the provider, and the settings that begin with "+prefix+".")
	}
	_, err = found.oauth.Exchange(context.WithValue(ctx, oauth2.HTTPClient, p.client), "ledgeriq-doctor", oauth2.VerifierOption(oauth2.GenerateVerifier()))
	refusal, refused := errors.AsType[*oauth2.RetrieveError](err)
	switch {
	case !refused && err != nil:
		return domain.Fault(subject, err.Error(), "Check that this host can reach the provider.")
	case refused && (refusal.ErrorCode == "invalid_client" || refusal.ErrorCode == "unauthorized_client"):
		return domain.Fault(subject, "It refuses our client ID or secret.", "Check "+prefix+"_CLIENT_ID and "+prefix+"_CLIENT_SECRET. The secret may have expired.")
	case p.config.CallbackURL != wantCallback:
		return domain.Fault(subject, "The callback is "+p.config.CallbackURL+", where the browser would not bring its cookie to this service.",
			"Unset "+prefix+"_CALLBACK_URL, and register "+wantCallback+" with the provider.")
	default:
		return domain.Fine(subject, "It answers, and does not refuse our client. "+wantCallback+" must be registered with it")
	}
}
