package oidc

import (
	"context"
	"errors"
	"strings"

	"golang.org/x/oauth2"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

// Check runs discovery, then has the provider check our client secret.
// Only a real sign-in shows whether the callback is registered.
func (p *Provider) Check(ctx context.Context, appURL string) operations.Finding {
	kind := p.config.Kind
	subject, prefix, wantCallback := strings.ToLower(kind.Name), kind.Prefix(), kind.CallbackURL(appURL)
	found, err := p.discover(ctx)
	if err != nil {
		return operations.Fault(subject, errors.Unwrap(err).Error(),
			"Check that this host can reach the provider, and the settings that begin with "+prefix+".")
	}
	err = p.dialect.trySecret(context.WithValue(ctx, oauth2.HTTPClient, p.client), found.oauth)
	var code, reason string
	if refusal, refused := errors.AsType[*oauth2.RetrieveError](err); refused {
		code, reason = refusal.ErrorCode, identity.DescribeOAuthError(refusal.ErrorCode, refusal.ErrorDescription)
	} else if err != nil {
		return operations.Fault(subject, err.Error(), "Check that this host can reach the provider.")
	}

	badSecret, adviceIfUnsure := p.dialect.diagnose(reason)
	badClient := code == "invalid_client" || code == "unauthorized_client"
	switch {
	case badSecret, badClient && adviceIfUnsure == "":
		return operations.Fault(subject, "It refuses our client ID or secret: "+reason+".",
			"Check "+prefix+"_CLIENT_ID and "+prefix+"_CLIENT_SECRET. "+
				"The secret may have expired, or be a secret's ID and not its value.")
	case p.config.CallbackURL != wantCallback:
		return operations.Fault(subject,
			"The callback is "+p.config.CallbackURL+", where the browser would not bring its cookie to this service.",
			"Unset "+prefix+"_CALLBACK_URL, and register "+wantCallback+" with the provider.")
	case err != nil && adviceIfUnsure != "":
		return operations.Warning(subject,
			"It answers, but would not say whether our secret is right: "+reason+".", adviceIfUnsure)
	case err != nil && code != "invalid_grant":
		return operations.Warning(subject, "It answers, but would not say whether our secret is right: "+reason+".",
			"Sign in with it once.")
	default:
		return operations.Passed(subject,
			"It answers, and does not refuse our client. "+wantCallback+" must be registered with it")
	}
}
