package test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func TestEverySampleIsPreviewedImportedAndThenAddsNothing(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	schema := schemaOf(me)
	files, _ := filepath.Glob("../adapters/sheets/testdata/*")
	require.NotEmpty(t, files)
	for _, name := range files {
		content, err := os.ReadFile(name)
		require.NoError(t, err)
		table := map[bool]string{true: "accounts", false: "units"}[strings.HasPrefix(filepath.Base(name), "chart")]
		path, file := "/api/"+table+"/import", string(content)
		w.Exec("DELETE FROM " + schema + "." + table)

		preview := me.Upload(path+"?dryRun=true", file).OK()
		assert.Zero(t, w.Count(schema+"."+table), name)
		replies := harness.Race(3, func(int) harness.Reply { return me.Upload(path, file).OK() })
		assert.EqualValues(t, preview.Value("added"), w.Count(schema+"."+table), name)
		assert.Contains(t, []string{replies[0].Body, replies[1].Body, replies[2].Body}, preview.Body, name)
		assert.EqualValues(t, 0, me.Upload(path, file).OK().Value("added"), name)
	}
	assert.Len(t, me.Get(auditLog+"?category=import").Each("items", "id"), len(files))
	assert.NotContains(t, w.Log.String(), "000-00-0000")
	assert.Equal(t, 2, w.Count("shared.email_log"), "an import mails nobody")
}

func TestAnImportIsAllOrNothing(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	me.Post(accounts, JSON{"number": "1000", "name": "Cash", "type": "asset"}).Want(201)
	me.Post(accounts, JSON{"number": "6000", "name": "Utilities", "type": "expense"}).Want(201)
	const good = "Number,Name,Type\n1000,CASH,Bank\n6010,Utilities:Water,Expense\n7000,Reserve roof,Expense\n"
	const bad = good + "6000,Insurance,Expense\n8000,Sundries,Other\n"

	preview := me.Upload(accounts+"/import?dryRun=true", bad).OK()
	refusal := me.Upload(accounts+"/import", bad).Problem(400, "import_failed")
	assert.Equal(t, preview.Value("problems"), refusal.Value("problems"))
	assert.Equal(t, []any{5.0, 6.0}, []any{refusal.Value("problems.0.row"), refusal.Value("problems.1.row")})
	assert.Len(t, me.Get(accounts).Each("items", "id"), 2)

	w.Exec("CREATE FUNCTION public.down() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE connection_failure; END';" +
		"CREATE TRIGGER down BEFORE INSERT ON shared.audit_log FOR EACH ROW EXECUTE FUNCTION public.down()")
	me.Upload(accounts+"/import", good).Want(503)
	assert.Len(t, me.Get(accounts).Each("items", "id"), 2, "no change without its entry in the history")
	w.Exec("DROP TRIGGER down ON shared.audit_log")

	me.Upload(accounts+"/import", good, "reserveItems", "4").Invalid("reserveItems")
	assert.EqualValues(t, 2, me.Upload(accounts+"/import", good, "reserveItems", "2").OK().Value("added"))
	list := me.Get(accounts)
	assert.Equal(t, []string{"Cash", "Utilities", "Water", "Reserve roof"}, list.Each("items", "name"))
	assert.Equal(t, []string{"operating", "operating", "reserve", "operating"}, list.Each("items", "fund"))
	assert.Equal(t, list.Text("items.1.id"), list.Text("items.2.parentId"))
}

func TestAnUploadIsHeldToItsFormAndLimits(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	w.Exec("UPDATE shared.organizations SET plan_level = 'enterprise'")
	const path = units + "/import"
	me.Post(path, JSON{"file": "Unit\n1"}).Problem(400, "multipart_required")
	me.With("Content-Type", "multipart/form-data").Post(path, "x").Problem(400, "malformed_request")
	me.With("Content-Type", "multipart/form-data; boundary=b").Post(path, "--b--\r\n").Invalid("file")
	me.With("Content-Type", "multipart/form-data; boundary=b").
		Post(path, "--b\r\nContent-Disposition: form-data; name=file\r\n\r\nUnit\n1").Problem(400, "malformed_request")
	me.Upload(path, "").Problem(400, "import_failed")
	for _, size := range []int{5<<20 + 1, 6 << 20} {
		assert.Contains(t, me.Upload(path, strings.Repeat("x", size)).Problem(413, "body_too_large").
			Text("detail"), "5 MiB")
	}
	assert.Contains(t, me.Upload(path, numberedUnits(1, 20_001)).Problem(413, "too_many_rows").Text("detail"), "20,000")

	me.Upload(path, numberedUnits(1, 20_000)).OK()
	var chart strings.Builder
	chart.WriteString("Number,Name,Type\n")
	for i := range 19_900 {
		fmt.Fprintf(&chart, "%d,Group %d:Account %d,expense\n", i, i%100, i)
	}
	me.Upload(accounts+"/import", chart.String()).OK()
	assert.Equal(t, JSON{"members": 1.0, "units": 20_000.0, "accounts": 20_000.0}, me.Get(orgPath).Value("counts"))
}

func TestAnImportedAccountFollowsTheFundOfAParentThatExists(t *testing.T) {
	t.Parallel()
	_, me := withPresident(t)
	me.Post(accounts, JSON{"name": "Capital projects", "type": "expense", "fund": "reserve"}).Want(201)

	preview := me.Upload(accounts+"/import?dryRun=true", "Name,Type,Fund\nCapital projects,Expense,Operating").OK()
	assert.Contains(t, preview.Body, "keep their number, parent and fund")

	imported := me.Upload(accounts+"/import", "Name,Type\nCapital projects:Roof,Expense").OK()
	assert.NotContains(t, imported.Body, "is added too")
	assert.Equal(t, []string{"reserve", "reserve"}, me.Get(accounts).OK().Each("items", "fund"))
}

func TestOneUnitAndARosterOverTheLimitGetTheSameMessage(t *testing.T) {
	t.Parallel()
	_, me := withPresident(t)
	preview := me.Upload(units+"/import?dryRun=true", "Unit,Email\nA,nobody\n").OK()
	assert.NotContains(t, preview.Value("problems.0"), "code")

	me.Upload(units+"/import", numberedUnits(1, 50)).OK()
	detail := me.Post(units, JSON{"label": "51"}).Problem(403, "unit_limit_reached").Text("detail")
	assert.Contains(t, detail, "The Professional plan allows 200.")
	roster := numberedUnits(1, 51)
	assert.Equal(t, detail, me.Upload(units+"/import", roster).Problem(403, "unit_limit_reached").Text("detail"))
	preview = me.Upload(units+"/import?dryRun=true", roster).OK()
	assert.Equal(t, []string{detail}, preview.Each("problems", "message"))
	assert.Equal(t, "unit_limit_reached", preview.Text("problems.0.code"))
}
