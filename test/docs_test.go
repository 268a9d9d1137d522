package test

import (
	"cmp"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

func TestTheTestsThatTheDocsCiteExist(t *testing.T) {
	t.Parallel()
	sources := sourceIn(t, func(path string) bool { return strings.HasSuffix(path, "_test.go") })
	for _, doc := range []string{"asvs.md", "billing-scenarios.md"} {
		page, err := os.ReadFile("../docs/" + doc)
		require.NoError(t, err)
		cited := regexp.MustCompile("`([A-Z][A-Za-z0-9]{12,})`").FindAllStringSubmatch(string(page), -1)
		require.NotEmpty(t, cited)
		for _, name := range cited {
			assert.True(t, strings.Contains(sources, "func Test"+name[1]+"("), name[1])
		}
	}
}

func TestEveryLinkInTheDocsLeadsSomewhere(t *testing.T) {
	t.Parallel()
	pages, err := filepath.Glob("../docs/*.md")
	require.NoError(t, err)
	readme, err := os.ReadFile("../README.md")
	require.NoError(t, err)
	for _, page := range append(pages, "../README.md") {
		if name := strings.TrimPrefix(page, "../"); name != "README.md" {
			assert.Contains(t, string(readme), "]("+name+")", "the README lists every page")
		}
		text, err := os.ReadFile(page)
		require.NoError(t, err)
		for _, link := range regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]+))?\)`).
			FindAllStringSubmatch(string(text), -1) {
			target := filepath.Join(filepath.Dir(page), cmp.Or(link[1], filepath.Base(page)))
			_, err := os.Stat(target)
			if assert.NoError(t, err, page) && link[2] != "" {
				assert.Contains(t, anchors(t, target), link[2], page)
			}
		}
	}
}

func TestEverySharedTableIsDocumented(t *testing.T) {
	t.Parallel()
	page, err := os.ReadFile("../docs/database.md")
	require.NoError(t, err)
	var documented, tables []string
	for _, row := range regexp.MustCompile("(?m)^\\| `(\\w+)` \\|").FindAllStringSubmatch(string(page), -1) {
		documented = append(documented, row[1])
	}
	require.NoError(t, testdb.New(t).Pool.QueryRow(t.Context(),
		"SELECT array_agg(tablename::text) FROM pg_tables WHERE schemaname = 'shared'").Scan(&tables))
	assert.ElementsMatch(t, tables, documented)
}

func TestEveryErrorCodeAndMailIsDocumented(t *testing.T) {
	t.Parallel()
	for doc, declaration := range map[string]string{
		"errors.md": `NewError\([\w.]+, "(\w+)"`,
		"mail.md":   `MailTemplate = "(\w+)"`,
		"alerts.md": `AlertKind = "(\w+)"`,
	} {
		page, err := os.ReadFile("../docs/" + doc)
		require.NoError(t, err)
		// An operator's refusals are printed without their codes.
		source := sourceIn(t, func(path string) bool {
			return !strings.HasSuffix(path, "_test.go") && !strings.Contains(path, "operator")
		})
		declared := regexp.MustCompile(declaration).FindAllStringSubmatch(source, -1)
		require.NotEmpty(t, declared)
		for _, name := range declared {
			assert.Contains(t, string(page), "`"+name[1]+"`", doc)
		}
	}
}

func sourceIn(t *testing.T, wanted func(path string) bool) string {
	var sources strings.Builder
	for _, dir := range []string{".", "../adapters", "../app", "../cmd", "../domain"} {
		require.NoError(t, filepath.WalkDir(dir, func(path string, _ fs.DirEntry, err error) error {
			if err == nil && strings.HasSuffix(path, ".go") && wanted(path) {
				var text []byte
				text, err = os.ReadFile(path)
				sources.Write(text)
			}
			return err
		}))
	}
	return sources.String()
}

func anchors(t *testing.T, page string) (names []string) {
	text, err := os.ReadFile(page)
	require.NoError(t, err)
	for _, heading := range regexp.MustCompile(`(?m)^#+ (.+)$`).
		FindAllStringSubmatch(strings.ToLower(string(text)), -1) {
		names = append(names,
			strings.ReplaceAll(regexp.MustCompile(`[^\w -]`).ReplaceAllString(heading[1], ""), " ", "-"))
	}
	return names
}

func TestEveryOperationHasASummaryItsErrorsAndExamples(t *testing.T) {
	t.Parallel()
	eachOperation(func(_, _ string, op *openapi3.Operation) {
		name := op.OperationID
		assert.NotEmpty(t, op.Summary, name)
		assert.NotNil(t, op.Responses.Status(500), name)
		if op.Security == nil {
			assert.NotNil(t, op.Responses.Status(401), name)
		}
		if op.RequestBody != nil || len(op.Parameters) > 0 {
			assert.NotNil(t, op.Responses.Status(400), name)
		}
		var contents []openapi3.Content
		if op.RequestBody != nil {
			contents = append(contents, op.RequestBody.Value.Content)
		}
		for _, response := range op.Responses.Map() {
			contents = append(contents, response.Value.Content)
		}
		for _, content := range contents {
			for _, body := range content {
				if body.Example == nil {
					assert.Empty(t, withoutExample("body", body.Schema.Value), name)
				}
			}
		}
		for _, parameter := range op.Parameters {
			assert.Empty(t, withoutExample(parameter.Value.Name, parameter.Value.Schema.Value), name)
		}
	})
}

// withoutExample lists the fields for which the API reference would have to make a value up.
func withoutExample(path string, schema *openapi3.Schema) (missing []string) {
	if schema.Example != nil || len(schema.Enum) > 0 || schema.Type.Is("boolean") || schema.Format == "binary" {
		return nil
	}
	parts := slices.Concat(schema.AllOf, schema.OneOf)
	if schema.Items != nil {
		parts = append(parts, schema.Items)
	}
	if len(parts)+len(schema.Properties) == 0 {
		return []string{path}
	}
	for _, part := range parts {
		missing = append(missing, withoutExample(path, part.Value)...)
	}
	for name, property := range schema.Properties {
		missing = append(missing, withoutExample(path+"."+name, property.Value)...)
	}
	return missing
}
