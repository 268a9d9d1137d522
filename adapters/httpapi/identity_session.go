package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/session"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func (s *server) Refresh(ctx context.Context, in oapi.RefreshRequestObject) (oapi.RefreshResponseObject, error) {
	ctx, call := begin(ctx)
	tokens, err := s.Refresher.Refresh(ctx, call.who, call.cookies(refreshCookieName), orZero(in.Body).OrgID)
	return oapi.Refresh200JSONResponse{SignedInJSONResponse: oapi.SignedInJSONResponse{
		Body:    fromTokens(tokens),
		Headers: oapi.SignedInResponseHeaders{SetCookie: s.refreshCookie(tokens.RefreshToken, tokens.Remaining)},
	}}, err
}

func (s *server) Logout(ctx context.Context, _ oapi.LogoutRequestObject) (oapi.LogoutResponseObject, error) {
	ctx, call := begin(ctx)
	return s.signedOut(), s.Devices.Logout(ctx, call.cookies(refreshCookieName))
}

func (s *server) LogoutEverywhere(
	ctx context.Context, _ oapi.LogoutEverywhereRequestObject,
) (oapi.LogoutEverywhereResponseObject, error) {
	ctx, call := begin(ctx)
	return s.signedOut(), s.Devices.LogoutEverywhere(ctx, call.who)
}

func (s *server) SwitchOrg(ctx context.Context, in oapi.SwitchOrgRequestObject) (oapi.SwitchOrgResponseObject, error) {
	ctx, call := begin(ctx)
	tokens, err := s.Refresher.SwitchOrg(ctx, call.who, in.Body.OrgID)
	return oapi.SwitchOrg200JSONResponse(fromTokens(tokens)), err
}

func (s *server) GetProfile(
	ctx context.Context, _ oapi.GetProfileRequestObject,
) (oapi.GetProfileResponseObject, error) {
	_, call := begin(ctx)
	return oapi.GetProfile200JSONResponse(fromPrincipal(call.who)), nil
}

func (s *server) GetSession(
	ctx context.Context, _ oapi.GetSessionRequestObject,
) (oapi.GetSessionResponseObject, error) {
	_, call := begin(ctx)
	access := call.who.VisibleAccess()
	state := oapi.GetSession200JSONResponse{
		SessionID:  call.who.SessionID,
		User:       fromUser(call.who.User),
		OrgID:      optional(access.Org.ID),
		OrgName:    optional(string(access.Org.Name)),
		OrgStatus:  optional(oapi.OrgStatus(access.Status)),
		Role:       optional(oapi.Role(access.Role)),
		Plan:       optional(oapi.PlanID(access.Org.Plan)),
		UnitLimit:  optional(access.Org.Plan.Plan().UnitLimit),
		SchemaName: optional(string(access.Org.Schema)),
		MfaDue:     optional(access.MFADue),

		EndsAt:           optionalTime(access.EndsAt),
		ActsForTreasurer: optional(access.ActsForTreasurer),
		FactorProved:     optional(call.who.FactorProved),
		SupportVisit:     optional(call.who.Visiting()),
	}
	if state.OrgID != nil {
		state.Permissions = new(convertTexts[string](access.Permissions()))
	}
	return state, nil
}

func fromTokens(tokens session.Tokens) oapi.Session {
	body := fromPrincipal(tokens.Principal)
	return oapi.Session{
		AccessToken:   tokens.AccessToken,
		ExpiresIn:     int(tokens.ExpiresIn.Seconds()),
		User:          body.User,
		CurrentOrg:    body.CurrentOrg,
		Organizations: body.Organizations,
		Operator:      body.Operator,
		SupportVisit:  body.SupportVisit,
	}
}

func fromPrincipal(who organization.Principal) oapi.Profile {
	body := oapi.Profile{
		User:          fromUser(who.User),
		Organizations: convertAll(who.Memberships, fromAccess),
		Operator:      optional(who.User.Operator && !who.InApplication()),
		SupportVisit:  optional(who.Visiting()),
	}
	if access, ok := who.Current(); ok {
		body.CurrentOrg = new(fromAccess(access))
	}
	return body
}

func fromUser(user identity.User) oapi.User {
	return oapi.User{
		ID:            user.ID,
		Email:         string(user.Email),
		FullName:      string(user.FullName),
		EmailVerified: user.EmailVerified,
	}
}

func fromAccess(access organization.Access) oapi.Organization {
	return oapi.Organization{
		ID:     access.Org.ID,
		Name:   string(access.Org.Name),
		Role:   oapi.Role(access.Role),
		Plan:   oapi.PlanID(access.Org.Plan),
		Status: oapi.OrgStatus(access.Status),
		MfaDue: optional(access.MFADue),

		EndsAt:           optionalTime(access.EndsAt),
		ActsForTreasurer: optional(access.ActsForTreasurer),
		HandoverOffered:  optional(access.HandoverOffered),
	}
}
