package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres"
)

type distributeCommand struct {
	changeFlags
	Limit int `placeholder:"N" help:"Move only this many, the oldest first."`
}

type distributionView struct {
	Moved  int           `json:"moved"`
	Failed []failureView `json:"failed"`
}

func (c distributeCommand) Run(ctx context.Context, cli *commands) error {
	if c.Limit < 0 {
		return errors.New("--limit cannot be negative")
	}
	db, _, err := cli.database(ctx)
	if err != nil {
		return err
	}
	defer db.Close()
	if err := postgres.CheckMigrated(ctx, db.Pool); err != nil {
		return err
	}

	outcome, err := db.Placement.PlaceAll(ctx, cmp.Or(c.Limit, math.MaxInt), progressReporter())
	if outcome.Changed > 0 {
		subject := fmt.Sprintf("Tenants moved to workers: %d.", outcome.Changed)
		err = errors.Join(err, db.OperatorLog.Add(ctx, currentOperator(c.Reason), "distribute", subject))
		if err != nil {
			err = fmt.Errorf("stopped after %d tenants; run this again to go on: %w", outcome.Changed, err)
		}
	}
	if err != nil {
		return err
	}
	if len(outcome.Failures) == 0 && !c.JSON {
		return c.printDone("Tenants moved to workers: %d.", outcome.Changed)
	}
	return c.printFailures(distributionView{outcome.Changed, failureViews(outcome)}, outcome)
}
