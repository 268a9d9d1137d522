package sso

import (
	"context"
	"slices"

	"github.com/hoa-ledgeriq/ledgeriq/app/identity/credential"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Unlinker removes a provider from a user's ways of signing in.
type Unlinker struct {
	Editor     *credential.Editor
	Methods    *credential.Methods
	Notifier   *credential.Notifier
	Providers  ports.IdentityProviders
	Identities ports.Identities
	Challenges ports.Challenges
}

// Unlink leaves a record, so that the provider is not linked again by address.
func (u *Unlinker) Unlink(ctx context.Context, who organization.Principal, id identity.Provider) error {
	return u.Editor.Change(ctx, who, func(ctx context.Context, user identity.UserRecord) error {
		methods, err := u.Methods.Of(ctx, user)
		if err != nil {
			return err
		}
		named := func(each identity.ProviderIdentity) bool { return each.Provider == id }
		if !slices.ContainsFunc(methods.Identities, named) {
			return identity.ErrProviderNotLinked
		}
		if err := methods.CheckRemoval(); err != nil {
			return err
		}
		if err := u.Identities.Save(ctx, user.ID, identity.ProviderIdentity{Provider: id}); err != nil {
			return err
		}
		// A sign-in through it may be waiting for its second factor.
		if err := u.Challenges.Void(ctx, user.ID, credential.PurposesOfLinks()...); err != nil {
			return err
		}
		return u.Notifier.Notify(ctx, user.User, domain.NoticeProviderUnlinked, u.Providers.Find(id).Name())
	})
}
