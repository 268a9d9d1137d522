package service

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/email"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/jobs"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/pages"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/passwords"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/seal"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/stripe"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/tokens"
	"github.com/hoa-ledgeriq/ledgeriq/app/auth"
	"github.com/hoa-ledgeriq/ledgeriq/app/billing"
	"github.com/hoa-ledgeriq/ledgeriq/app/cleanup"
	"github.com/hoa-ledgeriq/ledgeriq/app/onboarding"
	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/app/signup"
	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/settings"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
	"github.com/hoa-ledgeriq/ledgeriq/web"
)

func (s *Service) wire(ctx context.Context, config settings.Settings, now ports.Clock) error {
	queue, err := jobs.NewQueue(s.pool, s.log)
	if err != nil {
		return err
	}
	db := postgres.New(s.pool, queue.In)
	sealer, err := seal.New(config.EncryptionKeys)
	if err != nil {
		return err
	}
	if s.keys, err = tokens.OpenKeyring(ctx, db.SigningKeys(), sealer, now()); err != nil {
		return err
	}
	var payments ports.Payments
	if config.Stripe != nil {
		payments = stripe.New(*config.Stripe)
	}
	accessTokens := tokens.NewAccess(config.AppURL, s.keys, now)
	hasher := passwords.New()

	access := domain.AccessPolicy{Grace: config.Grace}
	limiter := &throttle.Limiter{DB: db, Now: now}
	mail := &outbox.Service{DB: db, Mailer: email.New(config.SMTP, config.MailFrom, s.log), Sealer: sealer, Now: now}
	bills := &billing.Service{DB: db, Payments: payments, Access: access, Now: now, Log: s.log}
	sessions := &auth.Sessions{
		DB: db, AccessTokens: accessTokens, RefreshTokens: tokens.NewRefresh(config.JWTSecret),
		Access: access, Now: now, Log: s.log,
	}
	activations := &auth.Activations{
		DB: db, Tokens: tokens.NewActivation(config.InviteTokenSecret, now), Passwords: hasher, Sessions: sessions,
		Outbox: mail, Limiter: limiter, Now: now, AppURL: config.AppURL, LinkLifetime: config.ActivationLifetime,
	}

	s.workers = jobs.Workers{
		Billing:     bills,
		Provisioner: &signup.Provisioner{DB: db, Activations: activations, Access: access, Now: now},
		Activations: activations,
		Outbox:      mail,
		Cleanup:     &cleanup.Service{DB: db, Now: now},
	}
	return s.serve(config, httpapi.UseCases{
		Checkouts:   &signup.Checkouts{DB: db, Payments: payments, Limiter: limiter, Now: now, AppURL: config.AppURL, TrialDays: config.TrialDays},
		Billing:     bills,
		Activations: activations,
		Logins:      &auth.Logins{DB: db, Passwords: hasher, Sessions: sessions, Limiter: limiter},
		Sessions:    sessions,
		Onboarding:  &onboarding.Service{DB: db, Now: now},
		Keys:        accessTokens,
		Ready:       db.Ping,
	})
}

func (s *Service) serve(config settings.Settings, useCases httpapi.UseCases) error {
	app, err := web.Pages()
	if err != nil {
		return err
	}
	site, err := pages.New(app, ledgeriq.OpenAPI)
	if err != nil {
		return err
	}
	s.Handler, err = httpapi.New(useCases, httpapi.Config{
		Spec:           ledgeriq.OpenAPI,
		AppURL:         config.AppURL,
		CORSOrigins:    config.CORSOrigins,
		TrustedProxies: config.TrustedProxies,
		Pages:          site,
		Log:            s.log,
	})
	return err
}
