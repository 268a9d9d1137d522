package service

import (
	"github.com/hoa-ledgeriq/ledgeriq/adapters/oidc"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/passwords"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/pwned"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/tokens"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/totp"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/webauthn"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/activation"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/credential"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/emailcode"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/mfa"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/passkey"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/password"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/profile"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/session"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/sso"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/terms"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// signInSteps holds the parts that all the ways of signing in share. The organisation context uses some of them too.
type signInSteps struct {
	issuer    *session.Issuer
	editor    *credential.Editor
	notifier  *credential.Notifier
	methods   *credential.Methods
	passwords *credential.Passwords
	links     *credential.Links
	linker    *credential.Linker
}

func (w *wiring) identity() (steps signInSteps, err error) {
	var relyingParty ports.WebAuthn
	if w.config.WebAuthn != nil {
		if relyingParty, err = webauthn.New(*w.config.WebAuthn); err != nil {
			return steps, err
		}
	}
	providers := ports.IdentityProviders{}
	for _, config := range w.config.Providers {
		providers = append(providers, oidc.New(config))
	}

	steps = w.signInSteps(providers, relyingParty)
	secondFactor := w.mfa(steps)
	w.passwords(steps, secondFactor)
	w.emailCodes(steps, secondFactor)
	w.passkeys(steps, relyingParty)
	w.sso(steps, secondFactor, providers)
	w.profile(steps)
	w.activation(steps)
	w.openID(steps.issuer)
	return steps, nil
}

func (w *wiring) sessions() *session.Issuer {
	refreshTokens := tokens.NewRefresh(w.config.JWTSecret)
	w.api.Resolver = &session.Resolver{
		Holders: w.SessionHolders, Memberships: w.Memberships, AccessTokens: w.api.Keys, Access: w.access,
		Visits: w.Visits, Now: w.now, BillingNow: w.billingNow,
	}
	w.api.Refresher = &session.Refresher{
		DB: w.db, Resolver: w.api.Resolver, Sessions: w.Sessions, Devices: w.Devices,
		RefreshTokens: refreshTokens, Policy: w.config.Sessions, Limiter: w.limiter, Now: w.now, Log: w.log,
	}
	w.api.Devices = &session.Devices{
		DB: w.db, Sessions: w.Sessions, Devices: w.Devices, Remembered: w.RememberedDevices, Now: w.now,
	}
	recognizer := &session.Recognizer{
		Known: w.KnownDevices, Remembered: w.RememberedDevices, Challenges: w.Challenges, History: w.history,
		Mail: w.mail, AppURL: w.config.AppURL, Now: w.now,
	}
	return &session.Issuer{
		DB: w.db, Resolver: w.api.Resolver, Recognizer: recognizer, Sessions: w.Sessions, Memberships: w.Memberships,
		Challenges: w.Challenges, RefreshTokens: refreshTokens, Policy: w.config.Sessions,
		ChallengeTokens: tokens.NewChallenge(w.config.JWTSecret, w.now),
		Mail:            w.mail, AppURL: w.config.AppURL, Now: w.now, Monitor: w.monitor, Log: w.log,
	}
}

func (w *wiring) signInSteps(providers ports.IdentityProviders, relyingParty ports.WebAuthn) signInSteps {
	issuer := w.sessions()
	notifier := &credential.Notifier{Mail: w.mail, History: w.history, AppURL: w.config.AppURL, Now: w.now}
	providerNames := map[identity.Provider]string{}
	for _, kind := range oidc.Kinds {
		providerNames[kind.ID] = kind.Name
	}
	w.api.LinkRequests = &credential.LinkRequests{DB: w.db, Jobs: w.jobs, Limiter: w.limiter}
	var breaches ports.Breaches
	if w.config.PwnedPasswordsURL != "" {
		breaches = pwned.New(w.config.PwnedPasswordsURL)
	}
	return signInSteps{
		issuer:   issuer,
		notifier: notifier,
		linker:   &credential.Linker{Identities: w.Identities, Names: providerNames, Notifier: notifier},
		editor: &credential.Editor{
			DB: w.db, Users: w.Users, Credentials: w.Credentials, Resolver: w.api.Resolver, Limiter: w.limiter,
			Now: w.now,
		},
		methods: &credential.Methods{
			Credentials: w.Credentials, Providers: providers, WebAuthn: relyingParty, Notifier: notifier,
			Mailboxes: w.contacts, Now: w.now,
		},
		passwords: &credential.Passwords{
			Users: w.Users, Hasher: passwords.New(w.config.Deadlines.HashQueue), Policy: w.config.Passwords,
			Memberships: w.Memberships, Breaches: breaches, Limiter: w.limiter, Log: w.log,
		},
		links: &credential.Links{
			Challenges: w.Challenges, Mail: w.mail, Limiter: w.limiter, AppURL: w.config.AppURL, Now: w.now,
		},
	}
}

func (w *wiring) mfa(steps signInSteps) *mfa.Checker {
	checker := &mfa.Checker{
		Editor: steps.editor, Notifier: steps.notifier, Codes: w.Codes, Authenticators: totp.Authenticators{},
		Sealer: w.sealer, Limiter: w.limiter, Now: w.now,
	}
	w.api.MFA = &mfa.Settings{
		Editor: steps.editor, Checker: checker, Passwords: steps.passwords, Notifier: steps.notifier,
		Users: w.Users, Codes: w.Codes, Devices: w.Devices, Challenges: w.Challenges,
		Sessions: w.Sessions, Remembered: w.RememberedDevices,
		Authenticators: totp.Authenticators{}, Sealer: w.sealer, Now: w.now,
	}
	w.api.MFALogin = &mfa.Login{
		DB: w.db, Checker: checker, Issuer: steps.issuer, Linker: steps.linker, Notifier: steps.notifier,
		Users: w.Users, Challenges: w.Challenges, ChallengeTokens: steps.issuer.ChallengeTokens,
		Limiter: w.limiter, Now: w.now, Log: w.log,
	}
	return checker
}

func (w *wiring) passwords(steps signInSteps, secondFactor *mfa.Checker) {
	w.api.PasswordLogin = &password.Login{
		Passwords: steps.passwords, SecondFactor: secondFactor, Issuer: steps.issuer, Hasher: steps.passwords.Hasher,
		Users: w.Users, Sessions: w.Sessions, Now: w.now,
	}
	w.api.Passwords = &password.Changer{
		DB: w.db, Editor: steps.editor, Passwords: steps.passwords, Links: steps.links, Methods: steps.methods,
		Notifier: steps.notifier, Issuer: steps.issuer,
		Users: w.Users, Challenges: w.Challenges, Devices: w.api.Devices, Limiter: w.limiter,
	}
	w.workers.Passwords = w.api.Passwords
}

func (w *wiring) emailCodes(steps signInSteps, secondFactor *mfa.Checker) {
	w.api.EmailCodes = &emailcode.Sender{
		DB: w.db, Users: w.Users, Challenges: w.Challenges, Jobs: w.jobs, Sealer: w.sealer,
		Mail: w.mail, Limiter: w.limiter, Now: w.now,
	}
	w.api.CodeLogin = &emailcode.Login{
		Methods: steps.methods, SecondFactor: secondFactor, Issuer: steps.issuer,
		Users: w.Users, Challenges: w.Challenges, Sessions: w.Sessions, Sealer: w.sealer, Limiter: w.limiter,
		Now: w.now,
	}
	w.workers.EmailCodes = w.api.EmailCodes
}

func (w *wiring) passkeys(steps signInSteps, relyingParty ports.WebAuthn) {
	w.api.Passkeys = &passkey.Settings{
		Editor: steps.editor, Methods: steps.methods, Notifier: steps.notifier,
		Passkeys: w.Passkeys, Challenges: w.Challenges, WebAuthn: relyingParty, Now: w.now,
	}
	w.api.PasskeyLogin = &passkey.Login{
		Editor: steps.editor, Notifier: steps.notifier, Issuer: steps.issuer,
		Users: w.Users, Passkeys: w.Passkeys, Challenges: w.Challenges, Sessions: w.Sessions,
		WebAuthn: relyingParty, Limiter: w.limiter, Now: w.now, Log: w.log,
	}
}

func (w *wiring) sso(steps signInSteps, secondFactor *mfa.Checker, providers ports.IdentityProviders) {
	matcher := &sso.Matcher{Users: w.Users, Identities: w.Identities, Methods: steps.methods, Linker: steps.linker}
	w.api.SSO = &sso.Flow{
		Editor: steps.editor, Linker: steps.linker, SecondFactor: secondFactor, Matcher: matcher, Issuer: steps.issuer,
		Providers: providers, Identities: w.Identities, Challenges: w.Challenges, Sessions: w.Sessions,
		Limiter: w.limiter, Now: w.now,
	}
	w.api.Unlinker = &sso.Unlinker{
		Editor: steps.editor, Methods: steps.methods, Notifier: steps.notifier,
		Providers: providers, Identities: w.Identities, Challenges: w.Challenges,
	}
}

func (w *wiring) activation(steps signInSteps) {
	linkTokens := tokens.NewActivation(w.config.InviteTokenSecret, w.now)
	w.workers.Announcer = &activation.Announcer{
		DB: w.db, Users: w.Users, Memberships: w.Memberships, Activations: w.Activations, Tokens: linkTokens,
		Mail: w.mail, LinkLifetime: w.config.ActivationLifetime, AppURL: w.config.AppURL, Now: w.now,
	}
	w.api.Activator = &activation.Activator{
		Activations: w.Activations, Users: w.Users, Organizations: w.Organizations, Tokens: linkTokens,
		Passwords: steps.passwords, Methods: steps.methods, Terms: w.api.Terms, Issuer: steps.issuer,
		Mail: w.mail, Limiter: w.limiter, AppURL: w.config.AppURL, Now: w.now,
	}
}

func (w *wiring) profile(steps signInSteps) {
	w.api.Terms = &terms.Service{
		Editor: steps.editor, Acceptances: w.TermsAcceptances, Memberships: w.Memberships, History: w.history,
		URL: w.config.Contact.TermsURL, Now: w.now,
	}
	w.api.Disowner = &credential.Disowner{
		DB: w.db, Links: steps.links, Users: w.Users, Devices: w.Devices, Known: w.KnownDevices,
		Remembered: w.RememberedDevices, History: w.history, Now: w.now,
	}
	w.api.Registrar = &profile.Registrar{
		Users: w.Users, Passwords: steps.passwords, Links: steps.links, Terms: w.api.Terms,
		Issuer: steps.issuer, Limiter: w.limiter,
	}
	w.api.Profile = &profile.Profile{
		DB: w.db, Editor: steps.editor, Methods: steps.methods, Users: w.Users, Memberships: w.Memberships,
		Checklist: w.checklist, Departures: w.departures, Mail: w.mail, Now: w.now,
	}
	w.api.Emails = &profile.Emails{
		Editor: steps.editor, Links: steps.links, Notifier: steps.notifier, Resolver: w.api.Resolver,
		Users: w.Users, Memberships: w.Memberships, Challenges: w.Challenges, Invitations: w.registry,
		Mailboxes: w.contacts, Limiter: w.limiter,
	}
}
