package postgres

import (
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Stores is every port that PostgreSQL implements. The wiring hands each use case only those that it calls.
type Stores struct {
	Outbox   ports.Outbox
	Counters ports.Counters
	Secrets  ports.Secrets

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

	Applications       ports.Applications
	AuthorizationCodes ports.AuthorizationCodes
	ServiceTokens      ports.ServiceTokens

	Signups           ports.Signups
	Orders            ports.Orders
	UnfinishedSignups ports.UnfinishedSignups
	Subscriptions     ports.Subscriptions
	BillingEvents     ports.BillingEvents

	Organizations ports.Organizations
	SavedStatuses ports.SavedStatuses
	Members       ports.Members
	Memberships   ports.Memberships
	Invitations   ports.Invitations
	Handovers     ports.Handovers
	Onboarding    ports.Onboarding
	AuditLog      ports.AuditLog
	Events        ports.Events
	Schemas       ports.Schemas
	Tenants       ports.Tenants

	ActiveAlerts ports.ActiveAlerts
	AlertLog     ports.AlertLog
	Survey       ports.Survey
	Directory    ports.Directory
	OperatorLog  ports.OperatorLog
	Migrations   ports.TenantMigrations
	Expired      ports.Expired
}

// NewStores makes no query.
func NewStores(pool *pgxpool.Pool) Stores {
	q := shareddb.New(executor{pool})
	return Stores{
		Outbox:   outbox{q},
		Counters: counters{q},
		Secrets:  secrets{q},

		Users:          users{q},
		Credentials:    credentials{q},
		Activations:    activations{q},
		Challenges:     challenges{q},
		Codes:          codes{q},
		Identities:     identities{q},
		Passkeys:       passkeys{q},
		Sessions:       sessions{q},
		SessionHolders: newHolders(q),
		Devices:        devices{q},
		SigningKeys:    signingKeys{q},

		Applications:       applications{q},
		AuthorizationCodes: authorizationCodes{q},
		ServiceTokens:      serviceTokens{q},

		Signups:           signups{q},
		Orders:            signups{q},
		UnfinishedSignups: signups{q},
		Subscriptions:     subscriptions{q},
		BillingEvents:     billingEvents{q},

		Organizations: organizations{q},
		SavedStatuses: organizations{q},
		Members:       members{q},
		Memberships:   memberships{q},
		Invitations:   invitations{q},
		Handovers:     handovers{q},
		Onboarding:    onboarding{q},
		AuditLog:      auditLog{q},
		Events:        events{q},
		Schemas:       tenants{},
		Tenants:       tenants{},

		ActiveAlerts: alerts{q},
		AlertLog:     alerts{q},
		Survey:       survey{q},
		Directory:    directory{q},
		OperatorLog:  operatorLog{q},
		Migrations:   tenantMigrations{q},
		Expired:      expired{q},
	}
}
