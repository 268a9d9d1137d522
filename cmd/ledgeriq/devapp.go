package main

import (
	"context"
	"fmt"
	"net"
	"os"
	"os/exec"
	"strconv"
	"syscall"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/app/operations/operator"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/child"
)

const devAppName = "Local books"

// devApp is the accounting application that `dev --app` runs beside the service.
type devApp struct {
	command, url string
	// reserved holds the application's port until it starts.
	reserved net.Listener
}

func reserveDevApp(ctx context.Context, command string) (*devApp, error) {
	listener, url, err := listenOnLoopback(ctx, "localhost:0")
	return &devApp{command: command, url: url, reserved: listener}, err
}

// register replaces the last run's client, whose port was another and whose secret was not kept.
func (a *devApp) register(ctx context.Context, clients *operator.Applications) (operator.Credentials, error) {
	who := currentOperator("dev --app")
	if err := clients.Remove(ctx, who, devAppName); err != nil && domain.AsError(err).Kind != domain.KindNotFound {
		return operator.Credentials{}, err
	}
	return clients.Add(ctx, who, identity.ApplicationRequest{
		Name:         devAppName,
		RedirectURIs: []string{a.url + "/callback"},
		SignOutURIs:  []string{a.url + "/"},
		Service:      true,
	})
}

// run returns once the application has ended. The service is of use without it, so a crash is only reported.
func (a *devApp) run(ctx context.Context, clients *operator.Applications, values map[string]string) error {
	client, err := a.register(ctx, clients)
	if err != nil {
		return fmt.Errorf("register the application: %w", err)
	}
	cmd := exec.CommandContext(ctx, "sh", "-c", a.command) //nolint:gosec // Running it is the flag's purpose.
	cmd.Env = append(os.Environ(),
		"APP_URL="+values["APP_URL"],
		"DATABASE_URL="+values["DATABASE_URL"],
		"ACCOUNTING_APP_URL="+a.url,
		"PORT="+strconv.Itoa(a.reserved.Addr().(*net.TCPAddr).Port),
		"CLIENT_ID="+string(client.ID),
		"CLIENT_SECRET="+client.Secret,
	)
	cmd.Stdout, cmd.Stderr = os.Stdout, os.Stderr
	// In a group of its own, it can be stopped together with whatever it starts.
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	child.StopWithParent(cmd.SysProcAttr)
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGINT) }
	cmd.WaitDelay = 5 * time.Second

	_ = a.reserved.Close()
	if err := cmd.Run(); err != nil && ctx.Err() == nil {
		fmt.Fprintf(os.Stderr, "The application has stopped (%v), so “Open the books” leads nowhere.\n", err)
	}
	return nil
}
