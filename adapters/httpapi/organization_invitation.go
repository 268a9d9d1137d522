package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/invitation"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func (s *server) ListInvitations(
	ctx context.Context, _ oapi.ListInvitationsRequestObject,
) (oapi.ListInvitationsResponseObject, error) {
	ctx, call := begin(ctx)
	invitations, err := s.Invitations.List(ctx, call.who)
	items := convertAll(invitations, func(pending invitation.Pending) oapi.Invitation {
		item := fromInvitation(pending.Invitation)
		item.Expired = pending.Lapsed
		return item
	})
	return oapi.ListInvitations200JSONResponse{Items: items}, err
}

func (s *server) CreateInvitation(
	ctx context.Context, in oapi.CreateInvitationRequestObject,
) (oapi.CreateInvitationResponseObject, error) {
	ctx, call := begin(ctx)
	sent, err := s.Invitations.Invite(ctx, call.who, in.Body.Email, string(in.Body.Role))
	return oapi.CreateInvitation201JSONResponse(fromInvitation(sent)), err
}

func (s *server) ResendInvitation(
	ctx context.Context, in oapi.ResendInvitationRequestObject,
) (oapi.ResendInvitationResponseObject, error) {
	ctx, call := begin(ctx)
	sent, err := s.Invitations.Resend(ctx, call.who, in.ID)
	return oapi.ResendInvitation200JSONResponse(fromInvitation(sent)), err
}

func (s *server) RevokeInvitation(
	ctx context.Context, in oapi.RevokeInvitationRequestObject,
) (oapi.RevokeInvitationResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Invitations.Revoke(ctx, call.who, in.ID)
}

func (s *server) CheckInvitation(
	ctx context.Context, in oapi.CheckInvitationRequestObject,
) (oapi.CheckInvitationResponseObject, error) {
	ctx, call := begin(ctx)
	offer, err := s.Invitees.Check(ctx, call.who, in.Params.Token)
	return oapi.CheckInvitation200JSONResponse{
		Email:      string(offer.Invitation.Email),
		OrgName:    string(offer.Org.Name),
		Role:       oapi.Role(offer.Invitation.Role),
		HasAccount: offer.NeedsSignIn,
	}, err
}

func (s *server) AcceptInvitation(
	ctx context.Context, in oapi.AcceptInvitationRequestObject,
) (oapi.AcceptInvitationResponseObject, error) {
	ctx, call := begin(ctx)
	if call.who.IsUser() {
		tokens, err := s.Invitees.Accept(ctx, call.who, in.Body.Token)
		return oapi.AcceptInvitation200JSONResponse{
			SignedInJSONResponse: oapi.SignedInJSONResponse{Body: fromTokens(tokens)},
		}, err
	}
	password, fullName := orZero(in.Body.Password), orZero(in.Body.FullName)
	tokens, err := s.Invitees.AcceptAsNew(ctx, call.who, in.Body.Token, password, fullName)
	return oapi.AcceptInvitation200JSONResponse{SignedInJSONResponse: s.signedIn(call, tokens)}, err
}

func fromInvitation(sent organization.Invitation) oapi.Invitation {
	return oapi.Invitation{
		ID:        sent.ID,
		Email:     string(sent.Email),
		Role:      oapi.Role(sent.Role),
		SentAt:    toAPITime(sent.SentAt),
		ExpiresAt: toAPITime(sent.ExpiresAt),
	}
}
