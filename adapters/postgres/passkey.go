package postgres

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

type passkeys struct{ q *shareddb.Queries }

func (p passkeys) Add(ctx context.Context, passkey domain.Passkey) error {
	return unlessDuplicate(p.q.AddPasskey(ctx, shareddb.AddPasskeyParams{
		ID:           passkey.ID,
		UserID:       passkey.UserID,
		CredentialID: passkey.CredentialID,
		Record:       passkey.Record,
		DeviceName:   string(passkey.Name),
		CreatedAt:    passkey.CreatedAt,
	}), domain.ErrPasskeyExists)
}

func (p passkeys) ByCredential(ctx context.Context, credentialID []byte) (domain.Passkey, error) {
	row, err := p.q.GetPasskeyByCredential(ctx, credentialID)
	return toPasskey(row), translate(err)
}

func (p passkeys) Of(ctx context.Context, userID uuid.UUID) ([]domain.Passkey, error) {
	rows, err := p.q.ListPasskeys(ctx, userID)
	return convertRows(rows, toPasskey), translate(err)
}

func (p passkeys) RecordUse(ctx context.Context, id uuid.UUID, record []byte, now time.Time) error {
	return translate(p.q.RecordPasskeyUse(ctx, record, now, id))
}

func (p passkeys) Rename(ctx context.Context, userID, id uuid.UUID, name domain.Name) (bool, error) {
	renamed, err := p.q.RenamePasskey(ctx, userID, id, string(name))
	return renamed == 1, translate(err)
}

func (p passkeys) Delete(ctx context.Context, removed ...domain.Passkey) error {
	return translate(p.q.DeletePasskeys(ctx, convertRows(removed, func(passkey domain.Passkey) uuid.UUID { return passkey.ID })))
}

func toPasskey(row shareddb.SharedUserPasskey) domain.Passkey {
	return domain.Passkey{
		ID:           row.ID,
		UserID:       row.UserID,
		CredentialID: row.CredentialID,
		Record:       row.Record,
		Name:         domain.Name(row.DeviceName),
		CreatedAt:    row.CreatedAt,
		LastUsedAt:   orZero(row.LastUsedAt),
	}
}
