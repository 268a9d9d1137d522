package httpapi

import (
	"cmp"
	"context"
	"crypto/rand"
	"fmt"
	"log/slog"
	"net/http"
	"regexp"
	"runtime/debug"
	"time"

	"github.com/gin-gonic/gin"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

var plainRequestID = regexp.MustCompile(`^[A-Za-z0-9._-]{8,64}$`)

// observe gives a request its ID and deadline, recovers from a panic, and logs one line.
// It replaces gin's logger and recovery, which print query strings and cookies.
func (s *server) observe(c *gin.Context) {
	started := time.Now()
	state := &requestState{
		id:      c.GetHeader("X-Request-Id"),
		who:     organization.Visitor(clientOf(c.Request, s.config.TrustedProxies)),
		request: c.Request,
	}
	if !plainRequestID.MatchString(state.id) {
		state.id = rand.Text()[:16]
	}
	c.Header("X-Request-Id", state.id)
	method, route := metricLabels(c)
	ctx, done := s.config.Monitor.Request(c.Request.Context(), method, route, c.GetHeader("Traceparent"))
	ctx, cancel := context.WithTimeout(context.WithValue(ctx, stateKey{}, state), s.config.RequestTimeout)
	defer cancel()
	c.Request = c.Request.WithContext(ctx)

	defer func() {
		if value := recover(); value != nil {
			fail(c, fmt.Errorf("panic: %v\n%s", value, debug.Stack()))
		}
		done(c.Writer.Status(), orZero(state.failure).Code)
		s.logRequest(ctx, c, state, time.Since(started))
	}()
	c.Next()
}

// metricLabels returns only methods and routes from the contract, so that visitors cannot create
// unlimited metric series.
func metricLabels(c *gin.Context) (method, route string) {
	if route = c.FullPath(); route == "" {
		return "ANY", "other"
	}
	return c.Request.Method, route
}

func (s *server) logRequest(ctx context.Context, c *gin.Context, state *requestState, took time.Duration) {
	status, path := c.Writer.Status(), c.Request.URL.Path
	const mostAttrs = 9
	attrs := append(make([]slog.Attr, 0, mostAttrs),
		slog.String("method", c.Request.Method),
		slog.String("path", path),
		slog.Int("status", status),
		slog.Float64("ms", float64(took.Microseconds())/1000),
		slog.String("client", state.who.Client.Addr.String()),
	)
	if state.who.IsUser() {
		attrs = append(attrs, slog.String("user", state.who.User.ID.String()))
	}
	if application := cmp.Or(string(state.who.Delegation.Application), state.who.Name); application != "" {
		attrs = append(attrs, slog.String("application", application))
	}
	if state.failure != nil {
		attrs = append(attrs, slog.String("code", state.failure.Code))
		if cause := state.failure.Unwrap(); cause != nil {
			attrs = append(attrs, slog.String("error", cause.Error()))
		}
	}

	level := slog.LevelInfo
	switch disconnected := state.request.Context().Err() != nil; {
	case status >= http.StatusInternalServerError && !disconnected:
		level = slog.LevelError
	case isHealthCheck(c.Request):
		level = slog.LevelDebug
	}
	s.config.Log.LogAttrs(ctx, level, "request", attrs...)
}

// WithRequestID makes every line that is logged during a request carry its ID.
func WithRequestID(next slog.Handler) slog.Handler { return requestIDHandler{next} }

type requestIDHandler struct{ slog.Handler }

func (h requestIDHandler) Handle(ctx context.Context, record slog.Record) error {
	if state := stateOf(ctx); state != nil {
		record.AddAttrs(slog.String("request_id", state.id))
	}
	return h.Handler.Handle(ctx, record)
}

func (h requestIDHandler) WithAttrs(attrs []slog.Attr) slog.Handler {
	return requestIDHandler{h.Handler.WithAttrs(attrs)}
}

func (h requestIDHandler) WithGroup(name string) slog.Handler {
	return requestIDHandler{h.Handler.WithGroup(name)}
}
