package main

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

type teamCommand struct {
	Add    teamAdd    `cmd:"" help:"Let someone who has an account open the console."`
	List   teamList   `cmd:"" help:"List the operators."`
	Remove teamRemove `cmd:"" help:"Shut an operator out of the console at once. Their account stays."`
}

type teamAdd struct{ userChange }

func (c teamAdd) Run(ctx context.Context, cli *commands) error {
	action := func(op console, key string) error { return op.Team.Add(ctx, op.who, key) }
	return c.apply(ctx, cli, action, "They can open the console at /operator, with a second factor or a passkey. "+
		"If they have neither, have them add one now: until then, their password is enough to add one.")
}

type teamList struct{ printer }

func (c teamList) Run(ctx context.Context, cli *commands) error {
	read := func(op console) ([]identity.User, error) { return op.Team.List(ctx, op.who) }
	return runList(ctx, cli, c.printer, read, viewUser)
}

type teamRemove struct{ userChange }

func (c teamRemove) Run(ctx context.Context, cli *commands) error {
	action := func(op console, key string) error { return op.Team.Remove(ctx, op.who, key) }
	return c.apply(ctx, cli, action, "They can no longer open the console.")
}
