package postgres

import (
	"cmp"
	"context"
	"slices"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type applications struct {
	q    *shareddb.Queries
	byID *batcher[string, shareddb.SharedApplication]
}

func newApplications(q *shareddb.Queries) applications {
	return applications{q: q, byID: newBatcher(q.GetApplications)}
}

func (a applications) Add(ctx context.Context, app identity.Application) (bool, error) {
	err := a.q.CreateApplication(ctx, shareddb.CreateApplicationParams{
		ID:           string(app.ID),
		Name:         string(app.Name),
		SecretHash:   app.SecretHash,
		RedirectUris: convertTexts[string](app.RedirectURIs),
		SignOutUris:  convertTexts[string](app.SignOutURIs),
		Service:      app.Service,
		CreatedAt:    app.CreatedAt,
	})
	return err == nil, translateDuplicate(err, nil)
}

func (a applications) Get(ctx context.Context, id identity.ApplicationID) (identity.Application, error) {
	rows, err := a.byID.do(ctx, sanitizeText(string(id)))
	for _, row := range rows {
		if row.ID == string(id) {
			return toApplication(row), nil
		}
	}
	return identity.Application{}, cmp.Or(err, ports.ErrNotFound)
}

func (a applications) List(ctx context.Context) ([]identity.Application, error) {
	rows, err := a.q.ListApplications(ctx)
	return convertRows(rows, toApplication), translate(err)
}

func toApplication(row shareddb.SharedApplication) identity.Application {
	return identity.Application{
		ID:              identity.ApplicationID(row.ID),
		Name:            domain.Name(row.Name),
		SecretHash:      row.SecretHash,
		RedirectURIs:    row.RedirectUris,
		SignOutURIs:     row.SignOutUris,
		Service:         row.Service,
		CreatedAt:       row.CreatedAt,
		SecretCreatedAt: row.SecretCreatedAt,
	}
}

func (applications) SaveSecret(ctx context.Context, app identity.Application) error {
	id := string(app.ID)
	if err := notFoundIfNone(inTx.SetApplicationSecret(ctx, id, app.SecretHash, app.SecretCreatedAt)); err != nil {
		return err
	}
	return translate(inTx.DeleteServiceTokensOf(ctx, id))
}

func (a applications) Remove(ctx context.Context, id identity.ApplicationID) error {
	return notFoundIfNone(a.q.DeleteApplication(ctx, string(id)))
}

type serviceTokens struct {
	q         *shareddb.Queries
	creations *batcher[boughtToken, uuid.UUID]
}

type boughtToken struct {
	identity.ServiceToken
	secretHash []byte
}

func newServiceTokens(q *shareddb.Queries) serviceTokens {
	return serviceTokens{q: q, creations: newBatcher(func(ctx context.Context, all []boughtToken) ([]uuid.UUID, error) {
		var params shareddb.CreateServiceTokensParams
		for _, token := range all {
			params.Ids = append(params.Ids, token.ID)
			params.ApplicationIds = append(params.ApplicationIds, string(token.Application))
			params.SecretHashes = append(params.SecretHashes, token.secretHash)
			params.Expiries = append(params.Expiries, token.ExpiresAt)
		}
		return q.CreateServiceTokens(ctx, params)
	})}
}

func (s serviceTokens) Create(ctx context.Context, token identity.ServiceToken, secretHash []byte) error {
	for range 2 {
		created, err := s.creations.do(ctx, boughtToken{token, secretHash})
		if err != nil || slices.Contains(created, token.ID) {
			return err
		}
		// The batch passes over a locked application, whose secret may turn out to be unchanged.
		if err := s.q.AwaitApplication(ctx, string(token.Application)); err != nil {
			return translate(err)
		}
	}
	return ports.ErrNotFound
}

func (s serviceTokens) Get(ctx context.Context, id uuid.UUID) (identity.ServiceToken, error) {
	row, err := s.q.GetServiceToken(ctx, id)
	return identity.ServiceToken{
		ID:          row.ID,
		Application: identity.ApplicationID(row.ApplicationID),
		ExpiresAt:   row.ExpiresAt,
	}, translate(err)
}

func (s serviceTokens) Delete(ctx context.Context, id uuid.UUID) error {
	return translate(s.q.DeleteServiceToken(ctx, id))
}
