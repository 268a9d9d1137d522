package postgres

import (
	"time"

	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Stores is every port that PostgreSQL implements. The wiring hands each use case only those that it calls.
type Stores struct {
	Outbox     ports.Outbox
	BulkOutbox ports.BulkOutbox
	Counters   ports.Counters
	Secrets    ports.Secrets

	Users          ports.Users
	Credentials    ports.Credentials
	Activations    ports.Activations
	Challenges     ports.Challenges
	Codes          ports.Codes
	Identities     ports.Identities
	Passkeys       ports.Passkeys
	Sessions       ports.Sessions
	SessionHolders ports.SessionHolders
	Devices        ports.Devices
	SigningKeys    ports.SigningKeys

	KnownDevices      ports.KnownDevices
	RememberedDevices ports.RememberedDevices
	TermsAcceptances  ports.TermsAcceptances

	Applications       ports.Applications
	AuthorizationCodes ports.AuthorizationCodes
	ServiceTokens      ports.ServiceTokens

	Signups           ports.Signups
	Orders            ports.Orders
	UnfinishedSignups ports.UnfinishedSignups
	Subscriptions     ports.Subscriptions
	Customers         ports.Customers
	Turns             ports.Turns
	TrialClaims       ports.TrialClaims
	BillingEvents     ports.BillingEvents

	Organizations ports.Organizations
	SavedStatuses ports.SavedStatuses
	Members       ports.Members
	Memberships   ports.Memberships
	Lapses        ports.Lapses
	Portfolio     ports.Portfolio
	UnitCounts    ports.UnitCounts
	SavedMappings ports.SavedMappings
	Invitations   ports.Invitations
	Handovers     ports.Handovers
	Onboarding    ports.Onboarding
	AuditLog      ports.AuditLog
	Events        ports.Events
	SupportAccess ports.SupportAccess
	Visits        ports.Visits
	Schemas       ports.Schemas
	Tenants       ports.Tenants

	ActiveAlerts ports.ActiveAlerts
	AlertLog     ports.AlertLog
	Survey       ports.Survey
	Directory    ports.Directory
	OperatorLog  ports.OperatorLog
	Operators    ports.Operators
	Figures      ports.Figures
	Records      ports.Records
	Migrations   ports.TenantMigrations
	Cluster      ports.Cluster
	Expired      ports.Expired

	now *ports.Clock
}

// clocked is a store that leaves out the memberships that have reached their end date. It reads the clock itself, so
// that no caller can forget that rule.
type clocked struct {
	q   *shareddb.Queries
	now ports.Clock
}

// SetClock replaces the real time as the one by which memberships end. Call it before any store is used.
func (s Stores) SetClock(now ports.Clock) { *s.now = now }

// NewStores returns every store on the pool. It does not connect.
func NewStores(pool *pgxpool.Pool) Stores {
	q := shareddb.New(executor{pool})
	now := ports.Clock(time.Now)
	timed := clocked{q, func() time.Time { return now() }}
	return Stores{
		now: &now,

		Outbox:     outbox{q},
		BulkOutbox: bulkOutbox{q},
		Counters:   counters{q},
		Secrets:    secrets{q},

		Users:          users{q},
		Credentials:    credentials{q},
		Activations:    activations{q},
		Challenges:     challenges{q},
		Codes:          codes{q},
		Identities:     identities{q},
		Passkeys:       passkeys{q},
		Sessions:       newSessions(q),
		SessionHolders: newHolders(q),
		Devices:        devices{q},
		SigningKeys:    signingKeys{q},

		KnownDevices:      knownDevices{q},
		RememberedDevices: rememberedDevices{q},
		TermsAcceptances:  termsAcceptances{q},

		Applications:       newApplications(q),
		AuthorizationCodes: authorizationCodes{q},
		ServiceTokens:      newServiceTokens(q),

		Signups:           signups{q},
		Orders:            signups{q},
		UnfinishedSignups: signups{q},
		Subscriptions:     subscriptions{q},
		Customers:         customers{q},
		Turns:             customers{q},
		TrialClaims:       signups{q},
		BillingEvents:     billingEvents{q},

		Organizations: organizations{q},
		SavedStatuses: organizations{q},
		Members:       members(timed),
		Memberships:   memberships(timed),
		Lapses:        lapses(timed),
		Portfolio:     portfolio{q},
		UnitCounts:    portfolio{q},
		SavedMappings: savedMappings{q},
		Invitations:   invitations(timed),
		Handovers:     handovers{q},
		Onboarding:    onboarding{q},
		AuditLog:      auditLog{q},
		Events:        events{q},
		SupportAccess: supportAccess{q},
		Visits:        visits{q},
		Schemas:       tenants{},
		Tenants:       tenants{},

		ActiveAlerts: alerts{q},
		AlertLog:     alerts{q},
		Survey:       survey{q},
		Directory:    directory{q},
		OperatorLog:  operatorLog{q},
		Operators:    operators{q},
		Figures:      figures{q},
		Records:      records{},
		Migrations:   tenantMigrations{q},
		Cluster:      cluster{},
		Expired:      expired{q},
	}
}
