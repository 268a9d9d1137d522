package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/credential"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

var accepted = oapi.AcceptedJSONResponse{Success: true}

func (s *server) Register(ctx context.Context, in oapi.RegisterRequestObject) (oapi.RegisterResponseObject, error) {
	ctx, call := begin(ctx)
	tokens, err := s.Registrar.Register(ctx, call.who, in.Body.Email, credential.SignUp{
		FullName: in.Body.FullName, Password: in.Body.Password, AcceptTerms: orZero(in.Body.AcceptTerms),
	})
	return oapi.Register200JSONResponse{SignedInJSONResponse: s.signedIn(call, tokens)}, err
}

func (s *server) VerifyEmail(
	ctx context.Context, in oapi.VerifyEmailRequestObject,
) (oapi.VerifyEmailResponseObject, error) {
	ctx, call := begin(ctx)
	who, err := s.Emails.Verify(ctx, call.who, in.Body.Token)
	return oapi.VerifyEmail200JSONResponse(fromPrincipal(who)), err
}

func (s *server) ResendVerification(
	ctx context.Context, _ oapi.ResendVerificationRequestObject,
) (oapi.ResendVerificationResponseObject, error) {
	ctx, call := begin(ctx)
	err := s.Emails.ResendVerification(ctx, call.who)
	return oapi.ResendVerification200JSONResponse{AcceptedJSONResponse: accepted}, err
}

func (s *server) ChangeEmail(
	ctx context.Context, in oapi.ChangeEmailRequestObject,
) (oapi.ChangeEmailResponseObject, error) {
	ctx, call := begin(ctx)
	err := s.Emails.RequestChange(ctx, call.who, in.Body.Email)
	return oapi.ChangeEmail200JSONResponse{AcceptedJSONResponse: accepted}, err
}

func (s *server) UpdateProfile(
	ctx context.Context, in oapi.UpdateProfileRequestObject,
) (oapi.UpdateProfileResponseObject, error) {
	ctx, call := begin(ctx)
	who, err := s.Profile.Rename(ctx, call.who, in.Body.FullName)
	return oapi.UpdateProfile200JSONResponse(fromPrincipal(who)), err
}

func (s *server) DeleteAccount(
	ctx context.Context, _ oapi.DeleteAccountRequestObject,
) (oapi.DeleteAccountResponseObject, error) {
	ctx, call := begin(ctx)
	return s.signedOut(), s.Profile.Delete(ctx, call.who)
}

func (s *server) GetSignInMethods(
	ctx context.Context, _ oapi.GetSignInMethodsRequestObject,
) (oapi.GetSignInMethodsResponseObject, error) {
	ctx, call := begin(ctx)
	methods, err := s.Profile.SignInMethods(ctx, call.who)
	return oapi.GetSignInMethods200JSONResponse(fromMethods(methods)), err
}

func fromMethods(methods identity.SignInMethods) oapi.SignInMethods {
	return oapi.SignInMethods{
		Password: methods.Password,
		Mfa:      methods.MFA,
		Passkeys: len(methods.Passkeys),
		Identities: convertAll(methods.Identities, func(linked identity.ProviderIdentity) oapi.Identity {
			return oapi.Identity{Provider: oapi.SsoProvider(linked.Provider), Email: string(linked.Email)}
		}),
	}
}
