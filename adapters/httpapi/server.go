// Package httpapi serves the operations in openapi.yaml. A handler converts its
// input, calls one use case, and converts the result: no rule lives here.
package httpapi

import (
	"log/slog"
	"net/http"
	"net/netip"
	"strings"
	"time"

	"github.com/gin-gonic/gin"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// gin's mode is global, and its default prints every route to stdout.
func init() { gin.SetMode(gin.ReleaseMode) }

// Config holds the API's settings and its other dependencies.
type Config struct {
	Contract Contract
	// AppURL is the origin of our own pages.
	AppURL         string
	CORSOrigins    []string
	TrustedProxies []netip.Prefix
	Contact        Contact
	// RequestTimeout bounds the work done for one request.
	RequestTimeout time.Duration
	// Pages answers whatever is not an operation.
	Pages   http.Handler
	Monitor ports.Monitor
	Log     *slog.Logger
}

// server implements oapi.StrictServerInterface.
type server struct {
	UseCases
	config  Config
	uploads *throttle.Turns
}

// New returns the handler for the whole public listener.
func New(useCases UseCases, config Config) (http.Handler, error) {
	s := &server{UseCases: useCases, config: config, uploads: throttle.NewTurns(uploadsEach, uploadsInAll)}
	checkOrigin, err := s.originCheck()
	if err != nil {
		return nil, err
	}

	engine := gin.New()
	engine.HandleMethodNotAllowed = true
	engine.RedirectTrailingSlash = false
	engine.Use(s.observe, s.secureHeaders, s.allowCORS)
	engine.NoRoute(s.servePageOrNotFound)
	engine.NoMethod(func(c *gin.Context) { writeProblem(c, http.StatusMethodNotAllowed, errWrongMethod) })

	// Every default error handler is replaced: they echo internal errors and submitted values.
	unreadable := func(c *gin.Context, _ error) { fail(c, errMalformedRequest) }
	handlers := oapi.NewStrictHandlerWithOptions(s, nil, oapi.StrictGinServerOptions{
		RequestErrorHandlerFunc:  unreadable,
		HandlerErrorFunc:         fail,
		ResponseErrorHandlerFunc: fail,
	})
	routes := engine.Group("", checkOrigin, s.enforce(config.Contract))
	oapi.RegisterHandlersWithOptions(routes, handlers, oapi.GinServerOptions{
		ErrorHandler: func(c *gin.Context, err error, _ int) { unreadable(c, err) },
	})
	return headAsGet(engine), nil
}

// headAsGet lets a monitor probe health with HEAD; net/http drops the body. Other operations stay GET alone.
func headAsGet(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Method == http.MethodHead && isHealthCheck(r) {
			r = r.Clone(r.Context())
			r.Method = http.MethodGet
		}
		next.ServeHTTP(w, r)
	})
}

func isHealthCheck(r *http.Request) bool { return r.URL.Path == "/healthz" || r.URL.Path == "/readyz" }

func (s *server) servePageOrNotFound(c *gin.Context) {
	r := c.Request
	forPrograms := strings.HasPrefix(r.URL.Path, "/api/") || isOAuth(r.URL.Path)
	if forPrograms || (r.Method != http.MethodGet && r.Method != http.MethodHead) {
		fail(c, errNoSuchRoute)
		return
	}
	// gin has already set the status to 404, and the pages handler expects net/http's default of 200.
	c.Status(http.StatusOK)
	s.config.Pages.ServeHTTP(c.Writer, r)
}

// HealthOnly is for a replica that only works jobs, and must still answer its probes.
func HealthOnly(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !isHealthCheck(r) {
			http.Error(w, "This replica only works jobs.", http.StatusServiceUnavailable)
			return
		}
		next.ServeHTTP(w, r)
	})
}
