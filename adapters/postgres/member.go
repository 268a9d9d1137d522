package postgres

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

type members struct{ q *shareddb.Queries }

func (m members) Of(ctx context.Context, orgID uuid.UUID) (domain.Members, error) {
	rows, err := m.q.ListMembers(ctx, orgID)
	return convertRows(rows, func(row shareddb.ListMembersRow) domain.Member {
		user := domain.User{ID: row.ID, Email: domain.Email(row.Email), FullName: domain.Name(row.FullName), EmailVerified: row.IsEmailVerified, HasMFA: row.HasMfa}
		return domain.Member{User: user, Role: domain.Role(row.Role), JoinedAt: row.CreatedAt}
	}), translate(err)
}

func (m members) Role(ctx context.Context, orgID, userID uuid.UUID) (domain.Role, error) {
	role, err := m.q.GetMemberRole(ctx, orgID, userID)
	return domain.Role(role), translate(err)
}

func (m members) Add(ctx context.Context, orgID, userID uuid.UUID, role domain.Role, now time.Time) error {
	return translate(m.q.AddMember(ctx, shareddb.AddMemberParams{OrganizationID: orgID, UserID: userID, Role: string(role), CreatedAt: now}))
}

func (m members) SetRole(ctx context.Context, orgID, userID uuid.UUID, role domain.Role) error {
	return translate(m.q.SetMemberRole(ctx, orgID, userID, string(role)))
}

func (m members) Remove(ctx context.Context, orgID, userID uuid.UUID) error {
	return translate(m.q.RemoveMember(ctx, orgID, userID))
}
