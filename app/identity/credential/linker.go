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
	// Names includes providers that are not set up, since one may be turned off while a sign-in is half done.
	Names    map[identity.Provider]string
	Notifier *Notifier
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
	return l.Notifier.Notify(ctx, user, domain.NoticeProviderLinked, l.Names[linked.Provider])
}
