package operator

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// A sync with Stripe takes well under a second, and a killed one holds its turn for six.
const (
	busyPause    = 250 * time.Millisecond
	busyAttempts = 40
)

// Erasures removes a person who asks to be forgotten from everything but the associations' own tables.
type Erasures struct {
	DB           ports.Transactions
	Users        *Users
	Records      ports.Records
	JobRecords   ports.JobRecords
	CustomerJobs ports.CustomerJobs
	Now          ports.Clock
}

// Erased is what an erasure did.
type Erased struct {
	// UserID is uuid.Nil if the person had no account.
	UserID  uuid.UUID
	Records int64
	// OrgIDs is where they belonged, and Billed is where Stripe had their address as the billing email.
	OrgIDs, Billed []uuid.UUID
	// PassedOn is as in operations.Traces.
	PassedOn []string
}

// Preview returns what Erase would take for the person's, so that an operator can check it first.
func (e *Erasures) Preview(
	ctx context.Context, who organization.Principal, key string,
) (t operations.Traces, err error) {
	if err := requireOperator(who); err != nil {
		return t, err
	}
	err = e.DB.Snapshot(ctx, func(ctx context.Context) error {
		_, t, err = e.trace(ctx, key)
		return err
	})
	return t, err
}

// Erase does all of it or nothing, and sends the person no mail. It also takes the address of someone who has
// deleted their account, or who never had one.
func (e *Erasures) Erase(ctx context.Context, who organization.Principal, key string) (erased Erased, err error) {
	if err := who.RequireDeliberate(e.Now()); err != nil {
		return Erased{}, err
	}
	for range busyAttempts {
		err = e.DB.Transact(ctx, func(ctx context.Context) (err error) {
			erased, err = e.erase(ctx, who, key)
			return err
		})
		if !errors.Is(err, ports.ErrCustomerBusy) {
			return erased, err
		}
		time.Sleep(busyPause)
	}
	return Erased{}, domain.ErrUnavailable.Because(err)
}

func (e *Erasures) erase(ctx context.Context, who organization.Principal, key string) (Erased, error) {
	user, traces, err := e.trace(ctx, key)
	if err != nil {
		return Erased{}, err
	}
	if underWay, err := e.Records.LockPurchases(ctx, traces.Addresses); err != nil || underWay {
		return Erased{}, cmp.Or(err, error(operations.ErrPurchaseUnderWay))
	}
	// The account goes first, since that writes history and a log entry, which name the person too.
	if err := e.deleteAccount(ctx, who, user); err != nil {
		return Erased{}, err
	}
	erased := Erased{UserID: user.ID, OrgIDs: traces.OrgIDs, PassedOn: traces.PassedOn}
	if erased.Records, erased.Billed, err = e.Records.Erase(ctx, traces, e.Now()); err != nil {
		return Erased{}, err
	}
	jobs, err := e.JobRecords.Erase(ctx, traces)
	if err != nil {
		return Erased{}, err
	}
	// The one record that is always changed is this erasure's own log entry.
	if erased.Records += jobs - 1; erased.Records == 0 && user.ID == uuid.Nil {
		return Erased{}, operations.ErrUserNotFound.Saying("Nobody has that address, and no record names it.")
	}
	for _, orgID := range erased.Billed {
		// This gives Stripe the address of someone else who can pay, if there is anyone.
		if err := e.CustomerJobs.SyncCustomer(ctx, orgID); err != nil {
			return Erased{}, err
		}
	}
	return erased, nil
}

// trace returns a user with only an address if there is no account.
func (e *Erasures) trace(ctx context.Context, key string) (identity.User, operations.Traces, error) {
	var known operations.Traces
	user, err := e.Users.find(ctx, key)
	if address, malformed := domain.ParseEmail(key); errors.Is(err, operations.ErrUserNotFound) && malformed == nil {
		user.User = identity.User{Email: address}
	} else if err != nil {
		return user.User, known, err
	} else {
		memberships, err := e.Users.Memberships.Of(ctx, user.ID)
		if err != nil {
			return user.User, known, err
		}
		for _, membership := range memberships {
			known.OrgIDs = append(known.OrgIDs, membership.Org.ID)
		}
		known.UserIDs = []uuid.UUID{user.ID}
	}
	known.Addresses = []string{string(user.Email)}
	known.AddName(string(user.FullName))
	traces, err := e.Records.Trace(ctx, known)
	return user.User, traces, err
}

func (e *Erasures) deleteAccount(ctx context.Context, who organization.Principal, user identity.User) error {
	const command = "user delete --erase"
	if user.ID == uuid.Nil {
		return e.Users.Log.add(ctx, who, command, string(user.Email))
	}
	return e.Users.change(ctx, who, command, user.ID.String(), func(ctx context.Context, locked lockedUser) error {
		if locked.Email != user.Email || locked.FullName != user.FullName {
			return domain.ErrUnavailable.Saying("They have just changed their name or address. Run this again.")
		}
		if err := locked.depart(ctx, who); err != nil {
			return explainLastPresident(err)
		}
		return e.Users.Users.Delete(ctx, user.ID)
	})
}
