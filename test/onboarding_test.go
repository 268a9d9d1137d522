package test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

const progress = "/api/onboarding/progress"

func TestTheChecklistCompletesWhenAllStepsAreDoneInAnyOrder(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	me, neighbour := w.As(w.President(buyer)), w.As(w.President("other@example.com"))
	const untouched = `{"completedSteps": [], "completedAt": null, "requiredSteps": ["profile", "workspace", "invite_member", "first_workflow"]}`
	assert.JSONEq(t, untouched, me.Get(progress).OK().Body)
	me.Do("PATCH", progress, JSON{"step": "celebrate"}).Invalid("step")

	steps := []string{"first_workflow", "workspace", "invite_member"}
	harness.Race(9, func(i int) harness.Reply { return me.Do("PATCH", progress, JSON{"step": steps[i%3]}).OK() })
	assert.ElementsMatch(t, steps, me.Get(progress).Value("completedSteps"))
	assert.Nil(t, me.Get(progress).Value("completedAt"))

	done := me.Do("PATCH", progress, JSON{"step": "profile"}).OK()
	assert.NotEmpty(t, done.Text("completedAt"))
	w.Advance(time.Minute)
	assert.Equal(t, done.Body, me.Do("PATCH", progress, JSON{"step": "profile"}).OK().Body)
	assert.JSONEq(t, untouched, neighbour.Get(progress).Body)
}

func TestTheChecklistIsWrittenOnlyByOfficersOfAPayingOrganisation(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	me := w.As(w.President(buyer))
	write := func() harness.Reply { return me.Do("PATCH", progress, JSON{"step": "profile"}) }

	w.Exec("UPDATE shared.user_organizations SET role = 'viewer'")
	me.Get(progress).OK()
	write().Problem(403, "role_forbids")

	w.Exec("UPDATE shared.user_organizations SET role = 'treasurer'; " +
		"UPDATE shared.organizations SET subscription_status = 'unpaid'")
	me.Get(progress).OK()
	write().Problem(403, "organization_read_only")
}

func TestDoingTheRealThingCompletesEachStep(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	me.Patch(orgPath, JSON{"name": " ", "timeZone": "Local", "fiscalYearStartMonth": 13}).
		Invalid("name", "timeZone", "fiscalYearStartMonth")
	me.Patch(orgPath, JSON{"timeZone": "../etc/passwd"}).Invalid("timeZone")
	me.Upload(accounts+"/import?dryRun=true", "Name,Type\nCash,asset").OK()
	assert.Empty(t, me.Get(progress).Value("completedSteps"), "neither a refusal nor a preview is the real thing")

	me.Patch(profile, JSON{"fullName": "Board President"}).OK()
	me.Patch(orgPath, JSON{
		"name":                 "Birch Lane HOA",
		"address":              "1 Birch Lane",
		"timeZone":             "America/Indiana/Knox",
		"fiscalYearStartMonth": 7,
	}).OK()
	me.Post(invitations, JSON{"email": person, "role": "treasurer"}).Want(201)
	assert.Nil(t, me.Get(progress).Value("completedAt"))
	me.Post(accounts, JSON{"name": "Cash", "type": "asset"}).Want(201)

	elsewhere := w.As(w.Login(buyer).OK())
	assert.NotEmpty(t, elsewhere.Get(progress).Text("completedAt"))
	org := elsewhere.Get(orgPath).OK()
	assert.Equal(t, []any{"Birch Lane HOA", "1 Birch Lane", "America/Indiana/Knox", 7.0},
		[]any{org.Value("name"), org.Value("address"), org.Value("timeZone"), org.Value("fiscalYearStartMonth")})
}
