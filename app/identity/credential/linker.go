package credential

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Linker links an identity at a provider to a user.
type Linker struct {
	Identities ports.Identities
	Providers  ports.IdentityProviders
	Notifier   *Notifier
}

// Link needs the user locked. It refuses a second identity at the same provider.
func (l *Linker) Link(ctx context.Context, user identity.User, linked identity.ProviderIdentity) error {
	earlier, err := l.Identities.At(ctx, user.ID, linked.Provider)
	switch err := ports.OrElse(err, nil); {
	case err != nil, earlier.Subject == linked.Subject:
		return err
	case earlier.Linked():
		return identity.ErrProviderLinked
	}
	if err := l.Identities.Save(ctx, user.ID, linked); err != nil {
		return err
	}
	// The provider may have been turned off while the user was entering their second factor.
	name := string(linked.Provider)
	if provider := l.Providers.Find(linked.Provider); provider != nil {
		name = provider.Name()
	}
	return l.Notifier.Notify(ctx, user, domain.NoticeProviderLinked, name)
}
