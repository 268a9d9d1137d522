package test

import (
	"crypto/rand"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

// rule is written out apart from the domain's table, so that changing who may do what takes two deliberate edits.
type rule struct {
	roles, statuses string
	// success is the answer to someone who is allowed. A 404 or 409 here is the operation's own, past every check.
	success int
}

const (
	// acting stands for a manager who acts for the treasurer.
	officers = "president vice_president treasurer secretary manager acting"
	board    = officers + " member_at_large"
	everyone = board + " accountant homeowner viewer"
	payers   = "president treasurer acting"
	writable = "active past_due"
	readable = writable + " read_only"
	payable  = readable + " archived"
)

var expectedRules = map[string]rule{
	"getOrg":                 {everyone, readable, 200},
	"listMembers":            {everyone, readable, 200},
	"listUnits":              {everyone, readable, 200},
	"listLedgerAccounts":     {everyone, readable, 200},
	"getOnboardingProgress":  {everyone, readable, 200},
	"getSubscription":        {everyone, readable, 200},
	"getHandover":            {everyone, payable, 200},
	"acceptHandover":         {everyone, payable, 404},
	"cancelHandover":         {everyone, payable, 404},
	"listFormerOwners":       {board + " accountant", readable, 200},
	"listAuditLog":           {board + " accountant", readable, 200},
	"exportAuditLog":         {board + " accountant", readable, 200},
	"listInvitations":        {officers + " accountant", readable, 200},
	"completeOnboardingStep": {officers, writable, 200},
	"updateOrg":              {officers, writable, 200},
	"createInvitation":       {officers, writable, 201},
	"createInvitations":      {officers, writable, 200},
	"recordSale":             {officers, writable, 200},
	"resendInvitation":       {officers, writable, 200},
	"revokeInvitation":       {officers, writable, 204},
	"createLedgerAccount":    {officers, writable, 201},
	"updateLedgerAccount":    {officers, writable, 200},
	"removeLedgerAccount":    {officers, writable, 204},
	"addStarterChart":        {officers, writable, 200},
	"importChart":            {officers, writable, 200},
	"createUnit":             {officers, writable, 201},
	"updateUnit":             {officers, writable, 200},
	"removeUnit":             {officers, writable, 204},
	"importRoster":           {officers, writable, 200},
	"changeMemberRole":       {"president vice_president", writable, 200},
	"removeMember":           {"president vice_president", readable, 204},
	"getSupportAccess":       {everyone, readable, 200},
	"allowSupport":           {"president", readable, 200},
	"endSupportAccess":       {"president", payable, 204},
	"offerHandover":          {"president", payable, 200},
	"closeOrg":               {"president", readable, 409},
	"exportOrg":              {payers + " accountant", payable, 200},
	"createPortalSession":    {payers, payable, 200},
	"listInvoices":           {payers + " accountant", payable, 200},
	"updateSubscription":     {payers, payable, 200},
	"changePlan":             {payers, payable, 503},
	"withdrawPlanChange":     {payers, payable, 503},
	"resubscribe":            {payers, payable, 409},
}

// alsoWhileArchived lists who may go on reading something in order to pay, export or hand over.
var alsoWhileArchived = map[string]string{"getSubscription": payers + " accountant", "listMembers": "president"}

// personal lists the operations outside /api/auth/ that do not act on the token's organisation.
// Each has tests of its own.
var personal = []string{"leaveOrg", "listOrganizations", "listMyInvitations", "acceptMyInvitation", "declineMyInvitation"}

// statusFacts gives an organisation each status, from a base of none of these.
var statusFacts = map[string]string{
	"provisioning": "provisioned_at = NULL",
	"active":       "closed_at = NULL",
	"past_due":     "subscription_status = 'past_due', past_due_since = now()",
	"read_only":    "subscription_status = 'unpaid'",
	"archived":     "closed_at = now()",
	"suspended":    "suspended_at = now()",
}

// fixtures gives an organisation one of each thing that an operation can name, and returns their IDs by path.
func fixtures(w *harness.World, org, president string) map[string]string {
	schema := harness.Query[string](w, "SELECT schema_name FROM shared.organizations WHERE id = $1", org)
	unique := rand.Text()
	return map[string]string{
		"/api/units/": harness.Query[string](w,
			"INSERT INTO "+schema+".units (label) VALUES ($1) RETURNING id::text", unique),
		"/api/accounts/": harness.Query[string](w,
			"INSERT INTO "+schema+".accounts (name, type) VALUES ($1, 'asset') RETURNING id::text", unique),
		"/api/org/invitations/": harness.Query[string](w,
			`INSERT INTO shared.invitations VALUES (gen_random_uuid(), $1, $2::text || '@example.com', 'viewer', $3, $2::text::bytea, now(), now() + '1 day')
			RETURNING id::text`, org, unique, president),
		"/api/org/members/": harness.Query[string](w,
			`WITH u AS (INSERT INTO shared.users (email) VALUES ($2) RETURNING id)
			INSERT INTO shared.user_organizations SELECT id, $1, 'viewer', now() FROM u RETURNING user_id::text`, org,
			unique+"@example.org"),
	}
}

func TestEveryOrganisationOperationWithEveryRoleStatusAndAnotherTenantsIDs(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	founder, neighbour := w.President(buyer), w.President("neighbour@example.com")
	org, probe := founder.Text("currentOrg.id"), w.Member(w.As(founder), person, "viewer")
	foreign := fixtures(w, neighbour.Text("currentOrg.id"), neighbour.Text("user.id"))
	neighbours := func() (bodies []string) {
		for _, path := range []string{orgPath, units, accounts, members, invitations, auditLog} {
			bodies = append(bodies, w.As(neighbour).Get(path).OK().Body)
		}
		return bodies
	}
	w.Settle()
	// A sync would undo the status that is being tried, so Stripe refuses each. Changes of plan then answer 503.
	require.NoError(t, w.Stripe.SetRules(stripesim.Rules{KeyLacks: "subscriptions"}))
	untouched := neighbours()

	send := func(method, path, id string, ids map[string]string) harness.Reply {
		unique := rand.Text()
		if prefix, _, named := strings.Cut(path, "{"); named {
			path = pathParameter.ReplaceAllString(path, ids[prefix])
		}
		if strings.HasPrefix(id, "import") {
			return w.As(probe).Upload(path, "Unit,Name,Type\n"+unique+","+unique+",asset")
		}
		return w.As(probe).Do(method, path, JSON{
			"name": unique, "type": "asset", "label": unique, "email": unique + "@example.com", "role": "homeowner",
			"step": "profile", "planId": "starter", "userId": ids["/api/org/members/"],
			"invitations": []JSON{{"email": unique + "@example.com", "role": "homeowner"}},
			"ownerName":   unique, "soldOn": "2020-01-02", "hours": 1,
		})
	}
	tried := map[string]bool{}
	for _, role := range strings.Fields(everyone) {
		w.Exec("UPDATE shared.user_organizations SET role = $1, acts_for_treasurer = $2 WHERE user_id = $3",
			strings.Replace(role, "acting", "manager", 1), role == "acting", probe.Text("user.id"))
		for status, facts := range statusFacts {
			w.Exec(`UPDATE shared.organizations SET plan_level = 'enterprise', provisioned_at = now(), subscription_status = 'active',
				past_due_since = NULL, closed_at = NULL, suspended_at = NULL WHERE id = $1`, org)
			w.Exec("UPDATE shared.organizations SET "+facts+" WHERE id = $1", org)
			w.Exec("DELETE FROM shared.rate_limits")
			require.Equal(t, status, w.As(probe).Get(profile).Text("currentOrg.status"))

			for path, item := range harness.Spec().Paths.Map() {
				for method, op := range item.Operations() {
					ofAccount := strings.HasPrefix(path, "/api/auth/") || strings.HasPrefix(path, "/oauth/")
					if strings.HasPrefix(path, console) {
						reply := w.As(probe).Do(method, pathParameter.ReplaceAllString(path, org), nil)
						assert.Equal(t, "role_forbids", reply.Text("code"), "%s as %s", op.OperationID, role)
						continue
					}
					if op.Security != nil || ofAccount || slices.Contains(personal, op.OperationID) {
						continue
					}
					id := op.OperationID
					want, listed := expectedRules[id]
					require.True(t, listed, "%s has no expected rule", id)
					tried[id] = true
					if slices.Contains(strings.Fields(alsoWhileArchived[id]), role) {
						want.statuses = payable
					}
					own, who := foreign, fmt.Sprint(id, " as ", role, " while ", status)
					names := strings.Contains(path, "{") || id == "offerHandover"
					if names {
						own = fixtures(w, org, founder.Text("user.id"))
					}
					refusal := want.refusal(role, status)
					reply := send(method, path, id, own)
					if refusal != "" {
						assert.Equal(t, "403 "+refusal, fmt.Sprint(reply.Status, " ", reply.Text("code")), who)
					} else {
						assert.Equal(t, want.success, reply.Status, "%s: %s", who, reply.Body)
						w.Exec("DELETE FROM shared.handovers")
					}
					if names {
						assert.Equal(t, map[bool]int{true: 404, false: 403}[refusal == ""],
							send(method, path, id, foreign).Status, "%s, with another tenant's ID", who)
					}
				}
			}
		}
	}
	assert.ElementsMatch(t, slices.Collect(maps.Keys(expectedRules)), slices.Collect(maps.Keys(tried)))
	assert.Equal(t, untouched, neighbours())

	w.Exec("UPDATE shared.organizations SET provisioned_at = now(), subscription_status = 'active', " +
		"closed_at = NULL, suspended_at = NULL, require_mfa = true")
	w.Exec("UPDATE shared.user_organizations SET role = 'president' WHERE user_id = $1", probe.Text("user.id"))
	everyOperation := func(code string) {
		for path, item := range harness.Spec().Paths.Map() {
			for method, op := range item.Operations() {
				if tried[op.OperationID] {
					assert.Equal(t, code, send(method, path, op.OperationID, foreign).Text("code"), op.OperationID)
				}
			}
		}
	}
	everyOperation("mfa_required")
	w.Exec("UPDATE shared.user_organizations SET ends_at = $1 WHERE user_id = $2", w.Now(), probe.Text("user.id"))
	everyOperation("no_organization")
	w.Exec("DELETE FROM shared.user_organizations WHERE user_id = $1", probe.Text("user.id"))
	everyOperation("no_organization")
}

func (r rule) refusal(role, status string) string {
	switch allowed := slices.Contains(strings.Fields(r.statuses), status); {
	case !allowed && status == "read_only":
		return "organization_read_only"
	case !allowed:
		return "organization_suspended"
	case !slices.Contains(strings.Fields(r.roles), role):
		return "role_forbids"
	default:
		return ""
	}
}
