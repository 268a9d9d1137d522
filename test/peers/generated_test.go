//go:build peers

package peers

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func TestAClientThatHeyAPIGeneratesCompilesAndWorks(t *testing.T) {
	t.Parallel()
	harness.Shell(t, ".", "npm run --silent generate")
	w := prepare(t)
	w.Serve()
	w.Buy(buyer, association)
	generated := startPeer(t, "generated.js", harness.JSON{"url": w.URL, "token": activate(t, w).Text("accessToken")})
	call := func(operation string, path, body harness.JSON) harness.Reply {
		return generated.Post("/call", harness.JSON{"operation": operation, "path": path, "body": body}).OK()
	}

	unit := harness.JSON{"label": "007", "ownerName": "Unit Owner"}
	id := call("createUnit", nil, unit).Text("data.id")
	assert.Equal(t, "unit_label_taken", call("createUnit", nil, unit).Text("error.code"))
	cleared := call("updateUnit", harness.JSON{"id": id}, harness.JSON{"ownerName": nil})
	assert.Equal(t, harness.JSON{"id": id, "label": "007"}, cleared.Value("data"))
}
