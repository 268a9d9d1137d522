package postgres

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

type secrets struct{ q *shareddb.Queries }

func (s secrets) All(ctx context.Context) ([]domain.SealedSecret, error) {
	rows, err := s.q.ListSealedSecrets(ctx)
	return convertRows(rows, func(row shareddb.ListSealedSecretsRow) domain.SealedSecret {
		return domain.SealedSecret{Kind: domain.SealedKind(row.Kind), ID: row.ID, Sealed: row.Sealed}
	}), translate(err)
}

func (s secrets) Replace(ctx context.Context, secret domain.SealedSecret, resealed []byte) error {
	switch secret.Kind {
	case domain.SealedAuthenticator:
		return translate(s.q.ResealAuthenticator(ctx, secret.Sealed, resealed, uuid.MustParse(secret.ID)))
	case domain.SealedSigningKey:
		return translate(s.q.ResealSigningKey(ctx, resealed, secret.Sealed, secret.ID))
	default:
		return translate(s.q.ResealMailedLink(ctx, resealed, secret.Sealed, uuid.MustParse(secret.ID)))
	}
}
