package postgres

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

type members struct{ q *shareddb.Queries }

func (m members) Of(ctx context.Context, orgID uuid.UUID) (organization.Members, error) {
	rows, err := m.q.ListMembers(ctx, orgID)
	return convertRows(rows, func(row shareddb.ListMembersRow) organization.Member {
		user := identity.User{
			ID:            row.ID,
			Email:         domain.Email(row.Email),
			FullName:      domain.Name(row.FullName),
			EmailVerified: row.IsEmailVerified,
			HasMFA:        row.HasMfa,
		}
		return organization.Member{User: user, Role: organization.Role(row.Role), JoinedAt: row.CreatedAt}
	}), translate(err)
}

func (m members) Role(ctx context.Context, orgID, userID uuid.UUID) (organization.Role, error) {
	role, err := m.q.GetMemberRole(ctx, orgID, userID)
	return organization.Role(role), translate(err)
}

func (m members) Add(ctx context.Context, orgID, userID uuid.UUID, role organization.Role, now time.Time) error {
	return translate(m.q.AddMember(ctx, shareddb.AddMemberParams{
		OrganizationID: orgID,
		UserID:         userID,
		Role:           string(role),
		CreatedAt:      now,
	}))
}

func (m members) SetRole(ctx context.Context, orgID, userID uuid.UUID, role organization.Role) error {
	return translate(m.q.SetMemberRole(ctx, orgID, userID, string(role)))
}

func (m members) Remove(ctx context.Context, orgID, userID uuid.UUID) error {
	return translate(m.q.RemoveMember(ctx, orgID, userID))
}

type memberships struct{ q *shareddb.Queries }

func (m memberships) Of(ctx context.Context, userID uuid.UUID) ([]organization.Membership, error) {
	rows, err := m.q.ListMemberships(ctx, userID)
	return convertRows(rows, func(row shareddb.ListMembershipsRow) organization.Membership {
		return organization.Membership{Org: toSummary(row.SharedOrganization), Role: organization.Role(row.Role)}
	}), translate(err)
}

func (m memberships) Hold(ctx context.Context, orgID, userID uuid.UUID) error {
	return translate(m.q.HoldMembership(ctx, orgID, userID))
}

func (m memberships) InvitedTo(ctx context.Context, email domain.Email, now time.Time) ([]organization.Summary, error) {
	rows, err := m.q.ListInvitingOrganizations(ctx, string(email), now)
	return convertRows(rows, toSummary), translate(err)
}
