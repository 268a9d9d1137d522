package postgres

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

type passkeys struct{ q *shareddb.Queries }

func (p passkeys) Add(ctx context.Context, passkey identity.Passkey) error {
	return translateDuplicate(p.q.AddPasskey(ctx, shareddb.AddPasskeyParams{
		ID:           passkey.ID,
		UserID:       passkey.UserID,
		CredentialID: passkey.CredentialID,
		Record:       passkey.Record,
		DeviceName:   string(passkey.Name),
		CreatedAt:    passkey.CreatedAt,
	}), identity.ErrPasskeyExists)
}

func (p passkeys) ByCredential(ctx context.Context, credentialID []byte) (identity.Passkey, error) {
	row, err := p.q.GetPasskeyByCredential(ctx, credentialID)
	return toPasskey(row), translate(err)
}

func (p passkeys) Of(ctx context.Context, userID uuid.UUID) ([]identity.Passkey, error) {
	rows, err := p.q.ListPasskeys(ctx, userID)
	return convertRows(rows, toPasskey), translate(err)
}

func (p passkeys) RecordUse(ctx context.Context, id uuid.UUID, record []byte, now time.Time) error {
	return translate(p.q.RecordPasskeyUse(ctx, record, now, id))
}

func (p passkeys) Rename(ctx context.Context, userID, id uuid.UUID, name domain.Name) error {
	return notFoundIfNone(p.q.RenamePasskey(ctx, userID, id, string(name)))
}

func (p passkeys) Delete(ctx context.Context, id uuid.UUID) error {
	return translate(p.q.DeletePasskey(ctx, id))
}

func toPasskey(row shareddb.SharedUserPasskey) identity.Passkey {
	return identity.Passkey{
		ID:           row.ID,
		UserID:       row.UserID,
		CredentialID: row.CredentialID,
		Record:       row.Record,
		Name:         domain.Name(row.DeviceName),
		CreatedAt:    row.CreatedAt,
		LastUsedAt:   orZero(row.LastUsedAt),
	}
}
