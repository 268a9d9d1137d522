package credential

import (
	"context"
	"crypto/rand"
	"maps"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// mailedLinks gives each purpose its mail, and the page that the link opens.
var mailedLinks = map[identity.Purpose]struct {
	template domain.MailTemplate
	page     string
}{
	identity.PurposeVerifyEmail:   {domain.MailVerifyEmail, "/verify-email"},
	identity.PurposeChangeEmail:   {domain.MailConfirmEmail, "/verify-email"},
	identity.PurposeResetPassword: {domain.MailResetPassword, "/reset-password"},
}

// PurposesOfLinks lists the challenges that arrive by mail. Voiding all others ends the sign-ins that are half done.
func PurposesOfLinks() []identity.Purpose {
	return append(slices.Collect(maps.Keys(mailedLinks)), identity.NonSignInLinks...)
}

// Links mails and checks links that work once.
type Links struct {
	Challenges ports.Challenges
	Mail       *outbox.Queue
	Limiter    *throttle.Limiter
	AppURL     string
	Now        ports.Clock
}

// Send mails a link whose use will prove that address.
func (l *Links) Send(ctx context.Context, purpose identity.Purpose, userID uuid.UUID, to domain.Email) error {
	token := rand.Text()
	link := identity.NewChallenge(purpose, token, l.Now())
	link.UserID, link.Identity.Email = userID, to
	if err := l.Challenges.Create(ctx, link); err != nil {
		return err
	}
	kind := mailedLinks[purpose]
	return l.Mail.Add(ctx, domain.Mail{
		Template:     kind.template,
		To:           to,
		Link:         l.AppURL + kind.page + "?token=" + token,
		LinkLifetime: purpose.Lifetime(),
	})
}

// Find returns a live link with one of the purposes, and does not spend it.
func (l *Links) Find(
	ctx context.Context, who organization.Principal, token string, purposes ...identity.Purpose,
) (identity.Challenge, error) {
	if err := l.Limiter.Charge(ctx, who, identity.LimitLinkUses); err != nil {
		return identity.Challenge{}, err
	}
	link, err := l.Challenges.Get(ctx, domain.HashToken(token))
	switch {
	case err != nil:
		return identity.Challenge{}, ports.OrElse(err, identity.ErrLinkInvalid)
	case !slices.Contains(purposes, link.Purpose):
		return identity.Challenge{}, identity.ErrLinkInvalid
	case !l.Now().Before(link.ExpiresAt):
		return identity.Challenge{}, identity.ErrLinkExpired
	default:
		return link, nil
	}
}

// Spend uses a link up, and refuses if another request has, or if it has expired.
func (l *Links) Spend(ctx context.Context, link identity.Challenge) error {
	return ports.OrElse(l.Challenges.Spend(ctx, link.KeyHash, l.Now()), identity.ErrLinkInvalid)
}

// TakeChallenge spends the challenge that key finds, and gives ports.ErrNotFound unless it is the one expected.
// Call it outside a transaction, so that the challenge stays spent even if the answer to it is wrong.
func TakeChallenge(
	ctx context.Context, store ports.Challenges, key string, now time.Time, expected func(identity.Challenge) bool,
) (identity.Challenge, error) {
	challenge, err := store.Get(ctx, domain.HashToken(key))
	if err != nil {
		return identity.Challenge{}, err
	}
	if !expected(challenge) {
		return identity.Challenge{}, ports.ErrNotFound
	}
	return challenge, store.Spend(ctx, challenge.KeyHash, now)
}

// LinkRequests takes public requests for a mailed link. It leaves looking the
// address up to a job, so that neither the answer nor its timing reveals who is registered.
type LinkRequests struct {
	DB      ports.Transactions
	Jobs    ports.LinkJobs
	Limiter *throttle.Limiter
}

// Activation asks for a new activation link.
func (l *LinkRequests) Activation(ctx context.Context, who organization.Principal, rawEmail string) error {
	return l.request(ctx, who, domain.MailActivation, rawEmail, l.Jobs.ResendActivation)
}

// PasswordReset asks for a link that resets the password.
func (l *LinkRequests) PasswordReset(ctx context.Context, who organization.Principal, rawEmail string) error {
	return l.request(ctx, who, domain.MailResetPassword, rawEmail, l.Jobs.SendPasswordReset)
}

func (l *LinkRequests) request(
	ctx context.Context, who organization.Principal, kind domain.MailTemplate, rawEmail string,
	addJob func(context.Context, domain.Email) error,
) error {
	email, err := domain.ParseField("email", rawEmail, domain.ParseEmail)
	if err != nil {
		return err
	}
	if err := l.Limiter.Charge(ctx, who, identity.MailLimits(kind, email)...); err != nil {
		return err
	}
	return l.DB.Transact(ctx, func(ctx context.Context) error { return addJob(ctx, email) })
}
