//go:build upgrade

package baseline

import (
	"net/http"
	"strings"
	"time"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

// newerFeatures is an association that has used what the last release lacks, against the advice of the upgrade steps.
type newerFeatures struct {
	*upgrade
	onCurrent           harness.Visitor
	accountant, manager harness.Reply
	unit                string
	app                 harness.Application
	appTokens           harness.Reply
	operator            harness.Visitor
	visit               string
	feed                *harness.FeedReader
}

// atOld calls the last release directly, since today's contract does not bind its answers.
func (n *newerFeatures) atOld() harness.Visitor { return harness.NewVisitor(n.T, n.old.URL()) }

func useNewerFeatures(u *upgrade, current *harness.Process) *newerFeatures {
	n := &newerFeatures{upgrade: u, onCurrent: u.me.With(newerHeader, "yes")}
	me, visitor, inAYear := n.onCurrent, u.Visitor().With(newerHeader, "yes"), time.Now().AddDate(1, 0, 0)
	n.feed = u.FollowFeed(current.URL())

	me.Post("/api/org/invitations/bulk", harness.JSON{"invitations": []harness.JSON{
		{"email": "accountant@example.com", "role": "accountant", "endsAt": inAYear},
		{"email": "manager@example.com", "role": "manager"},
		{"email": "owner@example.com", "role": "homeowner"},
	}}).OK()
	accept := func(email string) harness.Reply {
		return visitor.Post("/api/invitations/accept", harness.JSON{
			"token": u.LinkToken(email), "password": harness.Password, "fullName": "New Member",
		}).OK()
	}
	n.accountant, n.manager = accept("accountant@example.com"), accept("manager@example.com")
	me.Patch("/api/org/members/"+n.manager.Text("user.id"), harness.JSON{"actsForTreasurer": true, "endsAt": inAYear}).OK()
	me.Post("/api/org/invitations", harness.JSON{"email": "heir@example.com", "role": "president", "nextRole": "viewer"}).
		Want(http.StatusCreated)

	n.unit = "/api/units/" + me.Post("/api/units", harness.JSON{"label": "1", "ownerName": "Seller"}).Text("id")
	me.Post(n.unit+"/sale", harness.JSON{"ownerName": "Buyer", "soldOn": "2024-03-01"}).OK()

	me.Post("/api/billing/change-plan", harness.JSON{"planId": "enterprise"}).OK()
	me.Post("/api/billing/change-plan", harness.JSON{"planId": "professional"}).OK()
	me.Patch("/api/billing/subscription", harness.JSON{"billingEmail": "books@example.com"}).OK()

	byCode := u.AskForCode(visitor, "manager@example.com").SignIn().OK()
	n.app = u.AddApplication("Books")
	n.appTokens = n.app.SignIn(visitor.As(byCode))

	n.operator = visitor.As(u.Person("operator@example.com"))
	u.Operate("operator", "add", "operator@example.com")
	u.EnrolApp(n.operator)
	me.Post("/api/org/support-access", harness.JSON{"hours": 1}).OK()
	org := "/api/operator/organizations/" + me.Get("/api/auth/session").Text("orgId")
	n.visit = n.operator.Post(org+"/view", harness.JSON{"reason": "To help."}).OK().Text("accessToken")
	return n
}

// checkOnOld has the last release read, and then change, what the newer features have stored.
func (n *newerFeatures) checkOnOld() {
	me, accountant := n.atOld().As(n.Login(president).OK()), n.atOld().As(n.accountant)
	released, err := openapi3.NewLoader().LoadFromFile("openapi.yaml")
	require.NoError(n.T, err)
	for path, item := range released.Paths.Map() {
		if item.Get == nil || item.Get.Security != nil || strings.Contains(path, "{") {
			continue
		}
		assert.Contains(n.T, []int{http.StatusOK, http.StatusNotFound}, me.Get(path).Status, path)
		assert.Less(n.T, accountant.Get(path).Status, http.StatusInternalServerError, path)
	}
	accountant.Post("/api/units", harness.JSON{"label": "2"}).Want(http.StatusForbidden)
	n.atOld().WithToken(n.visit).Get("/api/units").Want(http.StatusUnauthorized)

	me.Patch(n.unit, harness.JSON{"address": "1 Maple Court"}).OK()
	me.Patch("/api/org", harness.JSON{"name": "Renamed on the old one"}).OK()
	me.Patch("/api/org/members/"+n.accountant.Text("user.id"), harness.JSON{"role": "viewer"}).OK()
	me.Patch("/api/org/members/"+n.manager.Text("user.id"), harness.JSON{"role": "secretary"}).OK()
	n.manager = n.atOld().As(n.manager).Post("/api/auth/refresh", nil).OK()
	// The scheduled downgrade takes effect, and either release may hear of it.
	require.NoError(n.T, n.Stripe.Renew(n.checkout, stripesim.Card))
}

func (n *newerFeatures) checkNothingWasLost() {
	me := n.onCurrent
	assert.Equal(n.T, []string{"Seller"}, me.Get(n.unit+"/former-owners").OK().Each("items", "ownerName"))

	accountant := n.As(n.accountant).Get("/api/auth/session").OK()
	assert.Equal(n.T, "viewer", accountant.Text("role"))
	assert.NotEmpty(n.T, accountant.Text("endsAt"))
	assert.Nil(n.T, n.As(n.manager).Get("/api/auth/session").OK().Value("actsForTreasurer"), "only a manager can")
	assert.ElementsMatch(n.T, []string{"owner@example.com", "heir@example.com"},
		me.Get("/api/org/invitations").Each("items", "email"))

	subscription := me.Get("/api/billing/subscription").OK()
	assert.Equal(n.T, []string{"professional", "", "books@example.com"},
		[]string{subscription.Text("plan"), subscription.Text("scheduledChange.planId"), subscription.Text("billingEmail")})
	assert.Equal(n.T, 1, n.Stripe.Standing(n.checkout).Upgrades)

	n.app.Refresh(n.appTokens).OK()
	n.operator.Get("/api/operator/overview").OK()
	n.Visitor().WithToken(n.visit).Get("/api/units").OK()
	assert.NotEmpty(n.T, n.feed.CatchUp())
}
