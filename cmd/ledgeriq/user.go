package main

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/operations/operator"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

type userCommand struct {
	Find             userFind         `cmd:"" help:"Find people by part of an address or a name."`
	CorrectEmail     userCorrectEmail `cmd:"" help:"Move a purchase from a mistyped address, and mail the right one."`
	ResendActivation userResend       `cmd:"" help:"Mail a buyer a new activation link."`
	ResetMFA         userResetMFA     `cmd:"" name:"reset-mfa" help:"Remove a lost second factor. Be sure who is asking."`
	EndSessions      userEndSessions  `cmd:"" help:"Sign someone out everywhere."`
	Delete           userDelete       `cmd:"" help:"Delete an account. Its associations keep their records."`
}

type userFind struct {
	listFlags
	Search string `arg:"" help:"Part of an address, a name or an ID."`
}

type personView struct {
	userView
	Sessions      int            `json:"sessions"`
	Organizations membershipList `json:"organizations"`
	Terms         acceptanceList `json:"termsAccepted"`
}

type acceptanceView struct {
	URL     string    `json:"url"`
	At      time.Time `json:"at"`
	Address string    `json:"address"`
}

type acceptanceList []acceptanceView

// String gives only the day of the latest.
func (l acceptanceList) String() string {
	if len(l) == 0 {
		return "-"
	}
	return l[0].At.Format(time.DateOnly)
}

type membershipView struct {
	ID   uuid.UUID         `json:"id"`
	Name domain.Name       `json:"name"`
	Role organization.Role `json:"role"`
}

type membershipList []membershipView

func (l membershipList) String() string {
	names := convertAll(l, func(m membershipView) string { return fmt.Sprintf("%s (%s)", m.Name, m.Role) })
	return cmp.Or(strings.Join(names, ", "), "-")
}

func (c userFind) Run(ctx context.Context, cli *commands) error {
	return cli.asOperator(ctx, "", func(op console) error {
		people, err := op.Search.Users(ctx, op.who, strings.TrimSpace(c.Search), c.Limit)
		if err != nil {
			return err
		}
		return c.print(convertAll(people, func(person operator.FoundUser) personView {
			memberships := convertAll(person.Memberships, func(m organization.Membership) membershipView {
				return membershipView{m.Org.ID, m.Org.Name, m.Role}
			})
			terms := convertAll(person.Terms, func(accepted identity.TermsAcceptance) acceptanceView {
				return acceptanceView{accepted.URL, accepted.At.UTC(), accepted.Address}
			})
			return personView{viewUser(person.User), person.Sessions, memberships, terms}
		}))
	})
}

type userChange struct {
	changeFlags
	Email string `arg:"" help:"The person's address, or their ID."`
}

func (c userChange) apply(
	ctx context.Context, cli *commands, action func(console, string) error, outcome string,
) error {
	return cli.asOperator(ctx, c.Reason, func(op console) error {
		if err := action(op, c.Email); err != nil {
			return err
		}
		return c.printDone("%s", outcome)
	})
}

type userCorrectEmail struct {
	userChange
	Right string `arg:"" help:"The address that they meant."`
}

func (c userCorrectEmail) Run(ctx context.Context, cli *commands) error {
	correct := func(op console, wrong string) error {
		return op.Users.CorrectEmail(ctx, op.who, wrong, c.Right)
	}
	return c.apply(ctx, cli, correct, "Moved. A buyer who has yet to activate is mailed a new link.")
}

type userResend struct{ userChange }

func (c userResend) Run(ctx context.Context, cli *commands) error {
	action := func(op console, key string) error { return op.Users.ResendActivation(ctx, op.who, key) }
	return c.apply(ctx, cli, action, "A new link is queued.")
}

type userResetMFA struct{ userChange }

func (c userResetMFA) Run(ctx context.Context, cli *commands) error {
	action := func(op console, key string) error { return op.Users.ResetMFA(ctx, op.who, key) }
	return c.apply(ctx, cli, action, "Their second factor is gone, and they are signed out everywhere.")
}

type userEndSessions struct{ userChange }

func (c userEndSessions) Run(ctx context.Context, cli *commands) error {
	action := func(op console, key string) error { return op.Users.EndSessions(ctx, op.who, key) }
	return c.apply(ctx, cli, action, "They are signed out everywhere.")
}
