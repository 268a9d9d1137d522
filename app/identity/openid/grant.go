package openid

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/identity/session"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Grants is the token endpoint.
type Grants struct {
	DB            ports.Transactions
	Clients       *Clients
	Issuer        *session.Issuer
	Refresher     *session.Refresher
	Codes         ports.AuthorizationCodes
	Devices       ports.Devices
	ServiceTokens ports.ServiceTokens
	Tokens        ports.ApplicationTokens
	Now           ports.Clock
	Log           *slog.Logger
}

// The values of grant_type.
const (
	GrantCode    = "authorization_code"
	GrantRefresh = "refresh_token"
	GrantService = "client_credentials"
)

// Granted is what an application is handed. A service gets no IDToken or RefreshToken.
type Granted struct {
	AccessToken, IDToken, RefreshToken string
	Scope                              identity.Scope
	ExpiresIn                          time.Duration
}

// Grant answers a call to the token endpoint.
func (g *Grants) Grant(ctx context.Context, call Call) (Granted, error) {
	app, err := g.Clients.Authenticate(ctx, call)
	if err != nil {
		return Granted{}, err
	}
	switch grantType, err := call.required("grant_type"); grantType {
	case GrantCode:
		return g.tradeCode(ctx, app, call)
	case GrantRefresh:
		return g.refresh(ctx, app, call)
	case GrantService:
		return g.serviceToken(ctx, app, call)
	default:
		return Granted{}, cmp.Or(err, error(identity.ErrUnsupportedGrantType))
	}
}

// tradeCode spends the code even if it refuses it, so that a thief gets one try at the verifier.
func (g *Grants) tradeCode(ctx context.Context, app identity.Application, call Call) (Granted, error) {
	raw, err := call.required("code")
	if err != nil {
		return Granted{}, err
	}
	var (
		code    identity.AuthorizationCode
		tokens  session.Tokens
		refusal error
	)
	err = g.DB.Transact(ctx, func(ctx context.Context) (err error) {
		if code, err = g.Codes.Use(ctx, app.ID, domain.HashToken(raw)); err != nil {
			return ports.OrElse(err, identity.ErrInvalidGrant)
		}
		refusal = code.Check(call.Form.Get("redirect_uri"), call.Form.Get("code_verifier"), g.Now())
		if refusal != nil {
			return g.endIfReplayed(ctx, code)
		}
		tokens, err = g.Issuer.Delegate(ctx, call.Visitor, code.Session)
		if errors.Is(err, identity.ErrUnauthenticated) {
			refusal, err = identity.ErrInvalidGrant, nil
		}
		return err
	})
	if err := cmp.Or(err, refusal); err != nil {
		return Granted{}, err
	}
	return g.forPerson(tokens, code.Nonce)
}

func (g *Grants) endIfReplayed(ctx context.Context, code identity.AuthorizationCode) error {
	if !code.Replayed {
		return nil
	}
	bought := code.Session
	g.Log.WarnContext(ctx, "an authorization code was used again; ending its session",
		"user", bought.UserID, "session", bought.ID)
	return ports.OrElse(g.Devices.Revoke(ctx, bought.UserID, bought.ID, g.Now()), nil)
}

func (g *Grants) refresh(ctx context.Context, app identity.Application, call Call) (Granted, error) {
	raw, err := call.required("refresh_token")
	if err != nil {
		return Granted{}, err
	}
	scope := identity.Scope(call.Form.Get("scope"))
	tokens, err := g.Refresher.RefreshApplication(ctx, call.Visitor, app.ID, raw, scope)
	if errors.Is(err, identity.ErrUnauthenticated) {
		return Granted{}, cmp.Or(g.DB.ConfirmCurrent(ctx), error(identity.ErrInvalidGrant))
	} else if err != nil {
		return Granted{}, err
	}
	return g.forPerson(tokens, "")
}

func (g *Grants) forPerson(tokens session.Tokens, nonce string) (Granted, error) {
	idToken, err := g.Tokens.SignID(tokens.Principal, nonce)
	granted := Granted{
		AccessToken: tokens.AccessToken,
		IDToken:     idToken,
		Scope:       tokens.Principal.Delegation.Scope,
		ExpiresIn:   tokens.ExpiresIn,
	}
	if granted.Scope.Has(identity.ScopeOffline) {
		granted.RefreshToken = tokens.RefreshToken
	}
	return granted, err
}

func (g *Grants) serviceToken(ctx context.Context, app identity.Application, call Call) (Granted, error) {
	if !app.Service {
		return Granted{}, identity.ErrUnauthorizedClient
	}
	if !identity.ScopeService.Has(identity.Scope(call.Form.Get("scope"))) {
		return Granted{}, identity.ErrInvalidScope
	}
	token := identity.ServiceToken{
		ID:          uuid.New(),
		Application: app.ID,
		ExpiresAt:   g.Now().Add(identity.AccessTokenLifetime),
	}
	if err := g.ServiceTokens.Create(ctx, token, app.SecretHash); err != nil {
		return Granted{}, ports.OrElse(err, identity.ErrInvalidClient)
	}
	signed, err := g.Tokens.SignService(token)
	return Granted{AccessToken: signed, Scope: identity.ScopeService, ExpiresIn: identity.AccessTokenLifetime}, err
}
