// Package openid is the OpenID provider, through which the operator's own applications sign people in.
package openid

import (
	"cmp"
	"context"
	"net/url"

	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Call is a request from an application's server.
type Call struct {
	Visitor organization.Principal
	// ClientID and Secret are from the Authorization header, if there was one.
	ClientID, Secret string
	Form             url.Values
}

// Clients authenticates applications.
type Clients struct {
	Applications ports.Applications
	Limiter      *throttle.Limiter
}

// Authenticate returns the application that makes the call, if the call's form can be read.
func (c *Clients) Authenticate(ctx context.Context, call Call) (identity.Application, error) {
	if err := identity.CheckParameters(call.Form); err != nil {
		return identity.Application{}, err
	}
	id, secret := call.Form.Get("client_id"), call.Form.Get("client_secret")
	if call.ClientID != "" && (secret != "" || cmp.Or(id, call.ClientID) != call.ClientID) {
		return identity.Application{}, identity.ErrInvalidRequest.Saying("Authenticate the client in one way only.")
	}
	app, err := c.Applications.Get(ctx, identity.ApplicationID(cmp.Or(call.ClientID, id)))
	if ports.OrElse(err, nil) != nil {
		return identity.Application{}, err
	}
	if !app.HasSecret(cmp.Or(call.Secret, secret)) {
		// A secret is too long to guess, so only failures are counted, and the right secret always works.
		err := c.Limiter.Charge(ctx, call.Visitor, identity.LimitWrongClientSecrets)
		return identity.Application{}, cmp.Or(err, error(identity.ErrInvalidClient))
	}
	return app, nil
}

// required returns a parameter of the call, which must not be empty.
func (c Call) required(name string) (string, error) {
	if c.Form.Get(name) == "" {
		return "", identity.ErrInvalidRequest.Saying(name + " is required.")
	}
	return c.Form.Get(name), nil
}
