// Package baseline holds today's code to what each release promised. Each folder here is a database that a release
// wrote, and openapi.yaml is the last release's contract. `make baseline` writes them; nobody edits them.
package baseline

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/descope/virtualwebauthn"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func TestMain(m *testing.M) { os.Exit(harness.Main(m)) }

const president, newcomer, former = "president@example.com", "newcomer@example.com", "former@example.com"

// release is what the people in a recorded database hold in their hands. All of it is made up for these tests.
type release struct {
	RecordedAt time.Time
	// Migrations maps each file to its SHA-256.
	Migrations                                                       map[string]string
	RefreshToken, AuthenticatorSecret, RecoveryCode, ActivationToken string
	Passkey                                                          virtualwebauthn.Credential
	Authenticator                                                    virtualwebauthn.Authenticator
}

func checksums(t *testing.T, root string) map[string]string {
	t.Helper()
	names, err := fs.Glob(os.DirFS(root), "migrations/*/*.sql")
	require.NoError(t, err)
	sums := map[string]string{}
	for _, name := range names {
		content, err := os.ReadFile(filepath.Join(root, name))
		require.NoError(t, err)
		sums[name] = fmt.Sprintf("%x", sha256.Sum256(content))
	}
	return sums
}

// build returns a folder with a commit's source, and its program.
func build(t *testing.T, commit string) (source string) {
	t.Helper()
	source = t.TempDir()
	harness.Shell(t, "../..",
		`git archive --output "$SOURCE/tar" "$COMMIT"; cd "$SOURCE"; tar -xf tar; go build -ldflags=-w -o ledgeriq ./cmd/ledgeriq`,
		"COMMIT="+commit, "SOURCE="+source)
	return source
}
