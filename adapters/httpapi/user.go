package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

var accepted = oapi.AcceptedJSONResponse{Success: true}

func (s *server) Register(ctx context.Context, in oapi.RegisterRequestObject) (oapi.RegisterResponseObject, error) {
	ctx, call := begin(ctx)
	credentials, err := s.Users.Register(ctx, call.client, in.Body.Email, in.Body.Password, in.Body.FullName)
	return oapi.Register200JSONResponse{SignedInJSONResponse: s.signedIn(credentials)}, err
}

func (s *server) VerifyEmail(ctx context.Context, in oapi.VerifyEmailRequestObject) (oapi.VerifyEmailResponseObject, error) {
	ctx, call := begin(ctx)
	actor, err := s.Users.VerifyEmail(ctx, call.client, call.actor, in.Body.Token)
	return oapi.VerifyEmail200JSONResponse(fromActor(actor)), err
}

func (s *server) ResendVerification(ctx context.Context, _ oapi.ResendVerificationRequestObject) (oapi.ResendVerificationResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.ResendVerification200JSONResponse{AcceptedJSONResponse: accepted}, s.Users.ResendVerification(ctx, call.client, call.actor)
}

func (s *server) ChangeEmail(ctx context.Context, in oapi.ChangeEmailRequestObject) (oapi.ChangeEmailResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.ChangeEmail200JSONResponse{AcceptedJSONResponse: accepted}, s.Users.RequestEmailChange(ctx, call.client, call.actor, in.Body.Email)
}

func (s *server) UpdateProfile(ctx context.Context, in oapi.UpdateProfileRequestObject) (oapi.UpdateProfileResponseObject, error) {
	ctx, call := begin(ctx)
	actor, err := s.Users.Rename(ctx, call.actor, in.Body.FullName)
	return oapi.UpdateProfile200JSONResponse(fromActor(actor)), err
}

func (s *server) DeleteAccount(ctx context.Context, _ oapi.DeleteAccountRequestObject) (oapi.DeleteAccountResponseObject, error) {
	ctx, call := begin(ctx)
	return s.signedOut(), s.Users.Delete(ctx, call.client, call.actor)
}

func (s *server) GetSignInMethods(ctx context.Context, _ oapi.GetSignInMethodsRequestObject) (oapi.GetSignInMethodsResponseObject, error) {
	ctx, call := begin(ctx)
	methods, err := s.Users.Methods(ctx, call.actor)
	return oapi.GetSignInMethods200JSONResponse{
		Password: methods.Password,
		Mfa:      methods.MFA,
		Passkeys: len(methods.Passkeys),
		Identities: convertAll(methods.Identities, func(identity domain.Identity) oapi.Identity {
			return oapi.Identity{Provider: oapi.SsoProvider(identity.Provider), Email: string(identity.Email)}
		}),
	}, err
}
