//go:build deploy

package deploy

import (
	"fmt"
	"net"
	"net/http"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

func caddy(t *testing.T, args ...string) *harness.Process {
	t.Helper()
	program, err := exec.LookPath("caddy")
	require.NoError(t, err, "install caddy")
	cmd, home := exec.CommandContext(t.Context(), program, args...), t.TempDir()
	cmd.Env = []string{"XDG_CONFIG_HOME=" + home, "XDG_DATA_HOME=" + home}
	return harness.Spawn(t, &harness.Log{}, cmd)
}

// proxyTo runs the Caddyfile with other addresses. It serves plain HTTP on loopback, and so contacts nobody.
func proxyTo(t *testing.T, upstream string) (url string) {
	t.Helper()
	url = "http://" + harness.FreeAddr(t)

	site := read(t, deployDir, "Caddyfile")
	require.Contains(t, site, "app.example.com {")
	require.Contains(t, site, "127.0.0.1:8080")
	site = strings.NewReplacer("app.example.com", url, "127.0.0.1:8080", upstream).Replace(site)
	config := write(t, t.TempDir(), "Caddyfile", "{\nadmin off\nauto_https off\ndefault_bind 127.0.0.1\n}\n"+site)
	caddy(t, "run", "--config", config).Expect(`(serving initial configuration)`)
	return url
}

func TestTheGuideGivesTheCaddyfileAndCaddyAcceptsIt(t *testing.T) {
	t.Parallel()
	assert.Contains(t, guide(t), "```caddyfile\n"+read(t, deployDir, "Caddyfile")+"```\n")
	validation := caddy(t, "validate", "--config", filepath.Join(deployDir, "Caddyfile"))
	assert.Zero(t, validation.ExitCode(), validation.Output.String())
}

func TestCaddyPassesOnTheClientsAddressAndTheLargestUpload(t *testing.T) {
	t.Parallel()
	w := harness.Prepare(t, testdb.New(t))
	replica := w.Serve()
	url := proxyTo(t, replica.URL())

	// The client needs an address that is not the proxy's, and claims a third.
	from := net.Dialer{LocalAddr: &net.TCPAddr{IP: net.IPv4(127, 0, 0, 2)}}
	request, err := http.NewRequest(http.MethodGet, url+"/api/billing/plans", nil)
	require.NoError(t, err)
	request.Header.Set("X-Forwarded-For", "203.0.113.9")
	reply, err := (&http.Transport{DialContext: from.DialContext, DisableKeepAlives: true}).RoundTrip(request)
	require.NoError(t, err)
	require.NoError(t, reply.Body.Close())
	assert.Equal(t, http.StatusOK, reply.StatusCode)
	assert.Equal(t, "127.0.0.2", replica.Expect(`"path":"/api/billing/plans".*"client":"([^"]+)"`))

	// The only unit comes last, so it is imported only if the whole file arrives.
	const header, unit = "Unit\n", "\n007"
	file := fmt.Sprint(header, strings.Repeat(" ", books.MaxUploadBytes-len(header)-len(unit)), unit)
	me := harness.NewVisitor(t, url).As(w.President("buyer@example.com"))
	me.Upload("/api/units/import", file).OK()
	assert.Equal(t, []string{"007"}, me.Get("/api/units").OK().Each("items", "label"))
}
