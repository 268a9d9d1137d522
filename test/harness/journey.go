package harness

import (
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// Journey takes a new buyer from the plans to a working association with a second member, through HTTP alone.
// So it runs against anything that has the sandbox beside it. It returns the buyer's session.
func Journey(t testing.TB, v Visitor, email string) Reply {
	t.Helper()
	mailedToken := func(to string) string {
		var link string
		Await(t, "mail to "+to, func() bool {
			link = v.Get("/sandbox/inbox.json?to=" + url.QueryEscape(to)).Text("items.0.link")
			return link != ""
		})
		return must(url.Parse(link)).Query().Get("token")
	}

	plan := v.Get("/api/billing/plans").OK().Text("items.0.id")
	order := JSON{"planId": plan, "email": email, "businessName": "HOA of " + email}
	checkout := must(url.Parse(v.Post("/api/billing/create-checkout-session", order).OK().Text("url")))
	browser := v.With("Content-Type", "application/x-www-form-urlencoded")
	browser.Post(checkout.Path, "method=card").Want(http.StatusSeeOther)
	token := mailedToken(email)
	require.Equal(t, "active", v.Get("/api/billing/status?session_id="+path.Base(checkout.Path)).OK().Text("status"))
	session := v.Post("/api/auth/activate", JSON{
		"token":    token,
		"password": Password,
		"fullName": "Board President",
	}).OK()
	session = v.As(session).Post("/api/auth/refresh", nil).OK()

	me, guest := v.As(session), "guest."+email
	me.Patch("/api/auth/profile", JSON{"fullName": "Board President"}).OK()
	me.Patch("/api/org", JSON{"timeZone": "America/Chicago"}).OK()
	me.Upload("/api/units/import", "Unit,Owner email\n007,"+email).OK()
	me.Post("/api/accounts/starter", nil).OK()
	me.Post("/api/org/invitations", JSON{"email": guest, "role": "treasurer"}).Want(http.StatusCreated)
	require.NotEmpty(t, me.Get("/api/onboarding/progress").OK().Text("completedAt"))

	v.Post("/api/invitations/accept", JSON{
		"token":    mailedToken(guest),
		"password": Password,
		"fullName": "Board Treasurer",
	}).OK()
	treasurer := v.As(v.Post("/api/auth/login", JSON{"email": guest, "password": Password}).OK())
	require.Equal(t, []string{email}, treasurer.Get("/api/units").OK().Each("items", "ownerEmail"))
	treasurer.Get("/api/org/export").OK()
	treasurer.Post("/api/billing/portal", nil).OK()
	treasurer.Post("/api/auth/logout", nil).Want(http.StatusNoContent)
	treasurer.Get("/api/units").Want(http.StatusUnauthorized)
	return session
}

// Shell runs a script that must succeed, in a folder, with the test's own environment and any more given.
func Shell(t testing.TB, dir, script string, env ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "sh", "-ec", script)
	var problems strings.Builder
	cmd.Dir, cmd.Env, cmd.Stderr = dir, append(os.Environ(), env...), &problems
	output, err := cmd.Output()
	require.NoError(t, err, "%s\n%s%s", script, output, &problems)
	return strings.TrimSpace(string(output))
}
