package test

import (
	"maps"
	"net/http"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v3"

	"github.com/hoa-ledgeriq/ledgeriq"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

// Many generators read YAML as JSON's equal, and fail on anything more.
func TestTheContractUsesNoAnchorAliasOrMergeKey(t *testing.T) {
	t.Parallel()
	var root yaml.Node
	require.NoError(t, yaml.Unmarshal(ledgeriq.OpenAPI, &root))
	for nodes := root.Content; len(nodes) > 0; nodes = append(nodes[1:], nodes[0].Content...) {
		assert.Empty(t, nodes[0].Anchor, "line %d", nodes[0].Line)
		assert.NotEqual(t, "!!merge", nodes[0].Tag, "line %d", nodes[0].Line)
	}
}

func TestEachErrorHasAnExampleThatTheServiceCouldGive(t *testing.T) {
	t.Parallel()
	source := sourceIn(t, func(path string) bool { return !strings.HasSuffix(path, "_test.go") })
	source = regexp.MustCompile(`"\s*\+\s*"`).ReplaceAllString(source, "")
	details := map[string][]string{}
	for _, declared := range regexp.MustCompile(`NewError\([\w.]+, "(\w+)",\s*"(.*)"\)`).FindAllStringSubmatch(source, -1) {
		details[declared[1]] = append(details[declared[1]], declared[2])
	}

	shown := map[string]bool{}
	for _, response := range harness.Spec().Components.Responses {
		for code, problem := range problemExamples(response.Value) {
			status := int(problem["status"].(float64))
			shown[strconv.Itoa(status)+" "+code] = true
			assert.Equal(t, []any{code, http.StatusText(status)}, []any{problem["code"], problem["title"]})
			// A detail that is put together from figures has no declaration to compare with.
			assert.True(t, details[code] == nil || slices.ContainsFunc(details[code], func(detail string) bool {
				return strings.HasPrefix(problem["detail"].(string), detail)
			}), "%s says one of %q", code, details[code])
		}
	}
	eachOperation(func(_, _ string, op *openapi3.Operation) {
		for status, response := range op.Responses.Map() {
			for _, problem := range problemExamples(response.Value) {
				assert.Equal(t, status, strconv.Itoa(int(problem["status"].(float64))), op.OperationID)
			}
		}
	})

	page, err := os.ReadFile("../docs/errors.md")
	require.NoError(t, err)
	var documented []string
	for _, row := range regexp.MustCompile(`(?m)^\| (\d+) \| (.*?) \|`).FindAllStringSubmatch(string(page), -1) {
		for code := range strings.SplitSeq(row[2], ", ") {
			documented = append(documented, row[1]+" "+strings.Trim(code, "`"))
		}
	}
	assert.ElementsMatch(t, documented, slices.Collect(maps.Keys(shown)))
}

func problemExamples(response *openapi3.Response) map[string]JSON {
	examples := map[string]JSON{}
	if content := response.Content["application/problem+json"]; content != nil {
		for code, example := range content.Examples {
			examples[code] = example.Value.Value.(JSON)
		}
	}
	return examples
}
