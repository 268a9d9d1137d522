//go:build citus

package citus

import (
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

// Citus refuses some SQL that PostgreSQL accepts, so each query in queries/tenant must run on a worker here.
func TestEveryTenantQueryRunsOnAWorker(t *testing.T) {
	c := newCluster(t)
	alder := c.buy("Alder")
	c.Settle()
	const accounts, units = "/api/accounts", "/api/units"

	alder.Post(accounts+"/starter", nil).OK()
	account := accounts + "/" + alder.Post(accounts, harness.JSON{"name": "Roofs", "type": "expense"}).Want(201).Text("id")
	assert.Equal(t, true, alder.Patch(account, harness.JSON{"archived": true}).OK().Value("archived"))
	alder.Get(accounts).OK()
	alder.Delete(account).Want(204)

	alder.Upload(units+"/import", "Unit,Owner\n2,First Owner\n10,Second Owner\n").OK()
	alder.Upload(units+"/import?update=true", "Unit,Owner\n10,Third Owner\n").OK()
	assert.Equal(t, []string{"2", "10"}, alder.Get(units).Each("items", "label"))
	unit := units + "/" + alder.Get(units).Text("items.0.id")
	alder.Post(unit+"/sale", harness.JSON{"ownerName": "Fourth Owner", "soldOn": "2020-01-02"}).OK()
	assert.Equal(t, []string{"First Owner"}, alder.Get(unit+"/former-owners").OK().Each("items", "ownerName"))
	alder.Delete(unit).Want(204)
	assert.EqualValues(t, 1, alder.Get("/api/org").OK().Value("counts.units"))
	assert.Equal(t, 1, exported(t, alder)["unit_former_owners.csv"])

	files, err := filepath.Glob("../../queries/tenant/*.sql")
	require.NoError(t, err)
	var names []string
	for _, file := range files {
		text, err := os.ReadFile(file)
		require.NoError(t, err)
		for _, match := range regexp.MustCompile(`name: (\w+)`).FindAllSubmatch(text, -1) {
			names = append(names, string(match[1]))
		}
	}
	assert.ElementsMatch(t, names, []string{
		"CountAccounts", "ListAccounts", "PageAccounts", "AddAccounts", "UpdateAccount", "DeleteAccount",
		"CountUnits", "ListUnits", "PageUnits", "GetUnit", "AddUnits", "UpdateUnits", "DeleteUnit",
		"AddFormerOwners", "ListLastSalesAfter", "ListFormerOwners", "CountJournalLines",
	}, "add a step above that runs the new query")
}
