// Package member decides who belongs to an organisation, and in which role.
package member

import (
	"context"
	"slices"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Registry makes each change of membership, with its history, its mail and its effect on open offers.
// Its methods check no permission, and need the organisation locked. It implements ports.InvitationWithdrawals.
type Registry struct {
	Members     ports.Members
	Lapses      ports.Lapses
	Invitations ports.Invitations
	Handovers   ports.Handovers
	Devices     ports.Devices
	History     ports.History
	Jobs        ports.CustomerJobs
	Mail        *outbox.Queue
	AppURL      string
	Now         ports.Clock
}

// Add makes a locked user a member.
func (r *Registry) Add(
	ctx context.Context, by organization.Principal, org organization.Summary, member organization.Member,
) error {
	if err := r.removeIfLapsed(ctx, org, member.ID); err != nil {
		return err
	}
	member.JoinedAt = r.Now()
	if err := r.Members.Add(ctx, org.ID, member); err != nil {
		return err
	}
	if err := r.notePayers(ctx, org, member.Role); err != nil {
		return err
	}
	event := organization.RoleEvent{Action: organization.ActionMemberJoined, By: by, To: member.User, Role: member.Role}
	if err := r.RecordRole(ctx, org, event); err != nil {
		return err
	}
	return r.WithdrawTo(ctx, by, org.ID, member.Email)
}

// SetRole also withdraws the handover and the invitations that the member could no longer offer.
func (r *Registry) SetRole(
	ctx context.Context, by organization.Principal, org organization.Summary, member organization.Member,
	role organization.Role,
) error {
	offer, err := r.Handovers.Open(ctx, org.ID, r.Now())
	if ports.OrElse(err, nil) != nil {
		return err
	}
	if offer.From == member.ID || offer.To == member.ID && role == organization.RolePresident {
		if err := r.Handovers.Delete(ctx, org.ID); err != nil {
			return err
		}
	}
	if err := r.Members.Save(ctx, org.ID, member.WithRole(role)); err != nil {
		return err
	}
	if err := r.notePayers(ctx, org, member.Role, role); err != nil {
		return err
	}
	event := organization.RoleEvent{
		Action: organization.ActionMemberRoleChanged, By: by, To: member.User, Role: role, Former: member.Role,
	}
	if offer.To == member.ID && by.User.ID == member.ID && role == organization.RolePresident {
		event.HandedBy = offer.From
	}
	if err := r.RecordRole(ctx, org, event); err != nil {
		return err
	}
	if err := r.keepPresident(ctx, org, member.Role, role); err != nil {
		return err
	}
	return r.Withdraw(ctx, by, org.ID, func(i organization.Invitation) bool {
		return i.SenderID == member.ID && !role.MayInvite(i.Role)
	})
}

// Remove takes a member out, with the invitations from and to them, and their sessions in applications there.
// The caller has checked that a president remains.
func (r *Registry) Remove(
	ctx context.Context, by organization.Principal, org organization.Summary, member organization.Member,
) error {
	entry := by.Did(organization.ActionMemberRemoved,
		"Removed %s, who was %s.", by.NameOf(member.User), member.Role.Label())
	if by.User.ID == member.ID {
		entry = by.Did(organization.ActionMemberRemoved, "Left the association, having been %s.", member.Role.Label())
	}
	theirs := func(i organization.Invitation) bool { return i.SenderID == member.ID || i.Email == member.Email }
	if err := r.Withdraw(ctx, by, org.ID, theirs); err != nil {
		return err
	}
	return r.remove(ctx, org, member, entry.About(member.ID))
}

func (r *Registry) remove(
	ctx context.Context, org organization.Summary, member organization.Member, entry organization.AuditEntry,
) error {
	if err := r.Members.Remove(ctx, org.ID, member.ID); err != nil {
		return err
	}
	if err := r.notePayers(ctx, org, member.Role); err != nil {
		return err
	}
	if err := r.Devices.RevokeApplications(ctx, org.ID, member.ID, r.Now()); err != nil {
		return err
	}
	if err := r.History.Record(ctx, org.ID, entry); err != nil {
		return err
	}
	return r.keepPresident(ctx, org, member.Role)
}

// notePayers is told of the roles that a member has just left or taken, since the billing email follows who can pay.
func (r *Registry) notePayers(ctx context.Context, org organization.Summary, changed ...organization.Role) error {
	if !slices.ContainsFunc(changed, organization.Role.MayPay) {
		return nil
	}
	return r.Jobs.CheckCustomer(ctx, org.ID)
}

// StepDown gives an outgoing president their next role, once the principal has become president.
func (r *Registry) StepDown(
	ctx context.Context, successor organization.Principal, org organization.Summary, outgoingID uuid.UUID,
	next organization.Role,
) error {
	outgoing, err := r.Members.Get(ctx, org.ID, outgoingID)
	if err != nil {
		return ports.OrElse(err, organization.ErrHandoverNotFound)
	}
	if err := r.transferInvitations(ctx, org.ID, outgoingID, successor.User.ID); err != nil {
		return err
	}
	if next != organization.RolePresident {
		if err := r.SetRole(ctx, successor, org, outgoing, next); err != nil {
			return err
		}
	}
	mail := domain.Mail{Template: domain.MailHandedOver, To: outgoing.Email, About: string(successor.User.Email)}
	return r.mailAbout(ctx, org, "/members", successor.Caused(mail))
}

// RecordRole writes the history's entry for a role that is offered or given, and mails it to the presidents if the
// role is a trusted one. A president is told even of their own act, in case a thief did it with their token.
func (r *Registry) RecordRole(ctx context.Context, org organization.Summary, event organization.RoleEvent) error {
	entry := event.Entry()
	if err := r.History.Record(ctx, org.ID, entry); err != nil || !event.Role.Trusted() {
		return err
	}
	// Whoever handed over gets a mail of their own.
	return r.mailPresidents(ctx, org, domain.Mail{
		Template: domain.MailTrustedRole,
		About:    event.SummaryWithAddress(),
		From:     entry.By.Name,
		FromName: entry.By.FullName,
		Role:     event.Role.Label(),
	}, entry.UserID, event.HandedBy)
}

// mailPresidents writes to each president but those named.
func (r *Registry) mailPresidents(
	ctx context.Context, org organization.Summary, mail domain.Mail, except ...uuid.UUID,
) error {
	members, err := r.Members.Of(ctx, org.ID)
	if err != nil {
		return err
	}
	for _, president := range members.Holding(organization.PermissionGovern) {
		// An unverified address may be a stranger's.
		if mail.To = president.Email; slices.Contains(except, president.ID) || !president.EmailVerified {
			continue
		}
		if err := r.mailAbout(ctx, org, "/members", mail); err != nil {
			return err
		}
	}
	return nil
}

// mailAbout sends a mail that names the organisation, and links to one of its pages.
func (r *Registry) mailAbout(ctx context.Context, org organization.Summary, page string, mail domain.Mail) error {
	mail.OrgID, mail.OrgName, mail.Link = org.ID, org.Name, domain.OrgLink(r.AppURL, page, org.ID)
	return r.Mail.Add(ctx, mail)
}
