package operator

import (
	"context"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Applications registers the programs that sign people in through us. Nobody but an operator can.
type Applications struct {
	Log          *Log
	Applications ports.Applications
	Now          ports.Clock
}

// Credentials are shown once, since only the secret's hash is kept.
type Credentials struct {
	ID     identity.ApplicationID
	Secret string
}

// Add registers an application.
func (a *Applications) Add(
	ctx context.Context, who organization.Principal, request identity.ApplicationRequest,
) (credentials Credentials, _ error) {
	err := a.Log.change(ctx, who, "client add", func(ctx context.Context) (string, error) {
		app, secret, err := identity.NewApplication(request, a.Now())
		if err != nil {
			return "", err
		}
		added, err := a.Applications.Add(ctx, app)
		if err == nil && !added {
			err = domain.Refuse("A client is already called %q.", app.Name)
		}
		credentials = Credentials{app.ID, secret}
		return subjectOf(app), err
	})
	return credentials, err
}

// List returns them all, oldest first.
func (a *Applications) List(ctx context.Context, who organization.Principal) ([]identity.Application, error) {
	if err := requireOperator(who); err != nil {
		return nil, err
	}
	return a.Applications.List(ctx)
}

// Rotate replaces the secret, and ends the service tokens that the old one bought. People stay signed in.
func (a *Applications) Rotate(
	ctx context.Context, who organization.Principal, idOrName string,
) (credentials Credentials, _ error) {
	err := a.change(ctx, who, "client rotate", idOrName, func(ctx context.Context, app identity.Application) error {
		credentials = Credentials{app.ID, app.ReplaceSecret(a.Now())}
		return a.Applications.SaveSecret(ctx, app)
	})
	return credentials, err
}

// Remove deletes an application, and ends every session and token that it has.
func (a *Applications) Remove(ctx context.Context, who organization.Principal, idOrName string) error {
	return a.change(ctx, who, "client remove", idOrName, func(ctx context.Context, app identity.Application) error {
		return a.Applications.Remove(ctx, app.ID)
	})
}

func (a *Applications) change(
	ctx context.Context, who organization.Principal, command, idOrName string,
	edit func(context.Context, identity.Application) error,
) error {
	missing := notFound("No client has the ID or name %q.", idOrName)
	return a.Log.change(ctx, who, command, func(ctx context.Context) (string, error) {
		all, err := a.Applications.List(ctx)
		if err != nil {
			return "", err
		}
		for _, app := range all {
			if string(app.ID) == idOrName || strings.EqualFold(string(app.Name), idOrName) {
				return subjectOf(app), ports.OrElse(edit(ctx, app), missing)
			}
		}
		return "", missing
	})
}

func subjectOf(app identity.Application) string {
	return string(app.Name) + " (" + string(app.ID) + ")"
}
