package main

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

type signupCommand struct {
	List     signupList     `cmd:"" help:"List purchases that are paid, or being paid, and have no tenant yet."`
	SetEmail signupSetEmail `cmd:"" help:"Give an address to a payer who has no usable one."`
}

type signupList struct{ printer }

type signupView struct {
	ID           uuid.UUID       `json:"id"`
	CreatedAt    time.Time       `json:"createdAt"`
	Name         domain.Name     `json:"name"`
	Email        domain.Email    `json:"email"`
	Payment      billing.Payment `json:"payment"`
	Subscription string          `json:"stripeSubscription"`
}

func (c signupList) Run(ctx context.Context, cli *commands) error {
	read := func(op console) ([]billing.Signup, error) {
		return itemsOf(op.Backlog.Purchases(ctx, op.who, mostAtOnce))
	}
	return runList(ctx, cli, c.printer, read, func(s billing.Signup) signupView {
		return signupView{s.ID, s.CreatedAt.UTC(), s.BusinessName, s.Buyer(), s.Payment, s.SubscriptionID}
	})
}

type signupSetEmail struct {
	changeFlags
	ID    uuid.UUID `arg:"" help:"The ID that 'signup list' shows."`
	Email string    `arg:"" help:"The buyer's address."`
}

func (c signupSetEmail) Run(ctx context.Context, cli *commands) error {
	return cli.asOperator(ctx, c.Reason, func(op console) error {
		if err := op.Backlog.SetBuyerEmail(ctx, op.who, c.ID, c.Email); err != nil {
			return err
		}
		return c.printDone("The purchase goes on, and its mail will follow.")
	})
}
