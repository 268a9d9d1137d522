package httpapi

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/app/orgs"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

func (s *server) ListInvitations(ctx context.Context, _ oapi.ListInvitationsRequestObject) (oapi.ListInvitationsResponseObject, error) {
	ctx, call := begin(ctx)
	invitations, err := s.Invitations.List(ctx, call.actor)
	return oapi.ListInvitations200JSONResponse{Items: convertAll(invitations, func(pending orgs.Pending) oapi.Invitation {
		item := fromInvitation(pending.Invitation)
		item.Expired = pending.Lapsed
		return item
	})}, err
}

func (s *server) CreateInvitation(ctx context.Context, in oapi.CreateInvitationRequestObject) (oapi.CreateInvitationResponseObject, error) {
	ctx, call := begin(ctx)
	invitation, err := s.Invitations.Invite(ctx, call.client, call.actor, in.Body.Email, string(in.Body.Role))
	return oapi.CreateInvitation201JSONResponse(fromInvitation(invitation)), err
}

func (s *server) ResendInvitation(ctx context.Context, in oapi.ResendInvitationRequestObject) (oapi.ResendInvitationResponseObject, error) {
	ctx, call := begin(ctx)
	invitation, err := s.Invitations.Resend(ctx, call.client, call.actor, in.ID)
	return oapi.ResendInvitation200JSONResponse(fromInvitation(invitation)), err
}

func (s *server) RevokeInvitation(ctx context.Context, in oapi.RevokeInvitationRequestObject) (oapi.RevokeInvitationResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Invitations.Revoke(ctx, call.actor, in.ID)
}

func (s *server) CheckInvitation(ctx context.Context, in oapi.CheckInvitationRequestObject) (oapi.CheckInvitationResponseObject, error) {
	ctx, call := begin(ctx)
	offer, err := s.Invitees.Check(ctx, call.client, in.Params.Token)
	return oapi.CheckInvitation200JSONResponse{
		Email: string(offer.Invitation.Email), OrgName: string(offer.Org.Name), Role: oapi.Role(offer.Invitation.Role), HasAccount: offer.HasAccount,
	}, err
}

func (s *server) AcceptInvitation(ctx context.Context, in oapi.AcceptInvitationRequestObject) (oapi.AcceptInvitationResponseObject, error) {
	ctx, call := begin(ctx)
	if call.actor.SessionID != uuid.Nil {
		credentials, err := s.Invitees.Accept(ctx, call.client, call.actor, in.Body.Token)
		return oapi.AcceptInvitation200JSONResponse{SignedInJSONResponse: oapi.SignedInJSONResponse{Body: fromCredentials(credentials)}}, err
	}
	credentials, err := s.Invitees.AcceptAsNew(ctx, call.client, in.Body.Token, given(in.Body.Password), given(in.Body.FullName))
	return oapi.AcceptInvitation200JSONResponse{SignedInJSONResponse: s.signedIn(credentials)}, err
}

func fromInvitation(invitation domain.Invitation) oapi.Invitation {
	return oapi.Invitation{
		ID:        invitation.ID,
		Email:     string(invitation.Email),
		Role:      oapi.Role(invitation.Role),
		SentAt:    instant(invitation.SentAt),
		ExpiresAt: instant(invitation.ExpiresAt),
	}
}
