package test

import (
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

func TestHTTPAndWorkersRunApartAndBothCanBeWatched(t *testing.T) {
	t.Parallel()
	spans := &harness.Log{}
	collector := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		assert.Equal(t, "/v1/traces", r.URL.Path)
		_, _ = io.Copy(spans, r.Body)
	}))
	defer collector.Close()
	w := harness.Prepare(t, testdb.New(t), "METRICS_ADDR", "127.0.0.1:0", "OTEL_EXPORTER_OTLP_ENDPOINT", collector.URL)
	metrics := func(p *harness.Process) string {
		return harness.NewVisitor(t, "http://"+p.Expect(`"metrics_addr":"([^"]+)"`)).Get("/metrics").OK().Body
	}

	front := w.Run("serve", "--only", "http")
	w.Balance(front)
	w.Pay(buyer, "Maple Court HOA")
	harness.Await(t, "the job to wait", func() bool {
		return regexp.MustCompile(`job_lag_seconds{queue="billing"} [\d.]*[1-9]`).MatchString(metrics(front))
	})
	assert.Zero(t, w.Count("river.river_job WHERE attempt > 0"))

	reached, release := w.StallProvisioning()
	worker := w.Run("serve", "--only", "workers")
	reached()
	assert.Contains(t, metrics(front), "ledgeriq_signups_paid_unprovisioned 1\n")
	release()
	probe := harness.NewVisitor(t, worker.URL())
	probe.Get("/readyz").OK()
	probe.Get("/api/billing/plans").Want(503)

	const traceID = "4c656467657249514c65646765724951"
	w.Activate(w.LinkToken(buyer)).OK()
	w.Visitor().With("Traceparent", "00-"+traceID+"-00f067aa0ba902b7-01").
		Post(login, JSON{"email": buyer, "password": "a guess"}).Want(401)
	w.Visitor().Do("BREW", "/made-up", nil)
	assert.NotContains(t, w.Visitor().Get("/metrics").Body, "ledgeriq_tenants")
	exposed := metrics(front) + metrics(worker)
	for _, line := range []string{
		`ledgeriq_sign_ins_total{method="activation"} 1`,
		`ledgeriq_http_requests_total{code="invalid_credentials",method="POST",route="/api/auth/login",status="401"} 1`,
		`ledgeriq_job_attempts_total{kind="provision",outcome="succeeded"} 1`,
		"ledgeriq_signups_paid_unprovisioned 0", "ledgeriq_mail_failures_total 0", "ledgeriq_tenants 1",
	} {
		assert.Contains(t, exposed, line+"\n")
	}
	assert.NotRegexp(t, "BREW|made-up", exposed)
	rules, err := os.ReadFile("../deploy/alerts.yaml")
	require.NoError(t, err)
	for _, name := range regexp.MustCompile(`ledgeriq_\w+`).FindAllString(string(rules), -1) {
		assert.Contains(t, exposed, "\n"+name, "an alert rule names it")
	}

	assert.Zero(t, front.Signal(syscall.SIGTERM).ExitCode()+worker.Signal(syscall.SIGTERM).ExitCode())
	for _, text := range []string{"POST /api/auth/login", "GetUserByEmail", "job provision", "LedgerIQLedgerIQ"} {
		assert.True(t, strings.Contains(spans.String(), text), "no span has %s", text)
	}
	assert.False(t, strings.Contains(spans.String(), buyer))
}
