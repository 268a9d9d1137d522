// Package stripesim simulates one Stripe account: the part of its API that
// LedgerIQ calls, in version 2023-10-16, its hosted checkout and its signed webhooks.
package stripesim

import (
	"context"
	"crypto/rand"
	"errors"
	"sync"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/state"
)

// What a service needs in order to use the account.
const (
	// Prefix is the path under which the API and the pages are served.
	Prefix    = "/sandbox/stripe"
	SecretKey = "sk_test_sandbox"

	PriceStarter      = "price_starter"
	PriceProfessional = "price_professional"
	PriceEnterprise   = "price_enterprise"
)

type price struct {
	Product string
	Cents   int64
}

var prices = map[string]price{
	PriceStarter:      {"LedgerIQ Starter", 29_00},
	PriceProfessional: {"LedgerIQ Professional", 79_00},
	PriceEnterprise:   {"LedgerIQ Enterprise", 199_00},
}

// Config places an account.
type Config struct {
	// Dir keeps the account between runs. With none, it is forgotten.
	Dir string
	// URL is the origin at which the account is served.
	URL        string
	WebhookURL string
}

// Account is the simulation. Its exported methods do what a buyer, a bank or the dashboard would.
type Account struct {
	config Config
	file   state.Store
	sender *sender

	mu   sync.Mutex
	data ledger
}

// ledger is everything that survives a restart.
type ledger struct {
	WebhookSecret string
	Sessions      map[string]*session
	Subscriptions map[string]*subscription
	Replies       map[string]savedReply
	Events        []*Event
	// Holding keeps webhooks back, as an outage between Stripe and us would.
	Holding bool
}

// Open loads the account, and starts sending whatever webhooks are due.
func Open(ctx context.Context, config Config) (*Account, error) {
	a := &Account{config: config, file: state.File(config.Dir, "stripe.json"), data: ledger{
		WebhookSecret: newID("whsec"),
		Sessions:      map[string]*session{},
		Subscriptions: map[string]*subscription{},
		Replies:       map[string]savedReply{},
	}}
	if err := a.file.Load(&a.data); err != nil {
		return nil, err
	}
	a.sender = startSender(ctx, a)
	return a, nil
}

// Close stops the webhooks.
func (a *Account) Close() { a.sender.stop() }

// WebhookSecret is the endpoint's signing secret.
func (a *Account) WebhookSecret() string { return a.data.WebhookSecret }

// change is the one way to alter the account: under its lock, saved, and followed by its webhooks.
func (a *Account) change(fn func(*ledger) error) error {
	a.mu.Lock()
	defer a.mu.Unlock()
	defer a.sender.wake()
	err := fn(&a.data)
	return errors.Join(err, a.file.Save(&a.data))
}

func (a *Account) view(fn func(*ledger)) {
	a.mu.Lock()
	defer a.mu.Unlock()
	fn(&a.data)
}

func newID(prefix string) string { return prefix + "_" + rand.Text() }
