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

	w.Exec("UPDATE shared.user_organizations SET role = 'treasurer'; UPDATE shared.organizations SET subscription_status = 'unpaid'")
	me.Get(progress).OK()
	write().Problem(403, "organization_read_only")
}
