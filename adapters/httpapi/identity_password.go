package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/session"
)

func (s *server) Login(ctx context.Context, in oapi.LoginRequestObject) (oapi.LoginResponseObject, error) {
	ctx, call := begin(ctx)
	tokens, err := s.PasswordLogin.SignIn(ctx, call.who, in.Body.Email, in.Body.Password)
	outcome, err := s.signInOutcome(call, tokens, err)
	return oapi.Login200JSONResponse{SignInOutcomeJSONResponse: outcome}, err
}

func (s *server) ForgotPassword(
	ctx context.Context, in oapi.ForgotPasswordRequestObject,
) (oapi.ForgotPasswordResponseObject, error) {
	ctx, call := begin(ctx)
	err := s.LinkRequests.PasswordReset(ctx, call.who, in.Body.Email)
	return oapi.ForgotPassword200JSONResponse{AcceptedJSONResponse: accepted}, err
}

func (s *server) ResetPassword(
	ctx context.Context, in oapi.ResetPasswordRequestObject,
) (oapi.ResetPasswordResponseObject, error) {
	ctx, call := begin(ctx)
	tokens, err := s.Passwords.Reset(ctx, call.who, in.Body.Token, in.Body.Password)
	outcome, err := s.signInOutcome(call, tokens, err)
	return oapi.ResetPassword200JSONResponse{SignInOutcomeJSONResponse: outcome}, err
}

func (s *server) ChangePassword(
	ctx context.Context, in oapi.ChangePasswordRequestObject,
) (oapi.ChangePasswordResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Passwords.Change(ctx, call.who, orZero(in.Body.CurrentPassword), in.Body.NewPassword)
}

func (s *server) Reauthenticate(
	ctx context.Context, in oapi.ReauthenticateRequestObject,
) (oapi.ReauthenticateResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.PasswordLogin.Reauthenticate(ctx, call.who, in.Body.Password, orZero(in.Body.Token))
}

func (s *server) signInOutcome(
	call *requestState, tokens session.Tokens, refusal error,
) (outcome oapi.SignInOutcomeJSONResponse, err error) {
	switch {
	case refusal != nil:
		err = refusal
	case tokens.MFAToken != "":
		err = outcome.Body.FromMfaChallenge(oapi.MfaChallenge{MfaRequired: true, MfaToken: tokens.MFAToken})
	default:
		outcome.Headers.SetCookie = s.sessionCookie(call, tokens)
		err = outcome.Body.FromSession(fromTokens(tokens))
	}
	return outcome, err
}
