package test

import (
	"context"
	"fmt"
	"io"
	"maps"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func TestTheExportHoldsEverythingAsTextAndImportsAgain(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	neighbour := w.As(w.President(person))
	neighbour.Post(units, JSON{"label": "The neighbour's"}).Want(201)
	me.Post(accounts+"/starter", nil).OK()
	unit := me.Post(units, JSON{
		"label":     "007",
		"ownerName": "=cmd|' /C calc'!A0",
		"address":   "@home, Café Lane",
	}).Want(201)
	post(w, me, unit.Text("id"))
	w.Exec("CREATE TABLE " + schemaOf(me) + `."budget lines" (amount numeric, tags text[]); INSERT INTO ` +
		schemaOf(me) + `."budget lines" VALUES (-12.5, '{a,b}')`)
	w.Exec("UPDATE shared.organizations SET subscription_status = 'canceled' WHERE schema_name = $1", schemaOf(me))

	reply := me.Get(export).OK()
	assert.Regexp(t, `^attachment; filename=ledgeriq-export-[\d-]+\.zip$`, reply.Header.Get("Content-Disposition"))
	files := unzip(t, reply.Body)
	for name, count := range map[string]int{
		"organization":    1,
		"members":         1,
		"invitations":     0,
		"audit_log":       5,
		"accounts":        36,
		"units":           1,
		"journal_entries": 1,
		"journal_lines":   2,
		"budget_lines":    1,
	} {
		assert.Len(t, rowsOf(t, files[name+".csv"]), count+1, name)
	}
	assert.Equal(t, []string{"007", "'@home, Café Lane", "'=cmd|' /C calc'!A0"}, rowsOf(t, files["units.csv"])[1][1:4])
	assert.Contains(t, files["journal_entries.csv"], `'=HYPERLINK`)
	assert.Equal(t, []string{"-12.5", "{a,b}"}, rowsOf(t, files["budget_lines.csv"])[1])
	assert.Equal(t, 1, w.Count("shared.audit_log WHERE action = 'security.exported'"))

	assert.Equal(t, unit.Text("ownerName"), neighbour.Upload(units+"/import", files["units.csv"]).OK().
		Text("items.0.ownerName"))
	neighbour.Upload(accounts+"/import", files["accounts.csv"]).OK()
	assert.EqualValues(t, 0, neighbour.Post(accounts+"/starter", nil).OK().Value("added"))
	assert.Equal(t, 3, w.Count(schemaOf(neighbour)+".accounts WHERE parent_id IS NOT NULL"))
}

func sheetOf(t *testing.T, workbook, name string) [][]string {
	t.Helper()
	book, err := excelize.OpenReader(strings.NewReader(workbook))
	require.NoError(t, err)
	rows, err := book.GetRows(name)
	require.NoError(t, err)
	return rows
}

func TestTheExportsWorkbookHasNamesAndLocalTimes(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	me.Patch(orgPath, JSON{"timeZone": "America/Chicago"}).OK()
	me.Upload(accounts+"/import", "Number,Name,Type\n0100,Checking,Bank\n60,Pool,Expense\n,Pool:Heat,Expense").OK()
	unit := addUnit(me, "007", person)
	me.Post(unit+"/sale", saleTo("", "2024-03-01")).OK()
	w.Exec(strings.ReplaceAll(`
		INSERT INTO @journal_entries (entry_date, memo, created_by) SELECT '2026-01-31', '=1+1', id FROM shared.users;
		INSERT INTO @journal_lines (entry_id, account_id, unit_id, debit, credit)
		SELECT e.id, a.id, u.id, (a.name = 'Heat')::int * 1250.5, (a.name <> 'Heat')::int * 1250.5
		FROM @journal_entries e, @accounts a, @units u WHERE a.name <> 'Pool';
		UPDATE @journal_entries SET posted_at = '2026-02-01 03:30Z'`, "@", schemaOf(me)+"."))

	workbook := unzip(t, me.Get(export).OK().Body)["records.xlsx"]
	assert.Equal(t, [][]string{
		{"1", "2026-01-31", "", "=1+1", "", "Pool › Heat", "Operating", "007", "1,250.50", "", "", "2026-01-31 9:30 PM", "Board President"},
		{"1", "2026-01-31", "", "=1+1", "0100", "Checking", "Operating", "007", "", "1,250.50", "", "2026-01-31 9:30 PM", "Board President"},
	}, sheetOf(t, workbook, "Journal")[1:])
	assert.Equal(t, []string{"", "Heat", "Expense", "Operating", "60 Pool", "No"}, sheetOf(t, workbook, "Accounts")[3])
	assert.Equal(t, []string{"007", "First Owner", person, "2024-03-01"}, sheetOf(t, workbook, "Former owners")[1])
	assert.Equal(t, "America/Chicago", sheetOf(t, workbook, "Association")[1][4])
	for _, name := range []string{"Units", "Accounts", "Journal", "People", "Invitations", "History", "Association"} {
		assert.NotRegexp(t, `[0-9a-f]{8}-[0-9a-f]{4}|[a-z]_[a-z]`, fmt.Sprint(sheetOf(t, workbook, name)), name)
	}
}

func TestTheExportsRosterAndChartImportAgainUnchanged(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	for _, label := range []string{
		"Building A", "007", "101.0", "2-Jan", "NOTE", "n/a", "Total", "=1+1", "'0100", "Lot  9", "Unit", "Fir Row", "-",
	} {
		me.Post(units, JSON{"label": label}).Want(201)
	}
	me.Post(units, JSON{"label": "1", "ownerName": "Unknown", "address": "12", "ownerEmail": "a+b@example.com"}).Want(201)
	add := func(kind, number, name string, more JSON) string {
		body := JSON{"type": kind, "name": name}
		if maps.Copy(body, more); number != "" {
			body["number"] = number
		}
		return me.Post(accounts, body).Want(201).Text("id")
	}
	top, other := add("expense", "", "Repairs", nil), add("expense", "1.0", "Pool: deck", JSON{"fund": "reserve"})
	nested := add("expense", "", "Repairs", JSON{"parentId": other})
	add("expense", "", "Repairs", JSON{"parentId": top})
	add("expense", "", "- Tiles", JSON{"parentId": nested, "fund": "operating"})
	add("expense", "", "1099 Contractors", nil)
	add("income", "2-Jan", "40 · Dues", nil)
	add("income", "", "Total", nil)
	me.Patch(accounts+"/"+add("asset", "", "Reserve savings", nil), JSON{"archived": true}).OK()

	workbook := unzip(t, me.Get(export).OK().Body)["records.xlsx"]
	neighbour := w.As(w.President(person))
	for _, path := range []string{units, accounts} {
		again := me.Upload(path+"/import?update=true", workbook).OK()
		assert.EqualValues(t, 0, again.Value("added"), path)
		assert.Empty(t, again.Value("updated"), path)
		assert.Equal(t, false, again.Value("layout.unsure"), path)
		neighbour.Upload(path+"/import", workbook).OK()
	}
	theirs := unzip(t, neighbour.Get(export).OK().Body)["records.xlsx"]
	for _, name := range []string{"Units", "Accounts"} {
		assert.Equal(t, sheetOf(t, workbook, name), sheetOf(t, theirs, name))
	}
}

func TestAnExportOutlastsTheDeadlineAndShowsOneMoment(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	addUnit(me, "1", "")
	w.Exec("CREATE TABLE " + schemaOf(me) + ".budgets ()")
	w.Deadlines.Request = 2 * time.Second
	w.Start()

	_, release := hold(w, "LOCK "+schemaOf(me)+".budgets")
	answered := make(chan harness.Reply)
	go func() { answered <- me.Get(export) }()
	awaitLockWait(w)
	w.Exec("INSERT INTO " + schemaOf(me) + ".units (label) VALUES ('2')")
	time.Sleep(w.Deadlines.Request)
	release()

	files := unzip(t, (<-answered).OK().Body)
	assert.Len(t, rowsOf(t, files["units.csv"]), 1+1)
	assert.Len(t, sheetOf(t, files["records.xlsx"], "Units"), 1+1)
}

func TestADownloadThatStallsOrIsDroppedHoldsNothing(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	session := w.President(buyer)
	schema := schemaOf(w.As(session))
	// More than the sockets can buffer, so that the reply really waits for the client.
	w.Exec("CREATE TABLE " + schema + ".scans AS SELECT gen_random_uuid() a, gen_random_uuid() b, gen_random_uuid() c " +
		"FROM generate_series(1, 200000)")
	replica := w.Serve()
	get := func(ctx context.Context) (*http.Response, error) {
		request, _ := http.NewRequestWithContext(ctx, http.MethodGet, replica.URL()+export, nil)
		request.Header.Set("Authorization", "Bearer "+session.Text("accessToken"))
		return http.DefaultClient.Do(request)
	}
	const snapshots = "pg_locks WHERE relation = to_regclass($1) AND mode = 'AccessShareLock' AND database = " +
		"(SELECT oid FROM pg_database WHERE datname = current_database())"

	stalled, err := get(t.Context())
	require.NoError(t, err)
	defer stalled.Body.Close()
	assert.Zero(t, w.Count(snapshots, schema+".scans"))

	_, release := hold(w, "LOCK "+schema+".scans")
	defer release()
	ctx, leave := context.WithCancel(t.Context())
	go func() { awaitLockWait(w); leave() }()
	_, err = get(ctx) //nolint:bodyclose // There is no reply.
	require.ErrorIs(t, err, context.Canceled)
	harness.Await(t, "the export to end", func() bool { return w.Count(snapshots, schema+".units") == 0 })

	content, err := io.ReadAll(stalled.Body)
	require.NoError(t, err)
	assert.Len(t, rowsOf(t, unzip(t, string(content))["scans.csv"]), 1+200_000)
}

func TestALongJournalGetsAWorkbookOfItsOwn(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	me.Post(accounts, JSON{"name": "Checking", "type": "asset"}).Want(201)
	w.Exec(strings.ReplaceAll(`SET LOCAL session_replication_role = replica;
		INSERT INTO @journal_entries (entry_date) VALUES ('2026-01-31');
		INSERT INTO @journal_lines (entry_id, account_id, debit, credit)
		SELECT e.id, a.id, n % 2, 1 - n % 2 FROM @journal_entries e, @accounts a, generate_series(1, 10002) n`,
		"@", schemaOf(me)+"."))
	files := unzip(t, me.Get(export).OK().Body)
	assert.Len(t, sheetOf(t, files["journal.xlsx"], "Journal"), 1+10_002)
	assert.NotEmpty(t, sheetOf(t, files["records.xlsx"], "History"))
	assert.Less(t, len(files["records.xlsx"])*10, len(files["journal.xlsx"]))
}
