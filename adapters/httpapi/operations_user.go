package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func (s *server) SearchUsers(
	ctx context.Context, in oapi.SearchUsersRequestObject,
) (oapi.SearchUsersResponseObject, error) {
	ctx, call := begin(ctx)
	request, err := domain.ParsePageRequest(orZero(in.Params.Cursor), in.Params.Limit)
	if err != nil {
		return nil, err
	}
	page, err := s.Console.Browser.People(ctx, call.who, orZero(in.Params.Q), request)
	return oapi.SearchUsers200JSONResponse{
		Items:      convertAll(page.Items, fromListedUser),
		NextCursor: optional(page.NextCursor()),
		Total:      page.Total,
	}, err
}

func fromListedUser(user identity.User) oapi.OperatorUser {
	return oapi.OperatorUser{
		ID:        user.ID,
		Email:     string(user.Email),
		FullName:  string(user.FullName),
		Activated: user.EmailVerified,
		Mfa:       user.HasMFA,
		Operator:  user.Operator,
	}
}

func (s *server) InspectUser(
	ctx context.Context, in oapi.InspectUserRequestObject,
) (oapi.InspectUserResponseObject, error) {
	ctx, call := begin(ctx)
	look, err := s.Console.UserLooks.Get(ctx, call.who, in.ID)
	return oapi.InspectUser200JSONResponse{
		ID:            look.ID,
		Email:         string(look.Email),
		FullName:      string(look.FullName),
		Activated:     look.EmailVerified,
		Mfa:           look.HasMFA,
		Operator:      look.Operator,
		Organizations: convertAll(look.Memberships, fromAccess),
		Methods:       fromMethods(look.Methods),
		Devices:       fromDevices(look.Devices, call.who.SessionID),
		Mail:          fromMailPage(look.Mail),
	}, err
}

func (s *server) ResendUserActivation(
	ctx context.Context, in oapi.ResendUserActivationRequestObject,
) (oapi.ResendUserActivationResponseObject, error) {
	reason := orZero(in.Body).Reason
	return oapi.DoneResponse{}, act(ctx, reason, func(ctx context.Context, who organization.Principal) error {
		return s.Console.Users.ResendActivation(ctx, who, in.ID.String())
	})
}

func (s *server) CorrectUserEmail(
	ctx context.Context, in oapi.CorrectUserEmailRequestObject,
) (oapi.CorrectUserEmailResponseObject, error) {
	return oapi.DoneResponse{}, act(ctx, in.Body.Reason, func(ctx context.Context, who organization.Principal) error {
		return s.Console.Users.CorrectEmail(ctx, who, in.ID.String(), in.Body.Email)
	})
}

func (s *server) ResetUserMfa(
	ctx context.Context, in oapi.ResetUserMfaRequestObject,
) (oapi.ResetUserMfaResponseObject, error) {
	return oapi.DoneResponse{}, act(ctx, in.Body.Reason, func(ctx context.Context, who organization.Principal) error {
		return s.Console.Users.ResetMFA(ctx, who, in.ID.String())
	})
}

func (s *server) EndUserSessions(
	ctx context.Context, in oapi.EndUserSessionsRequestObject,
) (oapi.EndUserSessionsResponseObject, error) {
	return oapi.DoneResponse{}, act(ctx, in.Body.Reason, func(ctx context.Context, who organization.Principal) error {
		return s.Console.Users.EndSessions(ctx, who, in.ID.String())
	})
}
