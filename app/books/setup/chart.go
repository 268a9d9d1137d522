package setup

import (
	"cmp"
	"context"
	"errors"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Chart keeps an organisation's chart of accounts.
type Chart struct {
	Books     *Opener
	Uploads   *Uploads
	Checklist ports.Checklist
	History   ports.History
}

// Page returns part of the chart.
func (c *Chart) Page(
	ctx context.Context, who organization.Principal, cursor string, size *int,
) (page domain.Page[books.Account], err error) {
	err = c.Books.read(ctx, who, func(ctx context.Context, stored ports.Books) error {
		request, err := domain.ParsePageRequest(cursor, size)
		if err == nil {
			page, err = stored.Accounts.Page(ctx, request)
		}
		return err
	})
	return page, err
}

// Add needs a change that gives a name and a type.
func (c *Chart) Add(
	ctx context.Context, who organization.Principal, change books.AccountChange,
) (account books.Account, err error) {
	err = c.Books.write(ctx, who, func(ctx context.Context, org organization.Organization, stored ports.Books) error {
		chart, err := stored.Accounts.All(ctx)
		if err := cmp.Or(err, chart.CheckRoom(1)); err != nil {
			return err
		}
		if account, err = chart.Apply(books.Account{ID: uuid.New()}, change); err != nil {
			return err
		}
		return c.insert(ctx, org.ID, stored, account)
	})
	return account, err
}

func (c *Chart) insert(ctx context.Context, orgID uuid.UUID, stored ports.Books, accounts ...books.Account) error {
	if err := stored.Accounts.Add(ctx, accounts...); err != nil {
		return err
	}
	return c.Checklist.CompleteStep(ctx, orgID, organization.StepFirstAccount)
}

// chartWith reads the whole chart, and refuses if it lacks the account.
func chartWith(ctx context.Context, stored ports.Books, id uuid.UUID) (books.Chart, error) {
	chart, err := stored.Accounts.All(ctx)
	if _, found := chart[id]; !found {
		return nil, cmp.Or(err, error(books.ErrAccountNotFound))
	}
	return chart, nil
}

// Update edits, archives or restores an account.
func (c *Chart) Update(
	ctx context.Context, who organization.Principal, id uuid.UUID, change books.AccountChange,
) (account books.Account, err error) {
	err = c.Books.write(ctx, who, func(ctx context.Context, _ organization.Organization, stored ports.Books) error {
		chart, err := chartWith(ctx, stored, id)
		if err != nil {
			return err
		}
		if account, err = chart.Apply(chart[id], change); err != nil {
			return err
		}
		return stored.Accounts.Update(ctx, account)
	})
	return account, err
}

// Remove deletes an account that nothing refers to.
func (c *Chart) Remove(ctx context.Context, who organization.Principal, id uuid.UUID) error {
	return c.Books.write(ctx, who, func(ctx context.Context, _ organization.Organization, stored ports.Books) error {
		if _, err := chartWith(ctx, stored, id); err != nil {
			return err
		}
		return stored.Accounts.Remove(ctx, id)
	})
}

// Import adds a file's accounts, all or none. With reserveItems, the person's choice of funds replaces ours.
func (c *Chart) Import(
	ctx context.Context, who organization.Principal, upload Upload, reserveItems *string,
) (*imports.Chart, error) {
	var chart *imports.Chart
	err := c.Uploads.read(ctx, who, upload, imports.ChartKind, func(source imports.Source) (err error) {
		chart, err = imports.ReadChart(source)
		return err
	})
	if err != nil {
		return nil, err
	}
	if reserveItems != nil {
		if err := chart.ChooseFunds(*reserveItems); err != nil {
			return nil, chart.Layout.Explain(err)
		}
	}
	return chart, chart.Layout.Explain(c.merge(ctx, who, chart, upload.DryRun, "Imported %s."))
}

// AddStarter imports the starter chart.
func (c *Chart) AddStarter(ctx context.Context, who organization.Principal) (*imports.Chart, error) {
	chart, err := imports.StarterChart()
	if err != nil {
		return nil, err
	}
	err = c.merge(ctx, who, chart, false, "Added %s from the starter chart.")
	if chart.Notes = nil; len(chart.Problems) > 0 && !errors.Is(err, books.ErrChartFull) {
		return nil, books.ErrChartConflict
	}
	return chart, err
}

func (c *Chart) merge(
	ctx context.Context, who organization.Principal, chart *imports.Chart, dryRun bool, summary string,
) error {
	return c.Books.write(ctx, who, func(ctx context.Context, org organization.Organization, stored ports.Books) error {
		existing, err := stored.Accounts.All(ctx)
		if err != nil {
			return err
		}
		fresh := chart.Merge(existing)
		if dryRun {
			return nil
		}
		if err := cmp.Or(existing.CheckRoom(len(fresh)), chart.Err()); err != nil {
			return err
		}
		if err := c.Uploads.remember(ctx, org.ID, imports.ChartKind, chart.Report); err != nil || len(fresh) == 0 {
			return err
		}
		if err := c.insert(ctx, org.ID, stored, fresh...); err != nil {
			return err
		}
		entry := who.Did(organization.ActionChartImported, summary, plural(len(fresh), "account"))
		return c.History.Record(ctx, org.ID, entry)
	})
}
