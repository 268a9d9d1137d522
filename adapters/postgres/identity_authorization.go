package postgres

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type authorizationCodes struct{ q *shareddb.Queries }

func (a authorizationCodes) Create(ctx context.Context, hash []byte, code identity.AuthorizationCode) error {
	session := code.Session
	return translateCode(a.q.CreateAuthorizationCode(ctx, shareddb.CreateAuthorizationCodeParams{
		CodeHash:        hash,
		ApplicationID:   string(session.Delegation.Application),
		ParentID:        session.Delegation.ParentID,
		UserID:          session.UserID,
		SessionID:       session.ID,
		OrganizationID:  session.LastOrgID,
		Scope:           string(session.Delegation.Scope),
		RedirectUri:     code.RedirectURI,
		CodeChallenge:   code.CodeChallenge,
		Nonce:           code.Nonce,
		Device:          session.Device,
		Address:         session.Address,
		AuthenticatedAt: session.Delegation.ParentAuthenticatedAt,
		ExpiresAt:       code.ExpiresAt,
	}), foreignKeyViolation, ports.ErrNotFound)
}

func (authorizationCodes) Use(
	ctx context.Context, app identity.ApplicationID, hash []byte,
) (identity.AuthorizationCode, error) {
	row, err := inTx.UseAuthorizationCode(ctx, hash, string(app))
	return identity.AuthorizationCode{
		Session: identity.Session{
			ID:        row.SessionID,
			UserID:    row.UserID,
			LastOrgID: row.OrganizationID,
			Device:    row.Device,
			Address:   row.Address,
			Delegation: identity.Delegation{
				Application:           app,
				Scope:                 identity.Scope(row.Scope),
				ParentID:              row.ParentID,
				ParentAuthenticatedAt: row.AuthenticatedAt,
			},
		},
		RedirectURI:   row.RedirectUri,
		CodeChallenge: row.CodeChallenge,
		Nonce:         row.Nonce,
		ExpiresAt:     row.ExpiresAt,
		Replayed:      row.Uses > 1,
	}, translate(err)
}
