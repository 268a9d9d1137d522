// Package invitation sends, withdraws and accepts invitations.
package invitation

import (
	"cmp"
	"context"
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

// Sender is what members do with invitations to their organisation.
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

// List returns the pending invitations, and the members who have accepted one, each with the latest first.
func (s *Sender) List(ctx context.Context, who organization.Principal) ([]Pending, organization.Members, error) {
	org, err := who.Require(organization.PermissionSeeInvitations)
	if err != nil {
		return nil, nil, err
	}
	invitations, err := s.Invitations.Of(ctx, org.ID)
	if err != nil {
		return nil, nil, err
	}
	pending := make([]Pending, len(invitations))
	for n, invitation := range invitations {
		pending[n] = Pending{invitation, invitation.Expired(s.Now())}
	}
	members, err := s.Members.Of(ctx, org.ID)
	slices.Reverse(members)
	return pending, slices.DeleteFunc(members, func(m organization.Member) bool { return m.InvitedAt.IsZero() }), err
}

// Invite mails a link to the address. It replaces any earlier invitation to it.
func (s *Sender) Invite(
	ctx context.Context, who organization.Principal, invitee organization.Invitee,
) (organization.Invitation, error) {
	wanted, invalid := invitee.Parse(s.Now())
	if _, refusal := who.Require(wanted.Permission()); refusal != nil || invalid != nil {
		return organization.Invitation{}, cmp.Or(refusal, invalid)
	}
	wanted.SenderID = who.User.ID
	return s.send(ctx, who, wanted)
}

// Resend mails a new link, which replaces the old.
func (s *Sender) Resend(
	ctx context.Context, who organization.Principal, id uuid.UUID,
) (organization.Invitation, error) {
	invitation, err := s.findAllowed(ctx, who, id)
	if err != nil {
		return organization.Invitation{}, err
	}
	if _, err := organization.ParseEnd(invitation.EndsAt, s.Now()); err != nil {
		return organization.Invitation{}, domain.Invalid(domain.FieldError{
			Field: "endsAt", Message: "This invitation's end date has passed. Invite the address again instead.",
		})
	}
	return s.send(ctx, who, invitation)
}

// findAllowed returns an invitation that the principal may resend or withdraw now.
func (s *Sender) findAllowed(
	ctx context.Context, who organization.Principal, id uuid.UUID,
) (organization.Invitation, error) {
	org, err := who.RequireAny(organization.PermissionInvite, organization.PermissionGovern)
	if err != nil {
		return organization.Invitation{}, err
	}
	invitation, err := s.find(ctx, org.ID, func(each organization.Invitation) bool { return each.ID == id })
	_, refusal := who.Require(invitation.Permission())
	return invitation, cmp.Or(refusal, err)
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
	limits := organization.MailLimits(who.OrgID, string(wanted.Email))
	if wanted.HandsOver() {
		limits = append(limits, organization.HandoverInvitationLimit(who.OrgID))
	}
	if err := s.Limiter.Charge(ctx, who, limits...); err != nil {
		return organization.Invitation{}, err
	}
	edit := func(ctx context.Context, who organization.Principal, org organization.Organization) error {
		if sent, err = s.mergeWithEarlier(ctx, who, wanted); err != nil {
			return err
		}
		if sent.HandsOver() {
			if err := s.Registry.WithdrawHandovers(ctx, who, org.ID, sent.ID); err != nil {
				return err
			}
		}
		var mail domain.Mail
		sent, mail = s.issue(who, org, sent)
		event := organization.RoleEvent{
			Action: organization.ActionInvitationSent, By: who, To: identity.User{Email: sent.Email}, Role: sent.Role,
			Until: mail.When,
		}
		if err := s.record(ctx, org.Summary, []organization.Invitation{sent}, event); err != nil {
			return err
		}
		return s.Mail.Add(ctx, mail)
	}
	err = s.Guard.Change(ctx, who, wanted.Permission(), edit)
	return sent, err
}

// issue gives the invitation a new link, and writes its mail.
func (s *Sender) issue(
	who organization.Principal, org organization.Organization, wanted organization.Invitation,
) (organization.Invitation, domain.Mail) {
	sent, token := wanted.Issue(s.Now())
	// A handover stays that of the president who will step down, whoever sends it again.
	if sent.OrgID = org.ID; !sent.HandsOver() {
		sent.SenderID = who.User.ID
	}
	return sent, who.Caused(domain.Mail{
		ID:           sent.MailID,
		Template:     domain.MailInvitation,
		To:           sent.Email,
		OrgID:        org.ID,
		OrgName:      org.Name,
		About:        sent.Role.Label(),
		Role:         sent.NextRole.Label(),
		When:         org.FormatEnd(sent.EndsAt),
		Link:         s.AppURL + "/accept-invitation?token=" + token,
		LinkLifetime: sent.ExpiresAt.Sub(sent.SentAt),
	})
}

// record stores invitations, with their history.
func (s *Sender) record(
	ctx context.Context, org organization.Summary, sent []organization.Invitation, events ...organization.RoleEvent,
) error {
	if err := s.Checklist.CompleteStep(ctx, org.ID, organization.StepInviteMember); err != nil {
		return err
	}
	if err := s.Invitations.Save(ctx, sent...); err != nil {
		return err
	}
	for _, event := range events {
		if err := s.Registry.RecordRole(ctx, org, event); err != nil {
			return err
		}
	}
	return nil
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
	_, isMember := members.WithEmail(wanted.Email)
	resending := wanted.ID != uuid.Nil
	switch {
	case err != nil && (resending || !errors.Is(err, organization.ErrInvitationNotFound)):
		return organization.Invitation{}, err
	case !who.Role().MayInvite(wanted.Role), !who.Role().Covers(earlier.Role):
		return organization.Invitation{}, organization.ErrRoleTooHigh
	case isMember:
		return organization.Invitation{}, organization.ErrAlreadyMember
	case resending && earlier.HandsOver() != wanted.HandsOver():
		// It was replaced meanwhile, by one that takes another permission.
		return organization.Invitation{}, organization.ErrInvitationNotFound
	case resending:
		return earlier, nil
	default:
		wanted.ID = cmp.Or(earlier.ID, uuid.New())
		return wanted, nil
	}
}

// Revoke withdraws an invitation.
func (s *Sender) Revoke(ctx context.Context, who organization.Principal, id uuid.UUID) error {
	allowed, err := s.findAllowed(ctx, who, id)
	if err != nil {
		return err
	}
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
	return s.Guard.Change(ctx, who, allowed.Permission(), edit)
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
