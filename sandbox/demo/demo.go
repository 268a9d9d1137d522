// Package demo furnishes an association in the sandbox. It uses the public API, as a board would, so that the
// association's history, mail and events are real.
package demo

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"path"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/state"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
)

// progress is kept, so that a restart neither buys again nor undoes what someone has changed since.
type progress struct {
	Checkout string
	Done     bool
}

type builder struct {
	api      api
	box      *sandbox.Sandbox
	file     state.Store
	progress progress
}

// Furnish makes the association, unless dir records that it has. It finishes one that was interrupted.
func Furnish(ctx context.Context, appURL string, box *sandbox.Sandbox, dir string) error {
	ctx, cancel := context.WithTimeout(ctx, 5*time.Minute)
	defer cancel()
	b := &builder{api: api{url: appURL}, box: box, file: state.File(dir, "demo.json")}
	if err := b.file.Load(&b.progress); err != nil || b.progress.Done {
		return err
	}
	for _, step := range []func(context.Context) error{b.buy, b.signIn, b.setUp, b.inviteMembers, b.signOut} {
		if err := step(ctx); err != nil {
			return err
		}
	}
	b.progress.Done = true
	return b.file.Save(b.progress)
}

func (b *builder) buy(ctx context.Context) error {
	buyer := Email(organization.RolePresident)
	if b.progress.Checkout != "" {
		// This fails if the interrupted run had paid already.
		_ = b.box.Stripe.Pay(b.progress.Checkout, buyer, stripesim.Card)
		return nil
	}
	checkout, err := b.api.send(ctx, http.MethodPost, "/api/billing/create-checkout-session",
		fields{"planId": "starter", "email": buyer, "businessName": Name})
	if err != nil {
		return err
	}
	b.progress.Checkout = path.Base(checkout.URL)
	if err := b.file.Save(b.progress); err != nil {
		return err
	}
	return b.box.Stripe.Pay(b.progress.Checkout, buyer, stripesim.Card)
}

func (b *builder) signIn(ctx context.Context) error {
	buyer := Email(organization.RolePresident)
	token, err := b.mailedToken(ctx, buyer, 0)
	if err != nil {
		return err
	}
	session, err := b.api.send(ctx, http.MethodPost, "/api/auth/activate",
		fields{"token": token, "password": Password, "fullName": personAt(0)})
	if session.Code == "already_activated" || session.Code == "link_invalid" {
		session, err = b.api.send(ctx, http.MethodPost, "/api/auth/login", fields{"email": buyer, "password": Password})
	}
	b.api.token = session.AccessToken
	return err
}

func (b *builder) setUp(ctx context.Context) error {
	if _, err := b.api.send(ctx, http.MethodPatch, "/api/auth/profile", fields{"fullName": personAt(0)}); err != nil {
		return err
	}
	details := fields{"address": "1 Maple Court, Springfield, IL 62704", "timeZone": "America/Chicago"}
	if _, err := b.api.send(ctx, http.MethodPatch, "/api/org", details); err != nil {
		return err
	}
	if _, err := b.api.send(ctx, http.MethodPost, "/api/accounts/starter", fields{}); err != nil {
		return err
	}
	return b.api.upload(ctx, "/api/units/import", roster())
}

func (b *builder) inviteMembers(ctx context.Context) error {
	for i, role := range Roles() {
		if err := b.admit(ctx, role, personAt(i)); err != nil {
			return err
		}
	}
	// One invitation stays open, for someone who wants to try accepting it.
	_, err := b.invite(ctx, ownerEmail(len(Roles())), organization.RoleHomeowner)
	return err
}

func (b *builder) invite(ctx context.Context, email string, role organization.Role) (reply, error) {
	return b.api.send(ctx, http.MethodPost, "/api/org/invitations", fields{"email": email, "role": string(role)})
}

func (b *builder) admit(ctx context.Context, role organization.Role, name string) error {
	if role == organization.RolePresident {
		return nil
	}
	seen := len(b.box.Inbox.Messages(Email(role)))
	if invited, err := b.invite(ctx, Email(role), role); invited.Code == "already_member" {
		return nil
	} else if err != nil {
		return err
	}
	// An interrupted run's invitation may still be on its way, and this one has replaced it.
	for ; ; seen++ {
		token, err := b.mailedToken(ctx, Email(role), seen)
		if err != nil {
			return err
		}
		session, err := api{url: b.api.url}.send(ctx, http.MethodPost, "/api/invitations/accept",
			fields{"token": token, "password": Password, "fullName": name})
		if err == nil {
			return api{url: b.api.url, token: session.AccessToken}.signOut(ctx)
		} else if session.Code != "link_invalid" {
			return err
		}
	}
}

func (b *builder) signOut(ctx context.Context) error { return b.api.signOut(ctx) }

// mailedToken waits for an address's mail number n, counted from 0, and returns the token in its link.
func (b *builder) mailedToken(ctx context.Context, to string, n int) (string, error) {
	for {
		if mail := b.box.Inbox.Messages(to); len(mail) > n {
			link, err := url.Parse(mail[n].Link)
			if err != nil {
				return "", errors.New("a mail's link is not an address")
			}
			return link.Query().Get("token"), nil
		}
		select {
		case <-ctx.Done():
			return "", fmt.Errorf("wait for mail to %s: %w", to, ctx.Err())
		case <-time.After(20 * time.Millisecond):
		}
	}
}
