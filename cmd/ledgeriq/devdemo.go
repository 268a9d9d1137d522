package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/app/operations/operator"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/authenticator"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/demo"
)

const demoBanner = `
%s is ready. Sign in at %s/login as one of the members that it began with:

%s
  Password         %s

The console is at %[2]s/operator. Sign in as %[5]s, with the same password and the code at
  %[2]s%[6]s?key=%[7]s
`

// showDemo makes the demo association if need be, and prints how to sign in to it.
func showDemo(ctx context.Context, appURL string, box *sandbox.Sandbox, dir string, team *operator.Team) error {
	if err := demo.Furnish(ctx, appURL, box, dir); err != nil {
		return fmt.Errorf("make the demo association: %w", err)
	}
	key, err := demo.AddOperator(ctx, appURL, box, dir, func(ctx context.Context) error {
		return team.Add(ctx, currentOperator("dev --demo"), demo.OperatorEmail)
	})
	if err != nil {
		return fmt.Errorf("make the demo operator: %w", err)
	}
	var members strings.Builder
	for _, role := range demo.Roles() {
		fmt.Fprintf(&members, "  %-16s %s\n", role.Label(), demo.Email(role))
	}
	fmt.Printf(demoBanner, demo.Name, appURL, &members, demo.Password, demo.OperatorEmail, authenticator.Path, key)
	return nil
}
