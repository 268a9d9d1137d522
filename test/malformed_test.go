package test

import (
	"encoding/json"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

var (
	oddTexts = []string{
		"", " ", "\x00", "a\x00@example.com", "a\r\nBcc: b@example.com", "'\"%_\\;--", "\u202e\U0001F600",
		strings.Repeat("é", 3000),
		"-1", "99999999999999999999", "00000000-0000-0000-0000-000000000000", "0000-00-00", "9999-12-31T23:59:60Z",
		"../..", "AA", "_w", "a.b.c",
	}
	oddValues = []string{
		`null`, `true`, `-1`, `0`, `1.5`, `1e400`, `4294967296`, `[]`, `[null]`,
		`{}`, `{"id": {}, "response": []}`, `"\ud800"`,
	}
	oddBodies = []string{
		``, `{`, `null`, `[]`, `"text"`, `{}`, `{} {}`, "{\"a\": \"\xff\"}", strings.Repeat("[", 20_000),
		"--x\r\n\r\n--x--",
	}
)

// plausible makes up a value that a schema accepts, so that the one odd value in a request gets past the others' checks.
func plausible(name string, schema *openapi3.Schema, known JSON) any {
	switch {
	case known[name] != nil:
		return known[name]
	case len(schema.Enum) > 0:
		return schema.Enum[0]
	case schema.Format == "uuid":
		return "00000000-0000-4000-8000-000000000000"
	case schema.Example != nil:
		return schema.Example
	case len(schema.AllOf) > 0:
		return plausible(name, schema.AllOf[0].Value, known)
	case schema.Type.Is("object"):
		object := JSON{}
		for key, property := range schema.Properties {
			if slices.Contains(schema.Required, key) {
				object[key] = plausible(key, property.Value, known)
			}
		}
		return object
	case schema.Type.Is("boolean"):
		return false
	case schema.Type.Is("integer"):
		return 1
	default:
		return "text"
	}
}

// malformed visits requests that are each wrong in one place: a parameter, a field, the whole body, or its type.
func malformed(
	path string, item *openapi3.PathItem, op *openapi3.Operation, known JSON,
	visit func(target, contentType string, body any),
) {
	parameters := slices.Concat(item.Parameters, op.Parameters)
	target := func(odd *openapi3.Parameter, text string) string {
		filled, query := path, url.Values{}
		for _, p := range parameters {
			value, _ := plausible(p.Value.Name, p.Value.Schema.Value, known).(string)
			if p.Value == odd {
				value = text
			}
			if filled = strings.Replace(filled, "{"+p.Value.Name+"}", url.PathEscape(value),
				1); p.Value.In == "query" && (p.Value.Required || p.Value == odd) {
				query.Set(p.Value.Name, value)
			}
		}
		return filled + "?" + query.Encode()
	}
	var (
		good   any
		fields openapi3.Schemas
	)
	if op.RequestBody != nil && op.RequestBody.Value.Content["application/json"] != nil {
		schema := op.RequestBody.Value.Content["application/json"].Schema.Value
		good, fields = plausible("", schema, known), schema.Properties
	}

	visit(target(nil, "")+"&%zz;=%", "application/json", good)
	for _, p := range parameters {
		for _, text := range append(oddTexts, "\xff") {
			// With an empty segment it is no longer this operation's path.
			if text != "" || p.Value.In != "path" {
				visit(target(p.Value, text), "application/json", good)
			}
		}
	}
	values := slices.Clone(oddValues)
	for _, text := range oddTexts {
		quoted, _ := json.Marshal(text)
		values = append(values, string(quoted))
	}
	for _, field := range slices.Sorted(maps.Keys(fields)) {
		for _, value := range values {
			body := maps.Clone(good.(JSON))
			body[field] = json.RawMessage(value)
			visit(target(nil, ""), "application/json", body)
		}
	}
	if op.RequestBody != nil {
		for _, body := range oddBodies {
			for _, contentType := range []string{
				"application/json", "multipart/form-data; boundary=x", "multipart/form-data", ";;",
			} {
				visit(target(nil, ""), contentType, body)
			}
		}
	}
}

// The harness fails the test on a 500, and on any reply that openapi.yaml does not describe.
func TestNoMalformedRequestToAnyOperationCausesAServerError(t *testing.T) {
	t.Parallel()
	// In one piece, this would still be running long after every other test had ended.
	const parts = 3
	all := slices.Sorted(maps.Keys(harness.Spec().Paths.Map()))
	var refused, served atomic.Int64
	t.Cleanup(func() {
		assert.Greater(t, refused.Load(), int64(2000))
		assert.Greater(t, served.Load(), int64(100), "odd values also reach the use cases")
	})
	for paths := range slices.Chunk(all, len(all)/parts+1) {
		t.Run("from "+paths[0], func(t *testing.T) {
			t.Parallel()
			statuses := sendMalformed(t, paths)
			refused.Add(statuses[http.StatusBadRequest])
			served.Add(statuses[http.StatusOK])
		})
	}
}

// sendMalformed tries each operation at these paths, and counts the replies by status.
func sendMalformed(t *testing.T, paths []string) map[int]int64 {
	w := harness.New(t)
	session := w.President(buyer)
	ids := fixtures(w, session.Text("currentOrg.id"), session.Text("user.id"))
	neighbour := w.President("neighbour@example.com")
	ids[console+"/organizations/"], ids[console+"/users/"] = neighbour.Text("currentOrg.id"), neighbour.Text("user.id")
	w.Operate("operator", "add", buyer)
	// Sign-out and the like succeed on some of these, so whatever they take away is put back.
	restore := `WITH sessions AS (UPDATE shared.sessions SET revoked_at = NULL, authenticated_at = now(), factor_proved = true),
		orgs AS (UPDATE shared.organizations SET require_mfa = false, plan_level = 'enterprise') DELETE FROM shared.rate_limits`

	statuses := map[int]int64{}
	for _, path := range paths {
		item := harness.Spec().Paths.Value(path)
		for method, op := range item.Operations() {
			known := JSON{
				"email":    person,
				"password": harness.Password,
				"orgId":    session.Text("currentOrg.id"),
				"label":    "1",
				"name":     "A name",
				"reason":   "A reason",
				"until":    inDays(5),
			}
			if prefix, rest, _ := strings.Cut(path, "{"); ids[prefix] != "" && method != http.MethodDelete {
				name, _, _ := strings.Cut(rest, "}")
				known[name] = ids[prefix]
			}
			w.Exec(restore)
			malformed(path, item, op, known, func(target, contentType string, body any) {
				reply := w.As(session).With("Content-Type", contentType).Do(method, target, body)
				assert.Less(t, reply.Status, 500, "%s %.200s %.200v: %s", method, target, body, reply.Body)
				if statuses[reply.Status]++; reply.Status != http.StatusBadRequest {
					w.Exec(restore)
				}
			})
			w.Exec(restore)
			assert.Equal(t, "active", w.As(session).Get(profile).Text("currentOrg.status"),
				"%s must leave a session for the next", op.OperationID)
		}
	}
	t.Log("replies by status:", statuses)
	return statuses
}
