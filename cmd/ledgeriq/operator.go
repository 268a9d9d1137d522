package main

import (
	"cmp"
	"context"
	"os"
	"os/user"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/service"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// withService attaches to the running service's database, runs work, and disconnects.
func (c *commands) withService(ctx context.Context, work func(*service.Service) error) error {
	config, err := c.settings()
	if err != nil {
		return err
	}
	svc, err := service.Attach(ctx, config)
	if err != nil {
		return err
	}
	defer svc.Close()
	return work(svc)
}

// console holds the operators' use cases, and the principal who calls them.
type console struct {
	service.OperatorUseCases
	who organization.Principal
}

// asOperator is withService, for a command that acts as the current operator.
func (c *commands) asOperator(ctx context.Context, reason string, work func(console) error) error {
	return c.withService(ctx, func(svc *service.Service) error {
		return work(console{svc.Operator, currentOperator(reason)})
	})
}

// currentOperator makes an operator of whoever runs the command, since they have the service's settings.
// The name comes from the operating system, so it is only as reliable as the host's logins.
func currentOperator(reason string) organization.Principal {
	name := "unknown"
	if current, err := user.Current(); err == nil {
		name = current.Username
	}
	host, _ := os.Hostname()
	return organization.Operator(cmp.Or(os.Getenv("SUDO_USER"), name)+"@"+host, strings.ToValidUTF8(reason, "?"))
}

// runList runs a list command: it calls read as the operator, and prints the view of each item.
func runList[Item, View any](
	ctx context.Context, cli *commands, out printer, read func(console) ([]Item, error), view func(Item) View,
) error {
	return cli.asOperator(ctx, "", func(op console) error {
		items, err := read(op)
		if err != nil {
			return err
		}
		return out.print(convertAll(items, view))
	})
}
