package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Users stores people.
type Users interface {
	// Ensure returns the person with this address, locked, and creates them if need be.
	Ensure(ctx context.Context, email domain.Email) (domain.User, error)
	Get(ctx context.Context, id uuid.UUID) (domain.User, error)
	// Lock returns the person, and makes other writers wait for this transaction.
	Lock(ctx context.Context, id uuid.UUID) (domain.User, error)
	// ByEmail also returns the password's hash, which is empty if they have none.
	ByEmail(ctx context.Context, email domain.Email) (user domain.User, passwordHash string, err error)
	// Establish marks the mailbox verified, and replaces the name and password.
	Establish(ctx context.Context, id uuid.UUID, name domain.Name, passwordHash string) (domain.User, error)
}

// Activations stores activation links, by the hash of their token.
type Activations interface {
	Create(ctx context.Context, activation domain.Activation) error
	Get(ctx context.Context, tokenHash []byte) (domain.Activation, error)
	// Spend uses up the link and the person's other links. Of any number of
	// concurrent calls at most one reports true; none does for an expired link.
	Spend(ctx context.Context, tokenHash []byte, now time.Time) (bool, error)
}

// Sessions stores sign-ins and their chains of refresh tokens.
type Sessions interface {
	// Create stores the session with its first refresh token.
	Create(ctx context.Context, session domain.Session, tokenHash []byte) error
	// Holder returns the person behind a live session, and their memberships, in one query.
	Holder(ctx context.Context, id uuid.UUID, now time.Time) (domain.User, []domain.Membership, error)
	// LockByToken finds the session of any token in its chain, and makes
	// other refreshes wait for this transaction. The session may have ended.
	LockByToken(ctx context.Context, tokenHash []byte) (domain.Session, domain.RefreshToken, error)
	// Rotate marks the session's newest token used, and adds its successor.
	Rotate(ctx context.Context, id uuid.UUID, successorHash []byte, now time.Time) error
	RememberOrg(ctx context.Context, id, orgID uuid.UUID) error
	Revoke(ctx context.Context, id uuid.UUID, now time.Time) error
	RevokeAll(ctx context.Context, userID uuid.UUID, now time.Time) error
}

// Passwords judges, hashes and checks passwords. Hashing is slow on purpose, so it
// belongs outside transactions; under too much load it gives domain.ErrUnavailable.
type Passwords interface {
	// Guessable reports whether the password is a common one, or little more than one of the given words.
	Guessable(password domain.Password, words ...string) bool
	Hash(ctx context.Context, password domain.Password) (string, error)
	// Matches takes as long for an empty hash, which matches nothing, as for a real one.
	Matches(ctx context.Context, password domain.Password, hash string) (bool, error)
}

// Counters counts attempts for rate limits, across all replicas.
type Counters interface {
	// Charge counts one attempt and returns zero, or refuses it and returns the time to wait.
	Charge(ctx context.Context, counter domain.Counter, now time.Time) (time.Duration, error)
	// Refund takes one attempt back from each counter.
	Refund(ctx context.Context, counters ...domain.Counter) error
}
