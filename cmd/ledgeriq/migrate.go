package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/google/uuid"
	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/hoa-ledgeriq/ledgeriq/app/operations/fleet"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

type migrateCommand struct {
	changeFlags
	Parallel int `default:"4" help:"How many tenants to migrate at once."`
}

type migrationView struct {
	Migrated int           `json:"migrated"`
	Failed   []failureView `json:"failed"`
	Edited   []string      `json:"edited,omitempty" table:"-"`
}

type failureView struct {
	ID         uuid.UUID               `json:"id"`
	Name       domain.Name             `json:"name"`
	SchemaName organization.SchemaName `json:"schemaName"`
	Error      string                  `json:"error"`
}

func (c migrateCommand) Run(ctx context.Context, cli *commands) error {
	if c.Parallel < 1 || c.Parallel > 64 {
		return errors.New("--parallel must be from 1 to 64")
	}
	db, config, err := cli.database(ctx)
	if err != nil {
		return err
	}
	defer db.Close()
	if err := db.Migrate(ctx); err != nil {
		return err
	}
	rewritten, err := db.Fleet.Republish(ctx, config.HasMigrationsDir)
	if err != nil {
		return err
	}
	for _, name := range rewritten {
		fmt.Fprintf(os.Stderr, "%s has changed. Tenants that have had it already will not get the change.\n", name)
	}

	outcome, err := db.Fleet.Upgrade(ctx, c.Parallel, progressReporter())
	if outcome.Changed > 0 || len(rewritten) > 0 {
		subject := fmt.Sprintf("Tenants migrated: %d.", outcome.Changed)
		if len(rewritten) > 0 {
			subject += " Files edited: " + strings.Join(rewritten, ", ")
		}
		err = errors.Join(err, db.OperatorLog.Add(ctx, currentOperator(c.Reason), "migrate", subject))
	}
	if err != nil {
		return fmt.Errorf("stopped after %d tenants; run this again to go on: %w", outcome.Changed, err)
	}
	return c.report(outcome, rewritten)
}

func (c migrateCommand) report(outcome fleet.Outcome, edited []string) error {
	if len(outcome.Failures) == 0 && !c.JSON {
		return c.printDone("Every tenant is current. Migrated now: %d.", outcome.Changed)
	}
	return c.printFailures(migrationView{outcome.Changed, failureViews(outcome), edited}, outcome)
}

func failureViews(outcome fleet.Outcome) []failureView {
	return convertAll(outcome.Failures, func(f fleet.Failure) failureView {
		return failureView{f.Org.ID, f.Org.Name, f.Org.Schema, f.Err.Error()}
	})
}

// printFailures prints a view of the outcome, and fails if any tenant did.
func (c changeFlags) printFailures(view any, outcome fleet.Outcome) error {
	err := c.print(view)
	if err == nil && len(outcome.Failures) > 0 {
		err = fmt.Errorf("tenants left as they were: %d; mend the cause, and run this again", len(outcome.Failures))
	}
	return err
}

// progressReporter draws a bar on a terminal. Otherwise it prints a line for every 10%.
func progressReporter() func(done, total int) {
	if !term.IsTerminal(int(os.Stderr.Fd())) {
		return func(done, total int) {
			if done*10/total > (done-1)*10/total {
				fmt.Fprintf(os.Stderr, "%d of %d tenants\n", done, total)
			}
		}
	}
	var bar *progressbar.ProgressBar
	return func(done, total int) {
		if bar == nil || bar.GetMax() != total {
			bar = progressbar.Default(int64(total), "tenants")
		}
		_ = bar.Set(done)
	}
}
