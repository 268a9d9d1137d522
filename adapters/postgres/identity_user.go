package postgres

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

type users struct{ q *shareddb.Queries }

func (u users) Create(
	ctx context.Context, email domain.Email, name domain.Name, passwordHash string,
) (identity.UserRecord, error) {
	row, err := u.q.CreateUser(ctx, string(email), string(name), nullable(passwordHash))
	return toUserRecord(row, translateDuplicate(err, identity.ErrEmailTaken))
}

func (users) Ensure(ctx context.Context, email domain.Email) (identity.UserRecord, error) {
	return toUserRecord(inTx.EnsureUser(ctx, string(email)))
}

func (u users) Find(ctx context.Context, ref identity.UserRef) (identity.UserRecord, error) {
	if ref.Email != "" {
		return toUserRecord(u.q.GetUserByEmail(ctx, string(ref.Email)))
	}
	return toUserRecord(u.q.GetUser(ctx, ref.ID))
}

func (users) Lock(ctx context.Context, ref identity.UserRef) (identity.UserRecord, error) {
	if ref.Email != "" {
		return toUserRecord(inTx.LockUserByEmail(ctx, string(ref.Email)))
	}
	return toUserRecord(inTx.LockUser(ctx, ref.ID))
}

func (u users) Save(ctx context.Context, user identity.UserRecord) error {
	return translateDuplicate(u.q.SaveUser(ctx, shareddb.SaveUserParams{
		ID:                user.ID,
		Email:             string(user.Email),
		IsEmailVerified:   user.EmailVerified,
		FullName:          string(user.FullName),
		PasswordHash:      nullable(user.PasswordHash),
		TotpSecret:        user.Authenticator.Secret,
		TotpPendingSecret: user.Authenticator.Pending,
		TotpVerifiedAt:    nullable(user.Authenticator.EnabledAt),
	}), identity.ErrEmailTaken)
}

func (u users) Delete(ctx context.Context, id uuid.UUID) error {
	return translate(u.q.DeleteUser(ctx, id))
}

func toUserRecord(row shareddb.SharedUser, err error) (identity.UserRecord, error) {
	return identity.UserRecord{
		User:         toUser(row),
		PasswordHash: orZero(row.PasswordHash),
		Authenticator: identity.Authenticator{
			Secret:    row.TotpSecret,
			EnabledAt: orZero(row.TotpVerifiedAt),
			Pending:   row.TotpPendingSecret,
		},
		PasskeyHandle: row.PasskeyHandle,
	}, translate(err)
}

func toUser(row shareddb.SharedUser) identity.User {
	return identity.User{
		ID:            row.ID,
		Email:         domain.Email(row.Email),
		FullName:      domain.Name(row.FullName),
		EmailVerified: row.IsEmailVerified,
		HasMFA:        row.TotpSecret != nil,
		Operator:      row.OperatorSince != nil,
	}
}
