package member

import (
	"context"
	"fmt"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/organization/tenant"
	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Manager lists members, changes their roles and removes them.
type Manager struct {
	Guard      *tenant.Guard
	Registry   *Registry
	Departures *Departures
	Members    ports.Members
	Mail       *outbox.Queue
	Limiter    *throttle.Limiter
	Now        ports.Clock
}

// List returns the members as the principal may see them, and whether they may see who has a second factor.
func (m *Manager) List(
	ctx context.Context, who organization.Principal,
) (members organization.Members, showMFA bool, err error) {
	org, err := who.Require(organization.PermissionView)
	if err != nil {
		return nil, false, err
	}
	members, err = m.Members.Of(ctx, org.ID)
	for i := range members {
		members[i].Email = who.VisibleEmail(members[i].Email)
	}
	return members, who.Role().Holds(organization.PermissionSecure), err
}

// findMember returns everyone in the organisation, and the one named.
func findMember(
	ctx context.Context, store ports.Members, orgID, userID uuid.UUID,
) (organization.Members, organization.Member, error) {
	members, err := store.Of(ctx, orgID)
	if err != nil {
		return nil, organization.Member{}, err
	}
	member, err := members.Find(userID)
	return members, member, err
}

// ChangeRole gives a member another role.
func (m *Manager) ChangeRole(
	ctx context.Context, who organization.Principal, userID uuid.UUID, rawRole string,
) (changed organization.Member, err error) {
	if organization.Role(rawRole).Trusted() {
		if err := m.Limiter.Charge(ctx, who, organization.TrustedRoleLimits...); err != nil {
			return changed, err
		}
	}
	edit := func(ctx context.Context, who organization.Principal, org organization.Organization) error {
		members, member, err := findMember(ctx, m.Members, org.ID, userID)
		if err != nil {
			return err
		}
		changed = member
		if changed.Role, err = domain.ParseField("role", rawRole, organization.ParseRole); err != nil {
			return err
		}
		if err := members.CheckRoleChange(who.Role(), member, changed.Role); err != nil || changed.Role == member.Role {
			return err
		}
		if userID != who.User.ID {
			if err := m.mailNewRole(ctx, who, org.Summary, changed); err != nil {
				return err
			}
		}
		return m.Registry.SetRole(ctx, who, org.Summary, member, changed.Role)
	}
	err = m.Guard.Change(ctx, who, organization.PermissionManageMembers, edit)
	return changed, err
}

// mailNewRole writes once a day for each role, so that changing back and forth cannot flood a mailbox.
func (m *Manager) mailNewRole(
	ctx context.Context, by organization.Principal, org organization.Summary, member organization.Member,
) error {
	return m.Registry.mailAbout(ctx, org, "/members", by.CausedFor(member.Role, domain.Mail{
		Template: domain.MailRoleChanged,
		To:       member.Email,
		About:    member.Role.Label(),
		DedupKey: fmt.Sprint(domain.MailRoleChanged, org.ID, member.Role, m.Now().UTC().Format(time.DateOnly)),
	}))
}

// Remove takes a member out, who may be the principal.
func (m *Manager) Remove(ctx context.Context, who organization.Principal, userID uuid.UUID) error {
	if userID == who.User.ID {
		return m.Departures.leaveCurrent(ctx, who)
	}
	edit := func(ctx context.Context, who organization.Principal, org organization.Organization) error {
		members, member, err := findMember(ctx, m.Members, org.ID, userID)
		if err != nil {
			return err
		}
		if !who.Role().Covers(member.Role) {
			return organization.ErrRoleTooHigh
		}
		if err := members.CheckStepDown(member); err != nil {
			return err
		}
		mail := domain.Mail{Template: domain.MailRemoved, To: member.Email, OrgName: org.Name}
		if err := m.Mail.Add(ctx, who.CausedFor(member.Role, mail)); err != nil {
			return err
		}
		return m.Registry.Remove(ctx, who, org.ID, member)
	}
	return m.Guard.Change(ctx, who, organization.PermissionManageMembers, edit)
}
