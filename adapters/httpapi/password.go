package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/app/auth"
)

func (s *server) Login(ctx context.Context, in oapi.LoginRequestObject) (oapi.LoginResponseObject, error) {
	ctx, call := begin(ctx)
	outcome, err := s.signInOutcome(s.Logins.Login(ctx, call.client, in.Body.Email, in.Body.Password))
	return oapi.Login200JSONResponse{SignInOutcomeJSONResponse: outcome}, err
}

func (s *server) ForgotPassword(ctx context.Context, in oapi.ForgotPasswordRequestObject) (oapi.ForgotPasswordResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.ForgotPassword200JSONResponse{AcceptedJSONResponse: accepted}, s.Logins.RequestReset(ctx, call.client, in.Body.Email)
}

func (s *server) ResetPassword(ctx context.Context, in oapi.ResetPasswordRequestObject) (oapi.ResetPasswordResponseObject, error) {
	ctx, call := begin(ctx)
	outcome, err := s.signInOutcome(s.Logins.Reset(ctx, call.client, in.Body.Token, in.Body.Password))
	return oapi.ResetPassword200JSONResponse{SignInOutcomeJSONResponse: outcome}, err
}

func (s *server) ChangePassword(ctx context.Context, in oapi.ChangePasswordRequestObject) (oapi.ChangePasswordResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Logins.ChangePassword(ctx, call.client, call.actor, given(in.Body.CurrentPassword), in.Body.NewPassword)
}

func (s *server) Reauthenticate(ctx context.Context, in oapi.ReauthenticateRequestObject) (oapi.ReauthenticateResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Logins.Reauthenticate(ctx, call.client, call.actor, in.Body.Password, given(in.Body.Token))
}

func (s *server) signInOutcome(credentials auth.Credentials, refusal error) (outcome oapi.SignInOutcomeJSONResponse, err error) {
	switch {
	case refusal != nil:
		err = refusal
	case credentials.MFAToken != "":
		err = outcome.Body.FromMfaChallenge(oapi.MfaChallenge{MfaRequired: true, MfaToken: credentials.MFAToken})
	default:
		outcome.Headers.SetCookie = s.refreshCookie(credentials.RefreshToken, credentials.Remaining)
		err = outcome.Body.FromSession(fromCredentials(credentials))
	}
	return outcome, err
}
