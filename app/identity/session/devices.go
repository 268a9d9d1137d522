package session

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Devices lists and ends a user's sessions.
type Devices struct {
	DB       ports.Transactions
	Sessions ports.Sessions
	Devices  ports.Devices
	Now      ports.Clock
}

// List returns the user's live sessions.
func (d *Devices) List(ctx context.Context, who organization.Principal) ([]ports.Device, error) {
	return d.Devices.List(ctx, who.User.ID, d.Now())
}

// Revoke ends one of the user's sessions. It needs no recent sign-in, so that a thief can be signed out quickly.
func (d *Devices) Revoke(ctx context.Context, who organization.Principal, sessionID uuid.UUID) error {
	return ports.OrElse(d.Devices.Revoke(ctx, who.User.ID, sessionID, d.Now()), identity.ErrSessionNotFound)
}

// RevokeOthers ends all of the user's sessions but this one.
func (d *Devices) RevokeOthers(ctx context.Context, who organization.Principal) error {
	return d.Devices.RevokeOthers(ctx, who.User.ID, who.SessionID, d.Now())
}

// LogoutEverywhere ends all of the user's sessions, this one included.
func (d *Devices) LogoutEverywhere(ctx context.Context, who organization.Principal) error {
	return d.Devices.RevokeOthers(ctx, who.User.ID, uuid.Nil, d.Now())
}

// EndParent ends the person's own session, given theirs in an application. It gives ports.ErrNotFound if it had ended.
func (d *Devices) EndParent(ctx context.Context, delegated identity.Session) error {
	parent, err := d.Sessions.Get(ctx, delegated.Delegation.ParentID)
	if err != nil {
		return err
	}
	if !parent.Live(d.Now()) {
		return ports.ErrNotFound
	}
	return d.Devices.Revoke(ctx, parent.UserID, parent.ID, d.Now())
}

// Logout ends the session of each refresh token that has one.
func (d *Devices) Logout(ctx context.Context, refreshTokens []string) error {
	return d.DB.Transact(ctx, func(ctx context.Context) error {
		for _, token := range refreshTokens {
			session, _, err := d.Sessions.ByToken(ctx, identity.HashRefreshToken("", token))
			if err == nil {
				err = d.Devices.Revoke(ctx, session.UserID, session.ID, d.Now())
			}
			if ports.OrElse(err, nil) != nil {
				return err
			}
		}
		return nil
	})
}
