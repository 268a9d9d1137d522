// Package telemetry counts what the service does for Prometheus, and traces it for OpenTelemetry.
// No label or span carries an address, a token or a query's arguments.
package telemetry

import (
	"context"
	"net/http"
	"net/http/pprof"
	"strconv"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/propagation"
	"go.opentelemetry.io/otel/trace"
)

// Monitor implements ports.Monitor.
type Monitor struct {
	registry       *prometheus.Registry
	requests, jobs *prometheus.CounterVec
	signIns        *prometheus.CounterVec
	durations      *prometheus.HistogramVec
	mailFailures   prometheus.Counter
	// traces is nil where tracing is off.
	traces *Traces
}

// New starts every count at zero.
func New(traces *Traces) *Monitor {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector())
	registry.MustRegister(collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	add := promauto.With(registry)
	counter := func(name, help string, labels ...string) *prometheus.CounterVec {
		return add.NewCounterVec(prometheus.CounterOpts{Namespace: "ledgeriq", Name: name, Help: help}, labels)
	}
	return &Monitor{
		registry: registry,
		traces:   traces,
		requests: counter("http_requests_total", "Requests answered. code is a refusal's, and empty otherwise.",
			"method", "route", "status", "code"),
		signIns:      counter("sign_ins_total", "Sessions issued, by the last step taken.", "method"),
		jobs:         counter("job_attempts_total", "Attempts at background work.", "kind", "outcome"),
		mailFailures: counter("mail_failures_total", "Attempts to send a mail that failed.").WithLabelValues(),
		durations: add.NewHistogramVec(prometheus.HistogramOpts{
			Namespace: "ledgeriq",
			Name:      "http_request_duration_seconds",
			Help:      "Time taken to answer.",
			Buckets:   prometheus.ExponentialBuckets(0.001, 3, 10),
		}, []string{"method", "route"}),
	}
}

// Handler serves /metrics, and the CPU and heap profiles.
// If the database is down, it still serves this process's own counters.
func (m *Monitor) Handler() http.Handler {
	mux := http.NewServeMux()
	options := promhttp.HandlerOpts{ErrorHandling: promhttp.ContinueOnError}
	mux.Handle("GET /metrics", promhttp.HandlerFor(m.registry, options))
	mux.HandleFunc("GET /debug/pprof/profile", pprof.Profile)
	mux.Handle("GET /debug/pprof/heap", pprof.Handler("heap"))
	return mux
}

// Request implements ports.Monitor.
func (m *Monitor) Request(ctx context.Context, method, route, traceparent string) (context.Context, func(int, string)) {
	started := time.Now()
	var span trace.Span
	if m.traces != nil {
		ctx = propagation.TraceContext{}.Extract(ctx, propagation.MapCarrier{"traceparent": traceparent})
		ctx, span = m.traces.tracer.Start(ctx, method+" "+route, trace.WithSpanKind(trace.SpanKindServer))
	}
	return ctx, func(status int, code string) {
		m.requests.WithLabelValues(method, route, strconv.Itoa(status), code).Inc()
		m.durations.WithLabelValues(method, route).Observe(time.Since(started).Seconds())
		if span != nil {
			span.SetAttributes(attribute.String("http.request.method", method), attribute.String("http.route", route),
				attribute.Int("http.response.status_code", status))
			endSpan(span, status >= http.StatusInternalServerError)
		}
	}
}

// Job implements ports.Monitor.
func (m *Monitor) Job(ctx context.Context, kind string) (context.Context, func(error)) {
	var span trace.Span
	if m.traces != nil {
		ctx, span = m.traces.tracer.Start(ctx, "job "+kind, trace.WithSpanKind(trace.SpanKindConsumer))
	}
	return ctx, func(err error) {
		outcome := "succeeded"
		if err != nil {
			outcome = "failed"
		}
		m.jobs.WithLabelValues(kind, outcome).Inc()
		if span != nil {
			endSpan(span, err != nil)
		}
	}
}

// Query implements ports.Monitor.
// It traces only queries inside a request or a job, since polling would flood the traces.
func (m *Monitor) Query(ctx context.Context, name string) (context.Context, func(error)) {
	if m.traces == nil || !trace.SpanFromContext(ctx).IsRecording() {
		return ctx, func(error) {}
	}
	ctx, span := m.traces.tracer.Start(ctx, name, trace.WithSpanKind(trace.SpanKindClient),
		trace.WithAttributes(attribute.String("db.system.name", "postgresql")))
	return ctx, func(err error) { endSpan(span, err != nil) }
}

// SignedIn implements ports.Monitor.
func (m *Monitor) SignedIn(method string) { m.signIns.WithLabelValues(method).Inc() }

// MailFailed implements ports.Monitor.
func (m *Monitor) MailFailed() { m.mailFailures.Inc() }
