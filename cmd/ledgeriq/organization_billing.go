package main

import (
	"context"

	"github.com/google/uuid"
)

type orgExtendTrial struct {
	changeFlags
	orgArg
	Until endOfDay `required:"" placeholder:"DATE" help:"The trial's last day."`
}

func (c orgExtendTrial) Run(ctx context.Context, cli *commands) error {
	return c.changeAndShow(ctx, cli, c.changeFlags, func(op console, id uuid.UUID) error {
		return op.Billing.ExtendTrial(ctx, op.who, id, c.Until.end)
	})
}

type orgMarkPaid struct {
	changeFlags
	orgArg
	Invoice string `arg:"" help:"The invoice's number, or its ID at Stripe."`
}

func (c orgMarkPaid) Run(ctx context.Context, cli *commands) error {
	return c.changeAndShow(ctx, cli, c.changeFlags, func(op console, id uuid.UUID) error {
		return op.Billing.MarkPaid(ctx, op.who, id, c.Invoice)
	})
}

type orgSync orgSuspend

func (c orgSync) Run(ctx context.Context, cli *commands) error {
	return c.changeAndShow(ctx, cli, c.changeFlags, func(op console, id uuid.UUID) error {
		return op.Billing.Sync(ctx, op.who, id)
	})
}
