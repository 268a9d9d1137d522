// Package invitation sends, withdraws and accepts invitations.
package invitation

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"slices"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/organization/member"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/tenant"
	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Sender is the inviting side.
type Sender struct {
	Guard       *tenant.Guard
	Registry    *member.Registry
	Checklist   ports.Checklist
	Invitations ports.Invitations
	Members     ports.Members
	Mail        *outbox.Queue
	Limiter     *throttle.Limiter
	AppURL      string
	Now         ports.Clock
}

// Pending is an invitation that has not been accepted.
type Pending struct {
	organization.Invitation
	Lapsed bool
}

// List returns the pending invitations.
func (s *Sender) List(ctx context.Context, who organization.Principal) ([]Pending, error) {
	org, err := who.Require(organization.PermissionSeeInvitations)
	if err != nil {
		return nil, err
	}
	invitations, err := s.Invitations.Of(ctx, org.ID)
	pending := make([]Pending, len(invitations))
	for n, invitation := range invitations {
		pending[n] = Pending{invitation, invitation.Expired(s.Now())}
	}
	return pending, err
}

// Invite mails a link to the address. It replaces any earlier invitation to it.
func (s *Sender) Invite(
	ctx context.Context, who organization.Principal, rawEmail, rawRole string,
) (organization.Invitation, error) {
	if _, err := who.Require(organization.PermissionInvite); err != nil {
		return organization.Invitation{}, err
	}
	var form domain.Validation
	wanted := organization.Invitation{
		Email: domain.Parse(&form, "email", rawEmail, domain.ParseEmail),
		Role:  domain.Parse(&form, "role", rawRole, organization.ParseRole),
	}
	if err := form.Err(); err != nil {
		return organization.Invitation{}, err
	}
	return s.send(ctx, who, wanted)
}

// Resend mails a new link, which replaces the old.
func (s *Sender) Resend(
	ctx context.Context, who organization.Principal, id uuid.UUID,
) (organization.Invitation, error) {
	org, err := who.Require(organization.PermissionInvite)
	if err != nil {
		return organization.Invitation{}, err
	}
	invitation, err := s.find(ctx, org.ID, func(each organization.Invitation) bool { return each.ID == id })
	if err != nil {
		return organization.Invitation{}, err
	}
	return s.send(ctx, who, invitation)
}

// send treats an invitation with no ID as a new one.
func (s *Sender) send(
	ctx context.Context, who organization.Principal, wanted organization.Invitation,
) (sent organization.Invitation, err error) {
	// An invitation to the presidency gives away as much as a handover does.
	if wanted.Role == organization.RolePresident && who.Role() == organization.RolePresident {
		if err := who.RequireRecentSignIn(s.Now()); err != nil {
			return organization.Invitation{}, err
		}
	}
	if err := s.Limiter.Charge(ctx, who, organization.MailLimits(who.OrgID, string(wanted.Email))...); err != nil {
		return organization.Invitation{}, err
	}
	edit := func(ctx context.Context, who organization.Principal, org organization.Organization) error {
		if sent, err = s.mergeWithEarlier(ctx, who, wanted); err != nil {
			return err
		}
		now, token := s.Now(), rand.Text()
		sent.OrgID, sent.SenderID, sent.TokenHash = org.ID, who.User.ID, domain.HashToken(token)
		sent.SentAt, sent.ExpiresAt = now, now.Add(organization.InvitationLifetime)
		if err := s.Checklist.CompleteStep(ctx, org.ID, organization.StepInviteMember); err != nil {
			return err
		}
		if err := s.Invitations.Save(ctx, sent); err != nil {
			return err
		}
		event := organization.RoleEvent{
			Action: organization.ActionInvitationSent, By: who, To: identity.User{Email: sent.Email}, Role: sent.Role,
		}
		if err := s.Registry.RecordRole(ctx, org.Summary, event); err != nil {
			return err
		}
		return s.Mail.Add(ctx, who.Caused(domain.Mail{
			Template:     domain.MailInvitation,
			To:           sent.Email,
			OrgName:      org.Name,
			About:        sent.Role.Label(),
			Link:         s.AppURL + "/accept-invitation?token=" + token,
			LinkLifetime: organization.InvitationLifetime,
		}))
	}
	err = s.Guard.Change(ctx, who, organization.PermissionInvite, edit)
	return sent, err
}

// mergeWithEarlier checks that the invitation may be sent, and gives it the ID of any earlier one to the same address.
func (s *Sender) mergeWithEarlier(
	ctx context.Context, who organization.Principal, wanted organization.Invitation,
) (organization.Invitation, error) {
	members, err := s.Members.Of(ctx, who.OrgID)
	if err != nil {
		return organization.Invitation{}, err
	}
	earlier, err := s.find(ctx, who.OrgID, func(each organization.Invitation) bool {
		return each.Email == wanted.Email
	})
	resending := wanted.ID != uuid.Nil
	switch {
	case err != nil && (resending || !errors.Is(err, organization.ErrInvitationNotFound)):
		return organization.Invitation{}, err
	case !who.Role().MayInvite(wanted.Role), !who.Role().Covers(earlier.Role):
		return organization.Invitation{}, organization.ErrRoleTooHigh
	case slices.ContainsFunc(members, func(each organization.Member) bool { return each.Email == wanted.Email }):
		return organization.Invitation{}, organization.ErrAlreadyMember
	case resending:
		return earlier, nil
	default:
		wanted.ID = cmp.Or(earlier.ID, uuid.New())
		return wanted, nil
	}
}

// Revoke withdraws an invitation.
func (s *Sender) Revoke(ctx context.Context, who organization.Principal, id uuid.UUID) error {
	named := func(each organization.Invitation) bool { return each.ID == id }
	edit := func(ctx context.Context, who organization.Principal, org organization.Organization) error {
		invitation, err := s.find(ctx, org.ID, named)
		if err != nil {
			return err
		}
		if !who.Role().Covers(invitation.Role) {
			return organization.ErrRoleTooHigh
		}
		return s.Registry.Withdraw(ctx, who, org.ID, named)
	}
	return s.Guard.Change(ctx, who, organization.PermissionInvite, edit)
}

func (s *Sender) find(
	ctx context.Context, orgID uuid.UUID, match func(organization.Invitation) bool,
) (organization.Invitation, error) {
	invitations, err := s.Invitations.Of(ctx, orgID)
	if i := slices.IndexFunc(invitations, match); i >= 0 {
		return invitations[i], nil
	}
	return organization.Invitation{}, cmp.Or(err, error(organization.ErrInvitationNotFound))
}
