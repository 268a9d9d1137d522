package httpapi

import (
	"cmp"
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/sso"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

func (s *server) ListSsoProviders(
	context.Context, oapi.ListSsoProvidersRequestObject,
) (oapi.ListSsoProvidersResponseObject, error) {
	items := convertAll(s.SSO.Providers, func(provider ports.IdentityProvider) oapi.OfferedProvider {
		return oapi.OfferedProvider{ID: oapi.SsoProvider(provider.ID()), Name: provider.Name()}
	})
	return oapi.ListSsoProviders200JSONResponse{Items: items}, nil
}

func (s *server) StartSsoSignIn(
	ctx context.Context, in oapi.StartSsoSignInRequestObject,
) (oapi.StartSsoSignInResponseObject, error) {
	return s.startSignIn(ctx, identity.Provider(in.Provider))
}

func (s *server) FinishSsoSignIn(
	ctx context.Context, in oapi.FinishSsoSignInRequestObject,
) (oapi.FinishSsoSignInResponseObject, error) {
	return s.finishSignIn(ctx, identity.Provider(in.Provider), in.Params)
}

func (s *server) LinkSso(ctx context.Context, in oapi.LinkSsoRequestObject) (oapi.LinkSsoResponseObject, error) {
	ctx, call := begin(ctx)
	var reply oapi.LinkSso200JSONResponse
	reply.Headers.SetCookie = s.renewBrowserCookie(call)
	url, err := s.SSO.BeginLink(ctx, call.who, identity.Provider(in.Provider))
	reply.Body.URL = url
	return reply, err
}

func (s *server) ReauthenticateWithSso(
	ctx context.Context, in oapi.ReauthenticateWithSsoRequestObject,
) (oapi.ReauthenticateWithSsoResponseObject, error) {
	ctx, call := begin(ctx)
	var reply oapi.ReauthenticateWithSso200JSONResponse
	reply.Headers.SetCookie = s.renewBrowserCookie(call)
	code := orZero(orZero(in.Body).Token)
	url, err := s.SSO.BeginReauthentication(ctx, call.who, identity.Provider(in.Provider), code)
	reply.Body.URL = url
	return reply, err
}

func (s *server) UnlinkSso(ctx context.Context, in oapi.UnlinkSsoRequestObject) (oapi.UnlinkSsoResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Unlinker.Unlink(ctx, call.who, identity.Provider(in.Provider))
}

func (s *server) startSignIn(ctx context.Context, provider identity.Provider) (oapi.SeeOtherResponse, error) {
	ctx, call := begin(ctx)
	cookie := s.renewBrowserCookie(call)
	url, err := s.SSO.BeginSignIn(ctx, call.who, provider)
	if err != nil {
		return s.redirectWithError(call, identity.PurposeSSOSignIn, err)
	}
	return seeOther(url, cookie), nil
}

// finishSignIn redirects only to fixed pages of ours, so it cannot be used as an open redirect.
func (s *server) finishSignIn(
	ctx context.Context, provider identity.Provider, params oapi.FinishSsoSignInParams,
) (oapi.SeeOtherResponse, error) {
	ctx, call := begin(ctx)
	purpose, tokens, err := s.SSO.Finish(ctx, call.who, sso.Callback{
		Provider: provider, State: orZero(params.State), Code: orZero(params.Code), Error: orZero(params.Error),
		Description: call.request.URL.Query().Get("error_description"),
	})
	app := s.config.AppURL
	switch {
	case err != nil:
		return s.redirectWithError(call, purpose, err)
	case purpose == identity.PurposeSSOLink:
		return seeOther(app+"/settings?linked="+string(provider), nil), nil
	case purpose == identity.PurposeSSOReauth:
		return seeOther(app+"/sso-callback#reauthenticated", nil), nil
	case tokens.MFAToken != "":
		// The token goes in the fragment, which no server logs.
		// The refresh cookie is cleared, or the page could resume the session of whoever used this browser before.
		return seeOther(app+"/sso-callback#mfaToken="+tokens.MFAToken, s.refreshCookie("", 0)), nil
	default:
		return seeOther(app+"/sso-callback", s.sessionCookie(call, tokens)), nil
	}
}

// redirectWithError sends the browser back to the page that it came from, with the error's code.
// A person should not be left looking at a JSON problem reply.
func (s *server) redirectWithError(
	call *requestState, purpose identity.Purpose, err error,
) (oapi.SeeOtherResponse, error) {
	e := domain.AsError(err)
	// A program, unlike a navigating browser, gets these errors as an HTTP status.
	program := !call.navigating()
	if program && (e.Kind == domain.KindNotFound || e.Kind == domain.KindThrottled || e.Kind == domain.KindInternal) {
		return oapi.SeeOtherResponse{}, e
	}
	call.failure = e
	page := map[identity.Purpose]string{
		identity.PurposeSSOLink:   "/settings?error=",
		identity.PurposeSSOReauth: "/sso-callback#error=",
	}[purpose]
	return seeOther(s.config.AppURL+cmp.Or(page, "/login?error=")+e.Code, nil), nil
}

func seeOther(location string, cookie *string) oapi.SeeOtherResponse {
	return oapi.SeeOtherResponse{Headers: oapi.SeeOtherResponseHeaders{Location: location, SetCookie: cookie}}
}
