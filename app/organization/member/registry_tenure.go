package member

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// SetTenure stores a member's end date and right to act for the treasurer, and tells them of each that has changed.
func (r *Registry) SetTenure(
	ctx context.Context, by organization.Principal, org organization.Organization, member organization.Member,
	tenure organization.Tenure,
) error {
	before := member.Tenure
	member.Tenure = tenure
	if err := r.Members.Save(ctx, org.ID, member); err != nil {
		return err
	}
	if tenure.ActsForTreasurer != before.ActsForTreasurer {
		if err := r.notePayers(ctx, org.Summary, member.Role); err != nil {
			return err
		}
		if err := r.recordActing(ctx, by, org.Summary, member); err != nil {
			return err
		}
	}
	if tenure.EndsAt.Equal(before.EndsAt) {
		return nil
	}
	if err := r.History.Record(ctx, org.ID, organization.EndChanged(by, org, member)); err != nil {
		return err
	}
	if tenure.EndsAt.IsZero() {
		return r.mailChange(ctx, by, org.Summary, member, "Your access no longer has an end date.")
	}
	if err := r.mailEnding(ctx, by, org, member); err != nil {
		return err
	}
	return r.Remind(ctx, org)
}

func (r *Registry) recordActing(
	ctx context.Context, by organization.Principal, org organization.Summary, manager organization.Member,
) error {
	if err := r.History.Record(ctx, org.ID, organization.ActingChanged(by, manager)); err != nil {
		return err
	}
	if !manager.ActsForTreasurer {
		return r.mailChange(ctx, by, org, manager, "You no longer act for the treasurer.")
	}
	// It gives as much as a trusted role does.
	err := r.mailPresidents(ctx, org, by.Caused(domain.Mail{
		Template: domain.MailTrustedRole,
		About:    fmt.Sprintf("Let %s act for the treasurer.", by.NameWithAddress(manager.User)),
		Role:     "acting treasurer",
	}))
	if err != nil {
		return err
	}
	return r.mailChange(ctx, by, org, manager,
		"You may now act for the treasurer, which lets you pay the subscription and download the records.")
}

// mailChange sends each sentence once a day at most, so that changing back and forth cannot flood a mailbox.
func (r *Registry) mailChange(
	ctx context.Context, by organization.Principal, org organization.Summary, member organization.Member, what string,
) error {
	return r.mailAbout(ctx, org, "/members", by.CausedFor(member.Role, domain.Mail{
		Template: domain.MailMembershipChanged,
		To:       member.Email,
		About:    what,
		DedupKey: fmt.Sprint(domain.MailMembershipChanged, org.ID, what, r.today()),
	}))
}

// mailEnding sends each date once a day at most. So a date that is set at short notice is not mailed twice.
func (r *Registry) mailEnding(
	ctx context.Context, by organization.Principal, org organization.Organization, member organization.Member,
) error {
	return r.mailAbout(ctx, org.Summary, "/dashboard", by.CausedFor(member.Role, domain.Mail{
		Template: domain.MailMembershipEnding,
		To:       member.Email,
		About:    member.Role.Label(),
		When:     org.FormatTime(member.EndsAt),
		DedupKey: fmt.Sprint(domain.MailMembershipEnding, org.ID, member.EndsAt.Unix(), r.today()),
	}))
}

func (r *Registry) today() string { return r.Now().UTC().Format(time.DateOnly) }

// Remind tells each member whose end is near, once, and tells the presidents of all of them together.
func (r *Registry) Remind(ctx context.Context, org organization.Organization) error {
	ending, err := r.Lapses.ClaimReminders(ctx, org.ID, r.Now().Add(organization.LapseNotice))
	if err != nil || len(ending) == 0 {
		return err
	}
	slices.SortFunc(ending, func(a, b organization.Member) int { return a.EndsAt.Compare(b.EndsAt) })
	lines := make([]string, len(ending))
	for i, member := range ending {
		if err := r.mailEnding(ctx, organization.System, org, member); err != nil {
			return err
		}
		lines[i] = fmt.Sprintf("%s on %s",
			organization.System.NameWithAddress(member.User), org.FormatTime(member.EndsAt))
	}
	mail := domain.Mail{Template: domain.MailMembersEnding, About: domain.ListInWords(lines)}
	return r.mailPresidents(ctx, org.Summary, mail)
}

// RemoveLapsed removes members who have reached their end date. Their access has stopped already, so this only writes
// the history and frees their place. It leaves any invitation to them, which can only be one to come back.
func (r *Registry) RemoveLapsed(ctx context.Context, org organization.Summary, lapsed organization.Members) error {
	err := r.Withdraw(ctx, organization.System, org.ID, func(i organization.Invitation) bool {
		return slices.ContainsFunc(lapsed, func(member organization.Member) bool { return member.ID == i.SenderID })
	})
	if err != nil {
		return err
	}
	for _, member := range lapsed {
		if err := r.remove(ctx, org, member, organization.Lapsed(member)); err != nil {
			return err
		}
	}
	return nil
}

// removeIfLapsed is for a user whose place cannot wait for the scheduled removal.
func (r *Registry) removeIfLapsed(ctx context.Context, org organization.Summary, userID uuid.UUID) error {
	lapsed, err := r.Lapses.Find(ctx, org.ID, userID)
	if err != nil || len(lapsed) == 0 {
		return err
	}
	return r.RemoveLapsed(ctx, org, lapsed)
}

// keepPresident is told of the roles that a member has just left or taken. If that leaves every president with an end
// date, it lifts one, so that the last president never lapses.
func (r *Registry) keepPresident(ctx context.Context, org organization.Summary, changed ...organization.Role) error {
	if !slices.Contains(changed, organization.RolePresident) {
		return nil
	}
	members, err := r.Members.Of(ctx, org.ID)
	last, found := members.LastPresident()
	if err != nil || !found {
		return err
	}
	last.EndsAt = time.Time{}
	if err := r.Members.Save(ctx, org.ID, last); err != nil {
		return err
	}
	if err := r.History.Record(ctx, org.ID, organization.EndLifted(last)); err != nil {
		return err
	}
	return r.mailChange(ctx, organization.System, org, last,
		"Your access no longer has an end date, since the association would otherwise be left without a president.")
}
