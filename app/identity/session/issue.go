package session

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Issuer is the only place where a session is created. Every way of
// signing in ends here, so that none can skip a second factor or a suspension.
type Issuer struct {
	DB              ports.Transactions
	Resolver        *Resolver
	Recognizer      *Recognizer
	Sessions        ports.Sessions
	Memberships     ports.Memberships
	Challenges      ports.Challenges
	RefreshTokens   ports.RefreshTokens
	ChallengeTokens ports.StepTokens
	Policy          identity.SessionPolicy
	Mail            *outbox.Queue
	AppURL          string
	Now             ports.Clock
	Monitor         ports.Monitor
	Log             *slog.Logger
}

// Proof is what someone has shown in order to sign in.
type Proof struct {
	// User must be locked, so that a sign-in cannot race a change of credentials.
	User identity.UserRecord
	// Method is for the log and the metrics.
	Method string
	// SecondFactor is true of a code, and of a passkey, which verifies its user.
	SecondFactor bool
	// Remember asks that the device skip the second factor from now on.
	Remember bool
	// Expected is true if the sign-in needs no mail about its device: it has just made the account, or mails anyway.
	Expected     bool
	PreferredOrg uuid.UUID
	// LinkAfter is an identity to link once the second factor has been given.
	LinkAfter identity.ProviderIdentity
}

// Prover checks someone's credentials in the transaction that will create their session.
type Prover func(context.Context) (Proof, error)

// SignIn runs prove, and issues a session or a second-factor challenge, in one transaction.
func (i *Issuer) SignIn(ctx context.Context, visitor organization.Principal, prove Prover) (Tokens, error) {
	return i.SignInForOrg(ctx, visitor, uuid.Nil, prove)
}

// SignInForOrg is SignIn for a prover that locks an organisation, and so must keep to its share of the connections.
func (i *Issuer) SignInForOrg(
	ctx context.Context, visitor organization.Principal, orgID uuid.UUID, prove Prover,
) (Tokens, error) {
	var (
		tokens    Tokens
		suspended error
	)
	err := i.DB.ForOrg(orgID).Transact(ctx, func(ctx context.Context) error {
		proof, err := prove(ctx)
		if err != nil {
			return err
		}
		tokens, err = i.issue(ctx, visitor.Client, proof)
		if errors.Is(err, organization.ErrOrganizationSuspended) {
			// The proof was good, so what it spent or changed is committed.
			suspended, err = err, nil
		}
		return err
	})
	return tokens, cmp.Or(err, suspended)
}

func (i *Issuer) issue(ctx context.Context, client domain.Client, proof Proof) (Tokens, error) {
	session := identity.Session{
		ID:              uuid.New(),
		UserID:          proof.User.ID,
		Device:          string(client.Device),
		Address:         client.Addr.String(),
		DeviceHash:      client.DeviceKey.Hash(),
		ProgramHash:     client.ProgramHash(),
		AuthenticatedAt: i.Now(),
		FactorProved:    proof.SecondFactor,
	}
	if proof.User.Authenticator.Enabled() && !proof.SecondFactor {
		device, err := i.Recognizer.findRemembered(ctx, client, proof.User.ID)
		// Linking an identity adds a way of signing in, for which a remembered device is not enough.
		if errors.Is(err, ports.ErrNotFound) || proof.LinkAfter.Linked() && err == nil {
			return i.askForSecondFactor(ctx, proof)
		} else if err != nil {
			return Tokens{}, err
		}
		session.AuthenticatedAt = device.AuthenticatedAt(i.Now())
	}
	now, user := i.Now(), proof.User.User
	memberships, err := i.Memberships.Of(ctx, user.ID)
	if err != nil {
		return Tokens{}, err
	}
	holder := ports.SessionHolder{User: user, Memberships: memberships, AuthenticatedAt: session.AuthenticatedAt}
	proved := i.Resolver.principalOf(organization.Visitor(client), holder)
	who, err := i.Resolver.resume(ctx, proved, proof.PreferredOrg)
	if errors.Is(err, organization.ErrOrganizationSuspended) {
		err = cmp.Or(i.offerToLeave(ctx, proved), err)
	}
	if err != nil {
		return Tokens{}, err
	}
	tokens, err := i.create(ctx, who, session, proof.Method)
	if err != nil {
		return Tokens{}, err
	}
	if err := i.Recognizer.see(ctx, who, proof.Expected); err != nil {
		return Tokens{}, err
	}
	if proof.Remember {
		if tokens.RememberedSecret, err = i.Recognizer.remember(ctx, who); err != nil {
			return Tokens{}, err
		}
	}
	// Otherwise signing out of this session would leave the browser signed in to the applications of the last.
	return tokens, i.Sessions.Inherit(ctx, session, now)
}

// Delegate issues an application the session that a code stands for. The proof is the person's own session, which
// has passed SignIn. It gives identity.ErrUnauthenticated if that has ended, or the organisation is shut to them.
func (i *Issuer) Delegate(
	ctx context.Context, visitor organization.Principal, session identity.Session,
) (Tokens, error) {
	// A removal must either find the new session, and end it, or be seen here.
	if err := i.Memberships.Hold(ctx, session.LastOrgID, session.UserID); err != nil {
		return Tokens{}, err
	}
	parent, err := i.Resolver.Behind(ctx, visitor, session.Delegation.ParentID, uuid.Nil)
	if err != nil {
		return Tokens{}, err
	}
	who, err := parent.Delegate(session.Delegation, session.LastOrgID)
	if err != nil {
		return Tokens{}, identity.ErrUnauthenticated
	}
	return i.create(ctx, who, session, "application")
}

func (i *Issuer) create(
	ctx context.Context, who organization.Principal, session identity.Session, method string,
) (Tokens, error) {
	now, lifetime, refreshToken := i.Now(), i.Policy.LifetimeOf(session.Delegation), i.RefreshTokens.First()
	who.SessionID, session.UserID, session.LastOrgID = session.ID, who.User.ID, who.OrgID
	session.CreatedAt, session.ExpiresAt, session.IdleExpiresAt = now, now.Add(lifetime), now.Add(i.Policy.Idle)
	err := i.Sessions.Create(ctx, session, identity.HashRefreshToken(session.Delegation.Application, refreshToken))
	if err != nil {
		return Tokens{}, err
	}
	i.Log.InfoContext(ctx, "signed in", "user", who.User.ID, "session", who.SessionID, "by", method)
	i.Monitor.SignedIn(method)
	return i.Resolver.tokensFor(who, refreshToken, lifetime)
}

func (i *Issuer) askForSecondFactor(ctx context.Context, proof Proof) (Tokens, error) {
	now := i.Now()
	token, err := i.ChallengeTokens.Sign(proof.User.ID, now.Add(identity.PurposeSecondFactor.Lifetime()))
	if err != nil {
		return Tokens{}, err
	}
	challenge := identity.NewChallenge(identity.PurposeSecondFactor, token, now)
	challenge.UserID, challenge.Identity = proof.User.ID, proof.LinkAfter
	return Tokens{MFAToken: token}, i.Challenges.Create(ctx, challenge)
}

// offerToLeave mails a link for each of the user's archived organisations. The user
// cannot sign in to any of theirs, and would otherwise have no way to stop being a member.
func (i *Issuer) offerToLeave(ctx context.Context, who organization.Principal) error {
	now := i.Now()
	for _, access := range who.Memberships {
		if access.Status != organization.StatusArchived {
			continue
		}
		token := rand.Text()
		link := identity.NewChallenge(identity.PurposeLeave, token, now)
		link.UserID, link.State = who.User.ID, access.Org.ID[:]
		if err := i.Challenges.Create(ctx, link); err != nil {
			return err
		}
		err := i.Mail.Add(ctx, domain.Mail{
			Template:     domain.MailLeave,
			To:           who.User.Email,
			OrgID:        access.Org.ID,
			OrgName:      access.Org.Name,
			Link:         i.AppURL + "/leave?token=" + token,
			LinkLifetime: link.Purpose.Lifetime(),
			DedupKey:     fmt.Sprint(domain.MailLeave, access.Org.ID, now.Truncate(time.Hour).Unix()),
		})
		if err != nil {
			return err
		}
	}
	return nil
}
