package main

import (
	"context"
	"errors"
	"os"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

type orgCommand struct {
	List    orgList    `cmd:"" help:"List organisations."`
	Show    orgShow    `cmd:"" help:"Show an organisation and its members."`
	Create  orgCreate  `cmd:"" help:"Create an organisation without Stripe, and mail its president."`
	Suspend orgSuspend `cmd:"" help:"Shut every member out. Billing goes on."`
	Restore orgRestore `cmd:"" help:"Lift a suspension."`
	Grant   orgGrant   `cmd:"" help:"Give full access until a date, whatever billing says."`
	Appoint orgAppoint `cmd:"" help:"Make someone president, a member or not."`
	Export  orgExport  `cmd:"" help:"Write a zip of everything in an organisation."`
	Purge   orgPurge   `cmd:"" help:"Delete an archived organisation and its books, for good."`

	ExtendTrial orgExtendTrial `cmd:"" help:"Move the end of a free trial to a later day."`
	Sync        orgSync        `cmd:"" help:"Fetch its subscription and its invoices from Stripe now."`
	MarkPaid    orgMarkPaid    `cmd:"" help:"Record a check, or another payment made outside Stripe."`
}

type orgArg struct {
	Org string `arg:"" help:"Its ID, its whole name, its schema, or its Stripe customer or subscription."`
}

func (a orgArg) withOrg(
	ctx context.Context, cli *commands, reason string, work func(console, organization.Summary) error,
) error {
	return cli.asOperator(ctx, reason, func(op console) error {
		org, err := op.Search.Organization(ctx, op.who, a.Org)
		if err != nil {
			return err
		}
		return work(op, org.Summary)
	})
}

// changeAndShow makes a change, then shows the organisation as that has left it.
func (a orgArg) changeAndShow(
	ctx context.Context, cli *commands, flags changeFlags, work func(console, uuid.UUID) error,
) error {
	return a.withOrg(ctx, cli, flags.Reason, func(op console, org organization.Summary) error {
		if err := work(op, org.ID); err != nil {
			return err
		}
		return showOrg(ctx, op, flags.printer, org.ID.String())
	})
}

type orgList struct {
	printer
	Search string `arg:"" optional:"" help:"Part of a name or an ID."`
	Status string `enum:",provisioning,active,past_due,read_only,archived,suspended" default:"" help:"Only those with this status."`
	Limit  *int   `help:"The most to list, oldest first. By default, all."`
}

// Validate is called by kong.
func (c orgList) Validate() error {
	if c.Limit != nil && *c.Limit < 1 {
		return errors.New("--limit must be 1 or more")
	}
	return nil
}

func (c orgList) Run(ctx context.Context, cli *commands) error {
	return cli.asOperator(ctx, "", func(op console) error {
		found, err := op.Search.Organizations(ctx, op.who, c.Search, organization.Status(c.Status))
		if err != nil {
			return err
		}
		if c.Limit != nil {
			found = found[:min(len(found), *c.Limit)]
		}
		return c.print(convertAll(found, viewOrg))
	})
}

type orgShow struct {
	printer
	orgArg
}

func (c orgShow) Run(ctx context.Context, cli *commands) error {
	return cli.asOperator(ctx, "", func(op console) error { return showOrg(ctx, op, c.printer, c.Org) })
}

type orgCreate struct {
	changeFlags
	Name  string   `required:"" help:"The association's name."`
	Email string   `required:"" help:"Its president's address."`
	Plan  string   `enum:"${plans}" default:"starter" help:"Its plan: ${enum}."`
	Until endOfDay `required:"" placeholder:"DATE" help:"Its last free day. It is then archived, and can subscribe."`
}

func (c orgCreate) Run(ctx context.Context, cli *commands) error {
	return cli.asOperator(ctx, c.Reason, func(op console) error {
		id, err := op.Organizations.Create(ctx, op.who, c.Name, c.Email, billing.PlanID(c.Plan), c.Until.end)
		if err != nil {
			return err
		}
		return showOrg(ctx, op, c.printer, id.String())
	})
}

type orgSuspend struct {
	changeFlags
	orgArg
}

func (c orgSuspend) Run(ctx context.Context, cli *commands) error {
	return c.changeAndShow(ctx, cli, c.changeFlags, func(op console, id uuid.UUID) error {
		return op.Organizations.Suspend(ctx, op.who, id)
	})
}

type orgRestore orgSuspend

func (c orgRestore) Run(ctx context.Context, cli *commands) error {
	return c.changeAndShow(ctx, cli, c.changeFlags, func(op console, id uuid.UUID) error {
		return op.Organizations.Restore(ctx, op.who, id)
	})
}

type orgGrant struct {
	changeFlags
	orgArg
	Until  endOfDay `xor:"end" placeholder:"DATE" help:"The last day of access."`
	Revoke bool     `xor:"end" help:"Instead of --until, take an earlier grant back."`
	Plan   string   `enum:",${plans}" default:"" help:"Another plan, if it has no subscription."`
}

// Validate stands in for `required`, with which the usage line would ask for both flags.
func (c orgGrant) Validate() error {
	if c.Until.end.IsZero() && !c.Revoke {
		return errors.New("give --until=DATE, or --revoke")
	}
	return nil
}

func (c orgGrant) Run(ctx context.Context, cli *commands) error {
	return c.changeAndShow(ctx, cli, c.changeFlags, func(op console, id uuid.UUID) error {
		return op.Organizations.Grant(ctx, op.who, id, c.Until.end, billing.PlanID(c.Plan))
	})
}

type orgAppoint struct {
	changeFlags
	orgArg
	Email string `arg:"" help:"The new president's address."`
}

func (c orgAppoint) Run(ctx context.Context, cli *commands) error {
	return c.changeAndShow(ctx, cli, c.changeFlags, func(op console, id uuid.UUID) error {
		return op.Organizations.Appoint(ctx, op.who, id, c.Email)
	})
}

type orgExport struct {
	changeFlags
	orgArg
	File string `arg:"" type:"path" help:"The zip to write. It must not exist."`
}

func (c orgExport) Run(ctx context.Context, cli *commands) error {
	return c.withOrg(ctx, cli, c.Reason, func(op console, org organization.Summary) error {
		file, err := os.OpenFile(c.File, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
		if err != nil {
			return err
		}
		if err := errors.Join(op.Organizations.Export(ctx, op.who, org, file), file.Close()); err != nil {
			return errors.Join(err, os.Remove(c.File))
		}
		return c.printDone("Wrote %s.", c.File)
	})
}

type orgPurge struct {
	changeFlags
	orgArg
	Confirm string `placeholder:"NAME" help:"Its name, in place of typing that when asked."`
}

func (c orgPurge) Run(ctx context.Context, cli *commands) error {
	return c.withOrg(ctx, cli, c.Reason, func(op console, org organization.Summary) error {
		if err := op.Organizations.CheckPurge(org); err != nil {
			return err
		}
		const warning = "This deletes the organisation's books and history. Only a backup can bring them back."
		if err := confirm(c.Confirm, string(org.Name), warning); err != nil {
			return err
		}
		if err := op.Organizations.Purge(ctx, op.who, org.ID); err != nil {
			return err
		}
		return c.printDone("Purged %s.", org.ID)
	})
}
