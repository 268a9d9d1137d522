package member

import (
	"context"
	"fmt"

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
	// The president of an archived organisation needs the list to choose a successor.
	org, err := who.RequireAny(organization.PermissionView, organization.PermissionGovern)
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

// Change edits a member's role and tenure.
func (m *Manager) Change(
	ctx context.Context, who organization.Principal, userID uuid.UUID, change organization.MemberChange,
) (changed organization.Member, err error) {
	// Otherwise any member could use up another's limit.
	if _, err := who.Require(organization.PermissionManageMembers); err != nil {
		return changed, err
	}
	if change.EndsAt != nil && !change.EndsAt.IsZero() {
		if err := m.Limiter.Charge(ctx, who, organization.EndDateLimit(who.OrgID, userID)); err != nil {
			return changed, err
		}
	}
	if organization.Role(change.Role).Trusted() || change.EndsAt != nil || change.ActsForTreasurer != nil {
		if err := m.Limiter.Charge(ctx, who, organization.TrustedRoleLimits...); err != nil {
			return changed, err
		}
	}
	edit := func(ctx context.Context, who organization.Principal, org organization.Organization) error {
		members, member, err := findMember(ctx, m.Members, org.ID, userID)
		if err != nil {
			return err
		}
		if changed, err = members.Apply(who, member, change, m.Now()); err != nil {
			return err
		}
		if changed.Role != member.Role {
			if err := m.changeRole(ctx, who, org.Summary, member, changed.Role); err != nil {
				return err
			}
		}
		return m.Registry.SetTenure(ctx, who, org, member.WithRole(changed.Role), changed.Tenure)
	}
	err = m.Guard.Change(ctx, who, organization.PermissionManageMembers, edit)
	return changed, err
}

func (m *Manager) changeRole(
	ctx context.Context, by organization.Principal, org organization.Summary, member organization.Member,
	role organization.Role,
) error {
	if member.ID != by.User.ID {
		if err := m.mailNewRole(ctx, by, org, member.WithRole(role)); err != nil {
			return err
		}
	}
	return m.Registry.SetRole(ctx, by, org, member, role)
}

// mailNewRole writes once a day for each role, so that changing back and forth cannot flood a mailbox.
func (m *Manager) mailNewRole(
	ctx context.Context, by organization.Principal, org organization.Summary, member organization.Member,
) error {
	return m.Registry.mailAbout(ctx, org, "/members", by.CausedFor(member.Role, domain.Mail{
		Template: domain.MailRoleChanged,
		To:       member.Email,
		About:    member.Role.Label(),
		DedupKey: fmt.Sprint(domain.MailRoleChanged, org.ID, member.Role, m.Registry.today()),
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
		if err := members.CheckRemoval(who.Role(), member); err != nil {
			return err
		}
		mail := domain.Mail{Template: domain.MailRemoved, To: member.Email, OrgID: org.ID, OrgName: org.Name}
		if err := m.Mail.Add(ctx, who.CausedFor(member.Role, mail)); err != nil {
			return err
		}
		return m.Registry.Remove(ctx, who, org.Summary, member)
	}
	return m.Guard.Change(ctx, who, organization.PermissionRemoveMembers, edit)
}
