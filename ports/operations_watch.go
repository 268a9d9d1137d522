package ports

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

// Survey holds the queries of the watch, which periodically looks for payers who have no working tenant.
type Survey interface {
	// TryLock reports false if another replica is watching. Otherwise it keeps them out until the transaction ends.
	TryLock(ctx context.Context) (bool, error)
	WaitingPayers(ctx context.Context) (operations.WaitingPayers, error)
	// UnusualAddresses lists at least every user whose stored address domain.ParseEmail would change or refuse.
	UnusualAddresses(ctx context.Context) ([]identity.User, error)
}

// StripeAnswers reports Stripe's latest answers, in this process, to the requests that a wrong setting would make fail.
type StripeAnswers interface {
	// Drain returns the latest answer to each kind of request since the last call.
	Drain() []operations.StripeAnswer
	// Retry makes a harmless request of that kind, if there is one, so that Drain will have a new answer.
	Retry(ctx context.Context, request string)
}
