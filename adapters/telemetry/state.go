package telemetry

import (
	"context"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// scrapeTimeout is half of Prometheus's own default.
const scrapeTimeout = 5 * time.Second

// State is read from the database at each scrape, so every replica reports the same.
type State struct {
	ports.Backlog
	TenantsBehind, FailedJobs int
	OpenAlerts                map[operations.Severity]int
	// JobLag is, for each queue, how long its oldest due job has waited.
	JobLag map[string]time.Duration
}

// Watch registers the State gauges, and calls read at each scrape.
func (m *Monitor) Watch(read func(context.Context) (State, error)) {
	m.registry.MustRegister(stateCollector(read))
}

type stateCollector func(context.Context) (State, error)

// Describe sends nothing, so that registering does not query the database.
func (stateCollector) Describe(chan<- *prometheus.Desc) {}

func (read stateCollector) Collect(metrics chan<- prometheus.Metric) {
	gauge := func(name, help string, value float64, labels prometheus.Labels) {
		metrics <- prometheus.MustNewConstMetric(prometheus.NewDesc("ledgeriq_"+name, help, nil, labels),
			prometheus.GaugeValue, value)
	}
	ctx, cancel := context.WithTimeout(context.Background(), scrapeTimeout)
	defer cancel()
	state, err := read(ctx)
	const upHelp = "Whether the database answered this scrape."
	if err != nil {
		gauge("database_up", upHelp, 0, nil)
		return
	}
	gauge("database_up", upHelp, 1, nil)
	gauge("signups_paid_unprovisioned", "Purchases that are paid for and have no complete tenant.",
		float64(state.Unprovisioned), nil)
	gauge("mail_waiting", "Mail that is still being tried.", float64(state.MailWaiting), nil)
	gauge("mail_failed", "Mail that has been given up.", float64(state.MailFailed), nil)
	gauge("tenants", "Complete tenants.", float64(state.Tenants), nil)
	gauge("tenants_behind", "Tenants that lack a migration.", float64(state.TenantsBehind), nil)
	gauge("jobs_failing", "Jobs that have failed and are waiting to be tried again.", float64(state.FailedJobs), nil)
	for severity, count := range state.OpenAlerts {
		gauge("alerts_open", "Alerts that are open.", float64(count), prometheus.Labels{"severity": string(severity)})
	}
	for queue, lag := range state.JobLag {
		gauge("job_lag_seconds", "How long the oldest due job has waited for a worker.", lag.Seconds(),
			prometheus.Labels{"queue": queue})
	}
}
