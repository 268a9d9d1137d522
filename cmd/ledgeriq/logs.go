package main

import (
	"context"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type logCommand struct{ listFlags }

type logView struct {
	At       time.Time `json:"at"`
	Operator string    `json:"operator"`
	Command  string    `json:"command"`
	Subject  string    `json:"subject"`
	Reason   string    `json:"reason"`
}

func (c logCommand) Run(ctx context.Context, cli *commands) error {
	read := func(op console) ([]operations.OperatorEntry, error) {
		return itemsOf(op.Log.Page(ctx, op.who, ports.LogFilter{}, c.page()))
	}
	return runList(ctx, cli, c.printer, read, func(e operations.OperatorEntry) logView {
		return logView{e.At.UTC(), e.Operator, e.Command, e.Subject, e.Reason}
	})
}
