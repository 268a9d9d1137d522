package main

import (
	"context"
	"errors"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// retryFlags holds the flags that choose what to try again.
type retryFlags struct {
	changeFlags
	All bool `help:"Everything that has failed."`
}

// runRetry runs a retry command: it calls retryOne for each ID named or, with --all, for each that failedIDs returns.
func runRetry[ID any](
	ctx context.Context, cli *commands, flags retryFlags, named []ID,
	failedIDs func(console) ([]ID, error), retryOne func(console, ID) error,
) error {
	if flags.All == (len(named) > 0) {
		return errors.New("name what to retry by its ID, or pass --all")
	}
	return cli.asOperator(ctx, flags.Reason, func(op console) (err error) {
		if flags.All {
			if named, err = failedIDs(op); err != nil {
				return err
			}
		}
		for _, id := range named {
			err = errors.Join(err, retryOne(op, id))
		}
		if err != nil {
			return err
		}
		return flags.printDone("Due now: %d.", len(named))
	})
}

var mostAtOnce = domain.PageRequest{Size: 10_000}
