package test

import (
	"bufio"
	"encoding/json"
	"fmt"
	"net"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

const foreignRoster = "Fir Row\nHuis,Eigenaar,Partner\n1,Ann,Bo\n2,Cy,\nverkocht,Di,"

func TestAFileThatWeCannotReadIsImportedWithAMapping(t *testing.T) {
	t.Parallel()
	_, me := withPresident(t)
	for _, query := range []string{"?dryRun=true", ""} {
		refusal := me.Upload(units+"/import"+query, foreignRoster).Problem(400, "import_failed")
		assert.Equal(t, []any{"Huis", "Eigenaar", "Partner"}, refusal.Value("layout.headings"))
		assert.Equal(t, JSON{"row": 3.0, "cells": []any{"1", "Ann", "Bo"}}, refusal.Value("layout.sampleRows.2"))
		assert.Equal(t, []any{0.0, 1.0, 2.0}, refusal.Value("layout.unusedColumns"))
		assert.Equal(t, true, refusal.Value("layout.unsure"))
	}

	preview := me.Upload(units+"/import?dryRun=true", foreignRoster,
		"mapping", `{"columns": {"label": [0], "ownerName": [1, 2]}, "skipRows": [5]}`).OK()
	assert.Equal(t, []string{"Ann & Bo", "Cy"}, preview.Each("items", "ownerName"))
	assert.EqualValues(t, 2, preview.Value("layout.mapping.headerRow"), "what is left out is guessed")
	whole, _ := json.Marshal(preview.Value("layout.mapping"))
	assert.JSONEq(t, preview.Body, me.Upload(units+"/import", foreignRoster, "mapping", string(whole)).OK().Body)
	assert.Equal(t, []string{"1", "2"}, me.Get(units).OK().Each("items", "label"))
}

func TestEveryRefusalOfAFileThatOpensHasItsLayout(t *testing.T) {
	t.Parallel()
	_, me := withPresident(t)
	const path = units + "/import"
	for _, refusal := range []harness.Reply{
		me.Upload(path, "Unit,Email\n1,nobody").Problem(400, "import_failed"),
		me.Upload(path, "Unit,Owner\n1,\"Ann").Problem(400, "import_failed"),
		me.Upload(path, numberedUnits(1, 51)).Problem(403, "unit_limit_reached"),
		me.Upload(path, numberedUnits(1, 30_000)).Problem(413, "too_many_rows"),
		me.Upload(path, "Unit,Owner\n1,Ann", "mapping", `{"columns": {"label": [7]}}`).Invalid("mapping"),
	} {
		assert.Equal(t, "Unit", refusal.Text("layout.headings.0"), refusal.Text("detail"))
	}
	assert.Nil(t, me.Upload(path, "%PDF-1.7").Problem(400, "import_failed").Value("layout"))
	for mapping, want := range map[string]string{
		`{"headerRow": "1"}`:         "headerRow is not in the expected form",
		`{"columns": {"label": 0}}`:  "columns is not in the expected form",
		`{"header": 1}`:              `no key "header"`,
		`[]`:                         "one JSON object",
		`{} {}`:                      "one JSON object",
		strings.Repeat(" ", 257<<10): "256 KiB",
	} {
		assert.Contains(t, me.Upload(path, "Unit\n1", "mapping", mapping).Invalid("mapping").Text("errors.0.message"), want)
	}
	assert.Empty(t, me.Get(units).OK().Value("items"))
}

func TestAnAssociationsLastMappingIsUsedAgainForTheSameHeadings(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	const (
		preview = accounts + "/import?dryRun=true"
		march   = "Konto,Art\nRaffle,Windfall"
		april   = "April\nKONTO,ART\nBingo,Windfall\nChecking,Bank"
		mapping = `{"columns": {"name": [0], "type": [1]}, "types": {"Windfall": "income", "\u0000": "asset"}}`
	)
	me.Upload(preview, march, "mapping", mapping).OK()
	me.Upload(preview, april).Problem(400, "import_failed")
	me.Upload(accounts+"/import", march, "mapping", mapping).OK()

	manager := w.As(w.Member(me, "manager@example.com", "manager"))
	again := manager.Upload(preview, april).OK()
	assert.Equal(t, []string{"income", "asset"}, again.Each("items", "type"))
	assert.Equal(t, "income", again.Text("layout.remembered.types.Windfall"))
	assert.Contains(t, again.Body, "read as you chose then")
	manager.Upload(preview, april, "mapping", "{}").Problem(400, "import_failed")
	w.As(w.President(person)).Upload(preview, april).Problem(400, "import_failed")

	for i := range 25 {
		me.Upload(accounts+"/import", fmt.Sprintf("Konto,Art,Nr. x%d\nRaffle,Windfall", i), "mapping", mapping).OK()
	}
	assert.Equal(t, 20, w.Count("shared.import_mappings"))
}

func TestANewerRosterUpdatesUnitsAndRecordsSales(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	const header = "Unit,Address,Owner,Email\n"
	me.Upload(units+"/import", header+"1,1 Elm St,Ann,ann@b.co\n2,2 Elm St,Bo,bo@b.co\n3,3 Elm St,Cy,\n4,,Di,").OK()
	const newer = header + "1,1 Elm Way,Ed,\n2,2 Elm St,BO,new@b.co\n3,,Cy,\n5,5 Elm St,Flo,"
	before := me.Get(units).OK()

	plain := me.Upload(units+"/import?dryRun=true", newer).OK()
	assert.Equal(t, []any{nil, nil, "Ann"}, []any{plain.Value("updated"), plain.Value("missing"), plain.Value("items.0.ownerName")})
	preview := me.Upload(units+"/import?dryRun=true&update=true", newer).OK()
	assert.Equal(t, []any{1.0, 2.0, true}, []any{preview.Value("added"), preview.Value("updated"), preview.Value("items.0.sold")})
	assert.Equal(t, []any{
		JSON{"field": "address", "from": "1 Elm St", "to": "1 Elm Way"},
		JSON{"field": "ownerName", "from": "Ann", "to": "Ed"},
		JSON{"field": "ownerEmail", "from": "ann@b.co"},
	}, preview.Value("items.0.changes"))
	assert.Equal(t, []string{"4"}, preview.Each("missing", "label"))
	me.Upload(units+"/import?update=true", newer+"\n6,,,nobody").Problem(400, "import_failed")
	assert.Equal(t, before.Body, me.Get(units).OK().Body)

	replies := harness.Race(3, func(int) harness.Reply { return me.Upload(units+"/import?update=true", newer).OK() })
	assert.ElementsMatch(t, []any{2.0, 0.0, 0.0},
		[]any{replies[0].Value("updated"), replies[1].Value("updated"), replies[2].Value("updated")})
	after := me.Get(units).OK()
	assert.Equal(t, []string{"Ed", "Bo", "Cy", "Di", "Flo"}, after.Each("items", "ownerName"))
	assert.Equal(t, []any{nil, "new@b.co", "3 Elm St"},
		[]any{after.Value("items.0.ownerEmail"), after.Value("items.1.ownerEmail"), after.Value("items.2.address")})
	sellers := me.Get(units + "/" + after.Text("items.0.id") + "/former-owners").OK()
	assert.Equal(t, []string{"ann@b.co"}, sellers.Each("items", "ownerEmail"))
	assert.Equal(t, []JSON{{"unitId": after.Text("items.0.id"), "soldOn": sellers.Text("items.0.soldOn")}},
		[]JSON{feedOf(w, "unit.sold")[0]["sale"].(JSON)})
	history := summaries(me)
	assert.Equal(t, []string{
		"Imported 1 unit, and updated 2 units.", "Changed the contact email of unit 2.", "Changed the address of unit 1.",
	}, history[:3])
	assert.Contains(t, history[3], "Recorded the sale of unit 1 by Ann to Ed on ")
}

func TestASaleFromARosterComesAfterTheUnitsLastSale(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	unit := addUnit(me, "1", "")
	w.Exec("INSERT INTO "+schemaOf(me)+".unit_former_owners (unit_id, sold_on) VALUES ($1, $2::text::date)",
		strings.TrimPrefix(unit, units+"/"), inDays(2))
	me.Upload(units+"/import?update=true", "Unit,Owner\n1,Next Owner").OK()
	assert.Equal(t, "First Owner", me.Get(unit+"/former-owners").OK().Text("items.0.ownerName"))
}

func TestEveryUnitOfALargeRosterCanChangeHandsAtOnce(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	w.Exec("UPDATE shared.organizations SET plan_level = 'enterprise'")
	roster := numberedUnits(1, 5000)
	me.Upload(units+"/import", roster).OK()
	reply := me.Upload(units+"/import?update=true", strings.ReplaceAll(roster, ",Owner ", ",Buyer ")).OK()
	assert.EqualValues(t, 5000, reply.Value("updated"))
	assert.Equal(t, 5000, w.Count(schemaOf(me)+".unit_former_owners"))
	assert.Len(t, feedOf(w, "unit.sold"), 5000)
}

func TestOneAssociationsSlowUploadsWaitInAQueueOfTheirOwn(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	session := w.President(buyer)
	address := strings.TrimPrefix(w.Serve().URL(), "http://")
	// The server asks for each body only once it has room for it.
	asked := make(chan struct{}, 12)
	for range cap(asked) {
		conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", address)
		require.NoError(t, err)
		defer conn.Close()
		_, _ = fmt.Fprintf(conn, "POST %s/import HTTP/1.1\r\nHost: %s\r\nAuthorization: Bearer %s\r\nExpect: 100-continue\r\n"+
			"Content-Type: multipart/form-data; boundary=b\r\nContent-Length: 5000000\r\n\r\n",
			units, address, session.Text("accessToken"))
		go func() {
			if line, _ := bufio.NewReader(conn).ReadString('\n'); strings.Contains(line, "100 Continue") {
				asked <- struct{}{}
			}
		}()
	}
	harness.Await(t, "two uploads to start", func() bool { return len(asked) >= 2 })
	harness.NewVisitor(t, "http://"+address).As(w.President(person)).Upload(units+"/import", "Unit\n1").OK()
	assert.Len(t, asked, 2)
}
