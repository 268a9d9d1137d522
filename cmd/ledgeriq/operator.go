package main

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/user"
	"strings"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/service"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// changeFlags holds the flags of every command that changes something.
type changeFlags struct {
	printer
	Reason string `help:"Why, for the operators' log. Members never see it."`
}

// listFlags holds the flags of every list that could be long.
type listFlags struct {
	printer
	Limit int `default:"50" help:"The most to list."`
}

// Validate is called by kong.
func (l listFlags) Validate() error {
	if l.Limit < 1 || l.Limit > 10_000 {
		return errors.New("--limit must be from 1 to 10000")
	}
	return nil
}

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

// confirm requires the operator to type want, unless --confirm has given it.
func confirm(given, want, warning string) error {
	if given == "" {
		fmt.Fprintf(os.Stderr, "%s\nTo go on, type %q: ", warning, want)
		given, _ = bufio.NewReader(os.Stdin).ReadString('\n')
	}
	if strings.TrimSpace(given) != want {
		return fmt.Errorf("nothing was deleted; type %q, or pass it as --confirm", want)
	}
	return nil
}

// endOfDay is a deadline given as a date on the command line. It includes that whole day, in UTC.
type endOfDay struct{ end time.Time }

// UnmarshalText is called by kong.
func (d *endOfDay) UnmarshalText(text []byte) error {
	start, err := time.Parse(time.DateOnly, string(text))
	if err != nil {
		return errors.New("must be a date written year first, such as 2030-12-31")
	}
	if d.end = start.Add(24*time.Hour - time.Second); d.end.Before(time.Now()) {
		return errors.New("must be today or a later date")
	}
	return nil
}
