package postgres

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type signingKeys struct{ q *shareddb.Queries }

func (s signingKeys) CreateFirst(ctx context.Context, key ports.SigningKey) error {
	return translate(s.q.CreateFirstSigningKey(ctx, key.ID, key.Sealed, key.SignsFrom))
}

func (s signingKeys) Add(ctx context.Context, key ports.SigningKey) error {
	return translate(s.q.AddSigningKey(ctx, key.ID, key.Sealed, key.SignsFrom))
}

func (s signingKeys) ReplaceAll(ctx context.Context, key ports.SigningKey) error {
	return translate(s.q.ReplaceSigningKeys(ctx, key.ID, key.Sealed, key.SignsFrom))
}

func (s signingKeys) List(ctx context.Context) ([]ports.SigningKey, error) {
	rows, err := s.q.ListSigningKeys(ctx)
	keys := make([]ports.SigningKey, len(rows))
	for i, row := range rows {
		keys[i] = ports.SigningKey{ID: row.ID, Sealed: row.SealedKey, SignsFrom: row.SignsFrom}
	}
	return keys, translate(err)
}
