package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/demo"
)

const demoBanner = `
%s is ready. Sign in at %s/login as one of the members that it began with:

%s
  Password         %s

`

// showDemo makes the demo association if need be, and prints how to sign in to it.
func showDemo(ctx context.Context, appURL string, box *sandbox.Sandbox, dir string) error {
	if err := demo.Furnish(ctx, appURL, box, dir); err != nil {
		return fmt.Errorf("make the demo association: %w", err)
	}
	var members strings.Builder
	for _, role := range demo.Roles() {
		fmt.Fprintf(&members, "  %-16s %s\n", role.Label(), demo.Email(role))
	}
	fmt.Printf(demoBanner, demo.Name, appURL, &members, demo.Password)
	return nil
}
