package test

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTheTestsThatTheDocsCiteExist(t *testing.T) {
	t.Parallel()
	var sources strings.Builder
	for _, dir := range []string{".", "../adapters", "../cmd", "../domain"} {
		require.NoError(t, filepath.WalkDir(dir, func(path string, _ fs.DirEntry, err error) error {
			if err == nil && strings.HasSuffix(path, "_test.go") {
				var text []byte
				text, err = os.ReadFile(path)
				sources.Write(text)
			}
			return err
		}))
	}
	for _, doc := range []string{"asvs.md", "billing-scenarios.md"} {
		page, err := os.ReadFile("../docs/" + doc)
		require.NoError(t, err)
		cited := regexp.MustCompile("`([A-Z][A-Za-z0-9]{12,})`").FindAllStringSubmatch(string(page), -1)
		require.NotEmpty(t, cited)
		for _, name := range cited {
			assert.True(t, strings.Contains(sources.String(), "func Test"+name[1]+"("), name[1])
		}
	}
}
