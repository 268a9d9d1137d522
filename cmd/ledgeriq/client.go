package main

import (
	"context"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/app/operations/operator"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

type clientCommand struct {
	Add    clientAdd    `cmd:"" help:"Register an application, and print its secret this once."`
	List   clientList   `cmd:"" help:"List the applications."`
	Rotate clientRotate `cmd:"" help:"Replace an application's secret at once. People stay signed in to it."`
	Remove clientRemove `cmd:"" help:"Remove an application, and end all its sessions and tokens."`
}

type clientAdd struct {
	changeFlags
	Name         string   `arg:"" help:"What people see in their list of devices."`
	RedirectURIs []string `name:"redirect-uri" sep:"none" placeholder:"URL" help:"Where it receives a sign-in. Repeatable."`
	SignOutURIs  []string `name:"post-logout-redirect-uri" sep:"none" placeholder:"URL" help:"Where else people may be sent after signing out. Repeatable."`
	Service      bool     `help:"Let it read every association, and the feed of events."`
}

type credentialsView struct {
	ID     identity.ApplicationID `json:"clientId"`
	Secret string                 `json:"clientSecret"`
}

func (p printer) printCredentials(credentials operator.Credentials, err error) error {
	if err != nil {
		return err
	}
	return p.print(credentialsView(credentials))
}

func (c clientAdd) Run(ctx context.Context, cli *commands) error {
	return cli.asOperator(ctx, c.Reason, func(op console) error {
		return c.printCredentials(op.Applications.Add(ctx, op.who, identity.ApplicationRequest{
			Name:         c.Name,
			RedirectURIs: c.RedirectURIs,
			SignOutURIs:  c.SignOutURIs,
			Service:      c.Service,
		}))
	})
}

type clientList struct{ printer }

type clientView struct {
	ID              identity.ApplicationID `json:"clientId"`
	Name            domain.Name            `json:"name"`
	Service         bool                   `json:"service"`
	RedirectURIs    []string               `json:"redirectUris"`
	SignOutURIs     []string               `json:"postLogoutRedirectUris" table:"-"`
	SecretCreatedAt time.Time              `json:"secretCreatedAt"`
}

func (c clientList) Run(ctx context.Context, cli *commands) error {
	read := func(op console) ([]identity.Application, error) { return op.Applications.List(ctx, op.who) }
	return runList(ctx, cli, c.printer, read, func(app identity.Application) clientView {
		return clientView{app.ID, app.Name, app.Service, app.RedirectURIs, app.SignOutURIs, app.SecretCreatedAt.UTC()}
	})
}

type oneClient struct {
	changeFlags
	Client string `arg:"" help:"Its ID or name."`
}

type clientRotate struct{ oneClient }

func (c clientRotate) Run(ctx context.Context, cli *commands) error {
	return cli.asOperator(ctx, c.Reason, func(op console) error {
		return c.printCredentials(op.Applications.Rotate(ctx, op.who, c.Client))
	})
}

type clientRemove struct{ oneClient }

func (c clientRemove) Run(ctx context.Context, cli *commands) error {
	return cli.asOperator(ctx, c.Reason, func(op console) error {
		if err := op.Applications.Remove(ctx, op.who, c.Client); err != nil {
			return err
		}
		return c.printDone("The client is removed, and its sessions have ended.")
	})
}
