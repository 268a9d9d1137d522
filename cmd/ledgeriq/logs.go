package main

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/operator"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type logCommand struct{ listing }

type logView struct {
	At       time.Time `json:"at"`
	Operator string    `json:"operator"`
	Command  string    `json:"command"`
	Subject  string    `json:"subject"`
	Reason   string    `json:"reason"`
}

func (c logCommand) Run(ctx context.Context, cli *commands) error {
	read := func(op *operator.Service) ([]domain.OperatorEntry, error) { return op.Log(ctx, c.Limit) }
	return list(ctx, cli, c.printer, read, func(e domain.OperatorEntry) logView {
		return logView{e.At.UTC(), e.Operator, e.Command, e.Subject, e.Reason}
	})
}

type alertsCommand struct{ listing }

type alertView struct {
	At     time.Time `json:"at"`
	Kind   string    `json:"kind"`
	OrgID  uuid.UUID `json:"orgId,omitzero"`
	Detail string    `json:"detail"`
}

func (c alertsCommand) Run(ctx context.Context, cli *commands) error {
	read := func(op *operator.Service) ([]ports.AlertRecord, error) { return op.Alerts(ctx, c.Limit) }
	return list(ctx, cli, c.printer, read, func(a ports.AlertRecord) alertView { return alertView{a.At.UTC(), a.Kind, a.OrgID, a.Detail} })
}
