package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// Google and Microsoft also have routes of their own, which programs and registrations at those providers depend on.
const (
	google identity.Provider = "google"
	azure  identity.Provider = "azure"
)

func (s *server) GetSsoProviders(
	context.Context, oapi.GetSsoProvidersRequestObject,
) (oapi.GetSsoProvidersResponseObject, error) {
	offered := s.SSO.Providers
	return oapi.GetSsoProviders200JSONResponse{
		Google: offered.Find(google) != nil,
		Azure:  offered.Find(azure) != nil,
	}, nil
}

func (s *server) StartGoogleSignIn(
	ctx context.Context, _ oapi.StartGoogleSignInRequestObject,
) (oapi.StartGoogleSignInResponseObject, error) {
	return s.startSignIn(ctx, google)
}

func (s *server) StartAzureSignIn(
	ctx context.Context, _ oapi.StartAzureSignInRequestObject,
) (oapi.StartAzureSignInResponseObject, error) {
	return s.startSignIn(ctx, azure)
}

func (s *server) FinishGoogleSignIn(
	ctx context.Context, in oapi.FinishGoogleSignInRequestObject,
) (oapi.FinishGoogleSignInResponseObject, error) {
	return s.finishSignIn(ctx, google, oapi.FinishSsoSignInParams(in.Params))
}

func (s *server) FinishAzureSignIn(
	ctx context.Context, in oapi.FinishAzureSignInRequestObject,
) (oapi.FinishAzureSignInResponseObject, error) {
	return s.finishSignIn(ctx, azure, oapi.FinishSsoSignInParams(in.Params))
}
