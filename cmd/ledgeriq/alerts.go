package main

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type alertsCommand struct {
	List  alertsList  `cmd:"" default:"withargs" help:"List the open alerts, newest first. This is the default."`
	Close alertsClose `cmd:"" help:"Close an alert that you have dealt with."`
}

type alertsList struct {
	listFlags
	All bool `help:"Include closed ones."`
}

type alertView struct {
	ID       int64                `json:"id"`
	At       time.Time            `json:"at"`
	Severity operations.Severity  `json:"severity"`
	Kind     operations.AlertKind `json:"kind"`
	OrgID    uuid.UUID            `json:"orgId,omitzero"`
	ClosedAt time.Time            `json:"closedAt,omitzero"`
	ClosedBy string               `json:"closedBy,omitzero"`
	Detail   string               `json:"detail"`
	Action   string               `json:"action"`
}

func (c alertsList) Run(ctx context.Context, cli *commands) error {
	return cli.asOperator(ctx, "", func(op console) error {
		records, err := itemsOf(op.Backlog.Alerts(ctx, op.who, ports.AlertFilter{IncludeClosed: c.All}, c.page()))
		if err != nil {
			return err
		}
		alerts := convertAll(records, func(a ports.AlertRecord) alertView {
			return alertView{
				ID:       a.ID,
				At:       a.At.UTC(),
				Severity: a.Kind.Severity(),
				Kind:     a.Kind,
				OrgID:    a.OrgID,
				ClosedAt: a.ClosedAt.UTC(),
				ClosedBy: a.ClosedBy,
				Detail:   a.Detail,
				Action:   a.Kind.Action(),
			}
		})
		if c.JSON || len(alerts) == 0 {
			return c.print(alerts)
		}
		// An alert's detail and action are too long for a table.
		for _, a := range alerts {
			fmt.Printf("%d  %s  %s  %s\n   %s\n   %s\n",
				a.ID, a.Severity, a.Kind, cellOf(a.At), cellOf(a.Detail), a.statusLine())
		}
		return nil
	})
}

func (a alertView) statusLine() string {
	if a.ClosedAt.IsZero() {
		return "→ " + a.Action
	}
	return fmt.Sprintf("Closed %s, by %s.", cellOf(a.ClosedAt), cellOf(cmp.Or(a.ClosedBy, "itself")))
}

type alertsClose struct {
	changeFlags
	ID int64 `arg:"" help:"As listed."`
}

func (c alertsClose) Run(ctx context.Context, cli *commands) error {
	return cli.asOperator(ctx, c.Reason, func(op console) error {
		reopens, err := op.Backlog.CloseAlert(ctx, op.who, c.ID)
		if err != nil {
			return err
		}
		if reopens {
			return c.printDone("Closed. It guards the promise, so it will be raised again if its cause is still there.")
		}
		return c.printDone("Closed.")
	})
}
