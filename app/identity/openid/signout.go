package openid

import (
	"cmp"
	"context"
	"errors"
	"net/url"

	"github.com/hoa-ledgeriq/ledgeriq/app/identity/session"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// SignOut is the sign-out that an application begins. It ends the person's session with us, and so theirs in every
// application.
type SignOut struct {
	Applications ports.Applications
	Tokens       ports.ApplicationTokens
	Sessions     ports.Sessions
	Devices      *session.Devices
	AppURL       string
}

// Start returns where to send the browser. Only the ID token of a live sign-in ends it unasked, or any site could
// sign people out with a link. Otherwise our page asks, and calls Finish.
func (s *SignOut) Start(ctx context.Context, parameters url.Values) (string, error) {
	if err := identity.CheckParameters(parameters); err != nil {
		return "", err
	}
	// A hint that cannot be read may only be older than our keys, so it counts as none.
	hint, _ := s.Tokens.ReadID(parameters.Get("id_token_hint"))
	clientID := cmp.Or(identity.ApplicationID(parameters.Get("client_id")), hint.Application)
	if cmp.Or(hint.Application, clientID) != clientID {
		return "", identity.ErrInvalidRequest.Saying("id_token_hint was given to another client.")
	}
	destination, err := s.destination(ctx, clientID, parameters)
	if err != nil {
		return "", err
	}
	delegated, err := s.Sessions.Get(ctx, hint.SessionID)
	if err == nil {
		err = s.Devices.EndParent(ctx, delegated)
	}
	if errors.Is(err, ports.ErrNotFound) {
		return identity.WithParameters(s.AppURL+"/sign-out", map[string]string{
			"client_id":                string(clientID),
			"post_logout_redirect_uri": parameters.Get("post_logout_redirect_uri"),
			"state":                    parameters.Get("state"),
		}), nil
	}
	return destination, err
}

// Finish ends the cookies' sessions, and returns where to send the browser.
func (s *SignOut) Finish(ctx context.Context, cookies []string, parameters url.Values) (string, error) {
	destination, err := s.destination(ctx, identity.ApplicationID(parameters.Get("client_id")), parameters)
	if err != nil {
		return "", err
	}
	return destination, s.Devices.Logout(ctx, cookies)
}

func (s *SignOut) destination(ctx context.Context, id identity.ApplicationID, parameters url.Values) (string, error) {
	uri := parameters.Get("post_logout_redirect_uri")
	if uri == "" {
		return s.AppURL + "/login", nil
	}
	app, err := s.Applications.Get(ctx, id)
	if ports.OrElse(err, nil) != nil {
		return "", err
	}
	if !app.TakesSignOutAt(uri) {
		return "", identity.ErrInvalidRequest.Saying("post_logout_redirect_uri is not registered for this application.")
	}
	return identity.WithParameters(uri, map[string]string{"state": parameters.Get("state")}), nil
}
