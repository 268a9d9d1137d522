package ports

import (
	"context"
	"errors"
	"time"

	"github.com/google/uuid"
)

// ErrNotFound is what a store returns for a row that does not exist, or that a conditional write did not match.
// A database that cannot be reached gives domain.ErrUnavailable instead.
var ErrNotFound = errors.New("not found")

// OrElse replaces ErrNotFound with what a missing row means to the caller.
func OrElse(err, missing error) error {
	if errors.Is(err, ErrNotFound) {
		return missing
	}
	return err
}

// Clock tells the time. Every expiry is checked against it, never against the database's clock.
type Clock func() time.Time

// Transactions runs work in a database transaction, which travels in the context that the work is given.
//
// A store that is called with that context takes part in the transaction. With any other context, each call is a
// transaction of its own, and the methods that need one (every Lock, jobs, and a tenant's data) fail.
//
// Locks are taken in this order: signup, organisation, user, session, checklist.
// A lock that is not free within seconds gives domain.ErrUnavailable.
type Transactions interface {
	// Transact commits if work returns nil, and rolls back otherwise. Inside another transaction, it joins that one.
	// To keep a write while refusing the request, have work return nil, and return the error afterwards.
	Transact(ctx context.Context, work func(context.Context) error) error
	// Snapshot is a read-only transaction for a long read, which sees the data of one moment throughout.
	Snapshot(ctx context.Context, work func(context.Context) error) error
	// TransactYielding is for work that locks whole tables. If a lock is not free at once, it rolls back and runs work
	// again later, so that requests never queue behind it or lose a deadlock to it.
	TransactYielding(ctx context.Context, work func(context.Context) error) error
	// ConfirmCurrent gives domain.ErrUnavailable on a standby, which may lack the latest commits. Call it before a
	// refusal that is final, and rests only on something not being there.
	ConfirmCurrent(ctx context.Context) error
	// ForOrg is for a request that locks one organisation or opens its books. Its transactions wait for that
	// organisation's share of the connections, so a stuck tenant holds up no other.
	// On Citus, opening the books may roll work back and run it again. Until then, it must use only the database.
	// One that fails because the organisation has been purged gives organization.ErrNoOrganization.
	ForOrg(orgID uuid.UUID) Transactions
}
