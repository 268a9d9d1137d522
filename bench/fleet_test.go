//go:build bench

package bench

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"runtime"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/passwords"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/service"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/settings"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

const (
	// sessions is how many people the load is spread over. Each comes from an address of their own.
	sessions        = 1000
	peoplePerTenant = 10
)

// fleet is a replica, on a database with so many tenants. Everyone in it has a session.
type fleet struct {
	*harness.World
	*server
	people []person
	buyers int
}

type person struct{ id, email, schema, refreshToken, accessToken string }

func newFleet(b testing.TB, tenants int) *fleet {
	f := &fleet{World: harness.Prepare(b, testdb.New(b))}
	// The benchmark delivers the webhooks itself, so as to time them.
	require.NoError(b, f.Stripe.SetRules(stripesim.Rules{Drop: true}))
	f.addTenants(tenants)
	f.addPeople(tenants)
	f.Exec("VACUUM ANALYZE")
	f.Exec("CHECKPOINT")
	f.server = serve(f.World)
	f.Route(harness.Proxy("http://" + f.addr))
	return f
}

// addTenants builds each schema as provisioning does, and gives it twenty units.
func (f *fleet) addTenants(count int) {
	ctx := f.T.Context()
	config, err := settings.Load(func(name string) string { return f.Settings[name] })
	require.NoError(f.T, err)
	svc, err := service.Attach(ctx, config)
	require.NoError(f.T, err)
	defer svc.Close()
	orgs := svc.Operator.Organizations
	inParallel(f.T, runtime.NumCPU(), count, func(_, i int) error {
		org := organization.New(domain.Name(fmt.Sprint("Association ", i)), "starter")
		org.SubscriptionStatus, org.ProvisionedAt = billing.SubscriptionActive, time.Now()
		err := orgs.DB.Transact(ctx, func(ctx context.Context) error {
			if err := orgs.Statuses.Save(ctx, organization.System, org); err != nil {
				return err
			}
			return orgs.Schemas.Create(ctx, org)
		})
		if err == nil {
			_, err = f.DB.Pool.Exec(ctx,
				"INSERT INTO "+string(org.Schema)+".units (label) SELECT n::text FROM generate_series(101, 120) n")
		}
		return err
	})
}

// addPeople picks those who make the load evenly from all the tenants.
func (f *fleet) addPeople(tenants int) {
	hash, err := passwords.New(time.Minute).Hash(f.T.Context(), harness.Password)
	require.NoError(f.T, err)
	f.Exec(`WITH made AS (
			SELECT gen_random_uuid() AS id, o.id AS org, (row_number() OVER (ORDER BY o.id)) - 1 AS n
			FROM shared.organizations o, generate_series(1, $2::int)
		), users AS (
			INSERT INTO shared.users (id, email, is_email_verified, password_hash, full_name)
			SELECT id, 'person' || n || '@example.com', true, $1, 'Board Member' FROM made
		), sessions AS (
			INSERT INTO shared.sessions (id, user_id, last_organization_id, created_at, authenticated_at, expires_at)
			SELECT id, id, org, now(), now(), now() + '30 days' FROM made
		), tokens AS (
			INSERT INTO shared.refresh_tokens (token_hash, session_id, generation) SELECT sha256(id::text::bytea), id, 0 FROM made)
		INSERT INTO shared.user_organizations SELECT id, org, 'president', now() FROM made`, hash, peoplePerTenant)
	for i := range sessions {
		email := fmt.Sprintf("person%d@example.com", i*tenants*peoplePerTenant/sessions)
		id := harness.Query[uuid.UUID](f.World, "SELECT id FROM shared.users WHERE email = $1", email).String()
		schema := harness.Query[string](f.World, `SELECT o.schema_name FROM shared.organizations o
			JOIN shared.user_organizations m ON m.organization_id = o.id WHERE m.user_id = $1`, id)
		f.people = append(f.people, person{id: id, email: email, schema: schema, refreshToken: id})
	}
}

// refresh fails unless the token was rotated.
func (f *fleet) refresh(c *client, i int) error {
	p := &f.people[i]
	header, err := c.expect(request(i, "POST /api/auth/refresh", "{}", "Cookie: ledgeriq_rt="+p.refreshToken),
		"accessToken")
	if err != nil {
		return err
	}
	cookie, err := http.ParseSetCookie(header.Get("Set-Cookie"))
	if err != nil || cookie.Value == p.refreshToken {
		return fmt.Errorf("the token was not rotated: %w", err)
	}
	p.refreshToken = cookie.Value
	return nil
}

func (f *fleet) signIn() {
	c := dial(f.T, f.server)
	defer c.Close()
	for i := range f.people {
		var session struct{ AccessToken string }
		require.NoError(f.T, f.refresh(c, i))
		require.NoError(f.T, json.Unmarshal(c.body.Bytes(), &session))
		f.people[i].accessToken = session.AccessToken
	}
}

// reading gets a path as each person, and expects the text in the answer.
func (f *fleet) reading(path, text string) work {
	return repeating(text, func(i int) []byte {
		return request(i, "GET "+path, "", "Authorization: Bearer "+f.people[i].accessToken)
	})
}

func login(visitor int, path, email string, headers ...string) []byte {
	return request(visitor, "POST "+path,
		fmt.Sprintf(`{"email": %q, "password": %q}`, email, harness.Password), headers...)
}

// login keeps to a few people, so that after the first round each is on a known device, and is sent no mail.
func (f *fleet) login() work {
	return repeating("accessToken", func(i int) []byte {
		i %= 4 * loginClients
		return login(i, "/api/auth/login", f.people[i].email)
	})
}
