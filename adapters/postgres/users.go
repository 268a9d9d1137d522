package postgres

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

type users struct{ q *shareddb.Queries }

func (u users) Ensure(ctx context.Context, email domain.Email) (domain.User, error) {
	return toUser(u.q.EnsureUser(ctx, string(email)))
}

func (u users) Get(ctx context.Context, id uuid.UUID) (domain.User, error) {
	return toUser(u.q.GetUser(ctx, id))
}

func (u users) Lock(ctx context.Context, id uuid.UUID) (domain.User, error) {
	return toUser(u.q.LockUser(ctx, id))
}

func (u users) ByEmail(ctx context.Context, email domain.Email) (domain.User, string, error) {
	row, err := u.q.GetUserByEmail(ctx, string(email))
	user, err := toUser(row, err)
	return user, orZero(row.PasswordHash), err
}

func (u users) Establish(ctx context.Context, id uuid.UUID, name domain.Name, passwordHash string) (domain.User, error) {
	return toUser(u.q.EstablishUser(ctx, id, string(name), nullable(passwordHash)))
}

func toUser(row shareddb.SharedUser, err error) (domain.User, error) {
	return domain.User{
		ID:            row.ID,
		Email:         domain.Email(row.Email),
		FullName:      domain.Name(row.FullName),
		EmailVerified: row.IsEmailVerified,
	}, translate(err)
}
