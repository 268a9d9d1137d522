package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

type userDelete struct {
	userChange
	Erase   bool   `help:"Also remove their name and address from all that we keep, and send them no mail."`
	Confirm string `placeholder:"EMAIL" help:"The address again, in place of typing that when asked."`
}

func (c userDelete) Run(ctx context.Context, cli *commands) error {
	if c.Erase {
		return cli.asOperator(ctx, c.Reason, func(op console) error { return c.erase(ctx, op) })
	}
	remove := func(op console, email string) error {
		if err := op.Users.CheckDeletable(ctx, op.who, email); err != nil {
			return err
		}
		const warning = "This deletes the account, and takes it out of every association."
		if err := confirm(c.Confirm, email, warning); err != nil {
			return err
		}
		return op.Users.Delete(ctx, op.who, email)
	}
	return c.apply(ctx, cli, remove, "Deleted.")
}

type erasedView struct {
	Done    bool        `json:"done"`
	Message string      `json:"message"`
	UserID  uuid.UUID   `json:"userId,omitzero"`
	Records int64       `json:"records"`
	OrgIDs  []uuid.UUID `json:"organizations"`
	Billed  []uuid.UUID `json:"billingEmailOf"`
}

const whatStays = `Erased. Records changed: %d. These stay:
- A first name alone, a nickname or a misspelling, in text that someone typed.
- The associations' own tables, where a unit or a sale may name them as an owner. They belonged to: %s.
- Stripe's customers, checkouts and invoices. Theirs was the billing email of: %s.
- Backups and the service's logs, until those expire. After a restore, erase them again%s.`

func (c userDelete) erase(ctx context.Context, op console) error {
	// Records can name someone who has no account.
	err := op.Users.CheckDeletable(ctx, op.who, c.Email)
	if err != nil && !errors.Is(err, operations.ErrUserNotFound) {
		return err
	}
	traces, err := op.Erasures.Preview(ctx, op.who, c.Email)
	if err != nil {
		return err
	}
	warning := "This deletes any account at that address, and removes these from every history and record: " +
		cellOf(strings.Join(slices.Concat(traces.Addresses, traces.Names), "; "))
	if err := confirm(c.Confirm, c.Email, warning); err != nil {
		return err
	}
	erased, err := op.Erasures.Erase(ctx, op.who, c.Email)
	if err != nil {
		return err
	}
	list := func(ids []uuid.UUID) string { return cmp.Or(strings.Join(uuid.UUIDs(ids).Strings(), ", "), "none") }
	var byID string
	if erased.UserID != uuid.Nil {
		byID = ", by the ID " + erased.UserID.String()
	}
	message := fmt.Sprintf(whatStays, erased.Records, list(erased.OrgIDs), list(erased.Billed), byID)
	if len(erased.PassedOn) > 0 {
		message += "\n- Earlier addresses that are still in use, and so may be someone else's: " +
			cellOf(strings.Join(erased.PassedOn, ", ")) + ". Erase any that is theirs."
	}
	if !c.JSON {
		return c.printDone("%s", message)
	}
	return c.print(erasedView{
		Done:    true,
		Message: message,
		UserID:  erased.UserID,
		Records: erased.Records,
		OrgIDs:  append([]uuid.UUID{}, erased.OrgIDs...),
		Billed:  append([]uuid.UUID{}, erased.Billed...),
	})
}
