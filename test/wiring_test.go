package test

import (
	"io"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/oidc"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/service"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/settings"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func attach(t *testing.T, w *harness.World) *service.Service {
	config, err := settings.Load(func(name string) string { return w.Settings[name] })
	require.NoError(t, err)
	svc, err := service.Attach(t.Context(), config)
	require.NoError(t, err)
	t.Cleanup(svc.Close)
	return svc
}

// The compiler accepts a struct literal that leaves a field out, and a rare path would then panic in production.
func TestEveryUseCaseIsGivenAllThatItHolds(t *testing.T) {
	t.Parallel()
	svc := attach(t, harness.New(t))
	// These are off, or zero, by default.
	optional := []string{
		"backend.Events.Webhooks", "provision.Provisioner.Placement", "alerts.Service.Operator", "terms.Service.URL", "checkout.Service.TrialDays",
		"checkout.Service.TrialWithoutCard", "subscription.Viewer.InvoiceDays", "customer.Preferences.InvoiceDays",
	}
	seen := map[uintptr]bool{}
	var visit func(reflect.Value)
	visit = func(value reflect.Value) {
		switch value.Kind() {
		case reflect.Interface:
			visit(value.Elem())
		case reflect.Pointer:
			if !seen[value.Pointer()] {
				seen[value.Pointer()] = true
				visit(value.Elem())
			}
		case reflect.Struct:
			name := value.Type().String()
			useCase := strings.Contains(value.Type().PkgPath(), "/ledgeriq/app/")
			if !useCase && !strings.HasPrefix(name, "service.") && name != "httpapi.UseCases" &&
				name != "jobs.Workers" {
				return
			}
			for field, held := range value.Fields() {
				if (useCase || strings.Contains(field.Type.String(), "*")) && field.IsExported() && held.IsZero() {
					assert.Contains(t, optional, name+"."+field.Name, "it is not wired")
				}
				visit(held)
			}
		default:
		}
	}
	visit(reflect.ValueOf(svc))
	assert.Greater(t, len(seen), 50)
}

func TestNoOperatorsUseCaseTakesAnotherPrincipal(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.President(buyer)
	op := attach(t, w).Operator
	orgs, err := op.Search.Organizations(t.Context(), organization.Operator("tester", ""), "", "")
	require.NoError(t, err)
	require.Len(t, orgs, 1)
	membership := organization.Membership{Org: orgs[0].Summary, Role: organization.RolePresident}
	president := organization.Principal{}.AsUser(identity.User{ID: uuid.New()}).
		In(organization.Access{Membership: membership, Status: organization.StatusActive})

	called := 0
	for _, who := range []organization.Principal{{}, president, organization.System} {
		// Each is a valid argument of its type, so that only the principal can be refused.
		arguments := []any{t.Context(), who, "someone@example.com", orgs[0].ID, orgs[0].Summary, io.Discard}
		for _, useCase := range reflect.ValueOf(op).Fields() {
			for method, call := range useCase.Methods() {
				signature := call.Type()
				if signature.NumIn() < 2 || signature.In(1) != reflect.TypeOf(who) {
					continue
				}
				var in []reflect.Value
				for want := range signature.Ins() {
					i := slices.IndexFunc(arguments, func(each any) bool {
						return reflect.TypeOf(each).AssignableTo(want)
					})
					if in = append(in, reflect.Zero(want)); i >= 0 {
						in[len(in)-1] = reflect.ValueOf(arguments[i])
					}
				}
				out := call.Call(in)
				refusal, _ := out[len(out)-1].Interface().(error)
				assert.ErrorIs(t, refusal, organization.ErrRoleForbids, "%s.%s", useCase.Type(), method.Name)
				called++
			}
		}
	}
	assert.Greater(t, called, 3*25)
	assert.Zero(t, w.Count("shared.operator_log"))
}

func TestTheContractListsTheProvidersAndPlansOfTheirTables(t *testing.T) {
	t.Parallel()
	var providers []string
	for _, kind := range oidc.Kinds {
		providers = append(providers, string(kind.ID))
	}
	schemas := harness.Spec().Components.Schemas
	assert.ElementsMatch(t, providers, schemas["SsoProvider"].Value.Enum)
	assert.ElementsMatch(t, billing.PlanIDs(), schemas["PlanId"].Value.Enum)
}
