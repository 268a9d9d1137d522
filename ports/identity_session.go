package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// Sessions stores sign-ins and their chains of refresh tokens.
type Sessions interface {
	// Create stores the session with its first refresh token. Unless it is an application's, it is just authenticated.
	Create(ctx context.Context, session identity.Session, tokenHash []byte) error
	// Inherit takes over from the live sessions of the same browser, whose cookie the new one replaces. Their sessions
	// in applications hang from it if they are the same user's, and otherwise end.
	Inherit(ctx context.Context, session identity.Session, now time.Time) error
	// Get finds a session, which may have ended.
	Get(ctx context.Context, id uuid.UUID) (identity.Session, error)
	// ByToken finds the session of any token in its chain. The session may have ended.
	ByToken(ctx context.Context, tokenHash []byte) (identity.Session, identity.RefreshToken, error)
	// Rotate marks the session's newest token used, and adds its successor. It keeps the session from going idle, and
	// its parent too, since someone who works only in an application is not idle. It reports false, and does nothing,
	// if the session may have changed since it was read.
	Rotate(
		ctx context.Context, session identity.Session, successorHash []byte, now, idleExpiresAt time.Time,
	) (bool, error)
	RememberOrg(ctx context.Context, id, orgID uuid.UUID) error
	// RecordReauth records that the session's holder has proved who they are again, with or without a factor.
	RecordReauth(ctx context.Context, id uuid.UUID, now time.Time, factorProved bool) error
}

// SessionHolders looks up the user who holds a session.
type SessionHolders interface {
	// Holder gives ErrNotFound unless the session is live, and its parent if it has one.
	// It sees every commit that was made before the call.
	Holder(ctx context.Context, sessionID uuid.UUID, now time.Time) (SessionHolder, error)
}

// SessionHolder is the person behind a session.
type SessionHolder struct {
	User            identity.User
	Memberships     []organization.Membership
	AuthenticatedAt time.Time
	FactorProved    bool
	Delegation      identity.Delegation
}

// Device is a session as its user sees it.
type Device struct {
	identity.Session
	// ApplicationName is empty for a session with us.
	ApplicationName string
}

// Devices lists and revokes one user's sessions.
type Devices interface {
	// List returns the live sessions, last used first.
	List(ctx context.Context, userID uuid.UUID, now time.Time) ([]Device, error)
	// SeenSince reports whether any of the user's stored sessions has been used since that time, or
	// was last used in the organisation.
	SeenSince(ctx context.Context, userID, orgID uuid.UUID, since time.Time) (bool, error)
	// Revoke gives ErrNotFound if the session is someone else's, or was revoked before.
	Revoke(ctx context.Context, userID, sessionID uuid.UUID, now time.Time) error
	// RevokeOnDevice ends the user's sessions that began in one browser.
	RevokeOnDevice(ctx context.Context, userID uuid.UUID, deviceHash []byte, now time.Time) error
	// RevokeOthers ends every session but keep, which may be uuid.Nil.
	RevokeOthers(ctx context.Context, userID, keep uuid.UUID, now time.Time) error
	// RevokeApplications ends the applications' sessions in an organisation: one user's, or with uuid.Nil everyone's.
	RevokeApplications(ctx context.Context, orgID, userID uuid.UUID, now time.Time) error
	// RequireReauth makes every session but keep authenticate again before its next sensitive change.
	RequireReauth(ctx context.Context, userID, keep uuid.UUID) error
}
