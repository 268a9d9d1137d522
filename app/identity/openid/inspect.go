package openid

import (
	"context"
	"errors"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/identity/session"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Inspector checks and ends the tokens that applications hold.
type Inspector struct {
	Clients       *Clients
	Resolver      *session.Resolver
	AccessTokens  ports.AccessTokens
	Tokens        ports.ApplicationTokens
	Sessions      ports.Sessions
	Devices       ports.Devices
	ServiceTokens ports.ServiceTokens
	Now           ports.Clock
}

// AuthenticateService turns a service token into a principal.
func (i *Inspector) AuthenticateService(
	ctx context.Context, visitor organization.Principal, raw string,
) (organization.Principal, error) {
	token, err := i.serviceToken(ctx, raw)
	if err != nil {
		return organization.Principal{}, ports.OrElse(err, identity.ErrUnauthenticated.Saying(
			"This needs a current service token, from the client_credentials grant. A person's token will not do."))
	}
	return visitor.AsService(token.Application), nil
}

func (i *Inspector) serviceToken(ctx context.Context, raw string) (identity.ServiceToken, error) {
	id, err := i.Tokens.VerifyService(raw)
	if err != nil {
		return identity.ServiceToken{}, ports.ErrNotFound
	}
	return i.ServiceTokens.Get(ctx, id)
}

// TokenState is what a token is good for at this moment. It is zero for a token that does not work.
type TokenState struct {
	Application identity.ApplicationID
	Scope       identity.Scope
	// ExpiresAt is zero for a refresh token.
	ExpiresAt time.Time
	// User is zero for a service token.
	User organization.Principal
}

// held is one of the calling application's tokens: either a service token, or one of a session.
type held struct {
	service   identity.ServiceToken
	session   identity.Session
	orgID     uuid.UUID
	expiresAt time.Time
	// rotated is true of a refresh token that has a successor.
	rotated bool
}

// Introspect tells an application about a token of its own, and nothing about any other.
func (i *Inspector) Introspect(ctx context.Context, call Call) (TokenState, error) {
	token, err := i.find(ctx, call)
	if err != nil || token.rotated {
		return TokenState{}, ports.OrElse(err, nil)
	}
	if service := token.service; service.ID != uuid.Nil {
		return TokenState{service.Application, identity.ScopeService, service.ExpiresAt, organization.Principal{}}, nil
	}
	who, err := i.Resolver.Behind(ctx, call.Visitor, token.session.ID, token.orgID)
	if errors.Is(err, identity.ErrUnauthenticated) {
		return TokenState{}, nil
	}
	return TokenState{who.Delegation.Application, who.Delegation.Scope, token.expiresAt, who}, err
}

// Revoke ends a token of the application's own. For a person's token, that ends their session in the application.
func (i *Inspector) Revoke(ctx context.Context, call Call) error {
	token, err := i.find(ctx, call)
	switch {
	case err != nil:
	case token.service.ID != uuid.Nil:
		err = i.ServiceTokens.Delete(ctx, token.service.ID)
	default:
		err = i.Devices.Revoke(ctx, token.session.UserID, token.session.ID, i.Now())
	}
	return ports.OrElse(err, nil)
}

// find gives ports.ErrNotFound unless the call's token was given to the application that calls.
func (i *Inspector) find(ctx context.Context, call Call) (token held, _ error) {
	app, err := i.Clients.Authenticate(ctx, call)
	if err != nil {
		return held{}, err
	}
	raw, err := call.required("token")
	if err != nil {
		return held{}, err
	}
	if access, notAccess := i.AccessTokens.Verify(raw); notAccess == nil {
		token.orgID, token.expiresAt = access.OrgID, access.ExpiresAt
		token.session, err = i.Sessions.Get(ctx, access.SessionID)
	} else if token.service, err = i.serviceToken(ctx, raw); errors.Is(err, ports.ErrNotFound) {
		var refresh identity.RefreshToken
		token.session, refresh, err = i.Sessions.ByToken(ctx, identity.HashRefreshToken(app.ID, raw))
		token.orgID, token.rotated = token.session.LastOrgID, !refresh.UsedAt.IsZero()
	}
	if err == nil && token.service.Application != app.ID && token.session.Delegation.Application != app.ID {
		return held{}, ports.ErrNotFound
	}
	return token, err
}
