package httpapi

import (
	"encoding/json"
	"errors"
	"math"
	"net/http"
	"strconv"

	"github.com/gin-gonic/gin"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

var (
	errNoSuchRoute = domain.NewError(domain.KindNotFound, "route_not_found",
		"There is no such operation. They are listed at /docs.")
	errWrongMethod = domain.NewError(domain.KindInvalid, "method_not_allowed",
		"This address does not take that method.")
	errMalformedRequest = domain.NewError(domain.KindInvalid, "malformed_request", "The request could not be read.")
	errMalformedJSON    = domain.NewError(domain.KindInvalid, "malformed_json",
		"The request's body must be one valid JSON object, in UTF-8.")
	errNotJSON = domain.NewError(domain.KindInvalid, "json_required",
		"Send the body with Content-Type: application/json.")
	errForeignOrigin = domain.NewError(domain.KindForbidden, "foreign_origin",
		"This request came from another website, so it was refused.")
)

var statusByKind = map[domain.Kind]int{
	domain.KindInternal:        http.StatusInternalServerError,
	domain.KindInvalid:         http.StatusBadRequest,
	domain.KindUnauthenticated: http.StatusUnauthorized,
	domain.KindForbidden:       http.StatusForbidden,
	domain.KindNotFound:        http.StatusNotFound,
	domain.KindConflict:        http.StatusConflict,
	domain.KindGone:            http.StatusGone,
	domain.KindTooLarge:        http.StatusRequestEntityTooLarge,
	domain.KindThrottled:       http.StatusTooManyRequests,
	domain.KindUnavailable:     http.StatusServiceUnavailable,
}

// fail is the one place where an error becomes a reply.
func fail(c *gin.Context, err error) {
	if refusal, ok := errors.AsType[*imports.Refusal](err); ok {
		stateOf(c.Request.Context()).layout = fromLayout(refusal.Layout)
	}
	e := domain.AsError(err)
	writeProblem(c, statusByKind[e.Kind], e)
}

func writeProblem(c *gin.Context, status int, e *domain.Error) {
	c.Abort()
	state := stateOf(c.Request.Context())
	state.failure = e
	if c.Writer.Written() {
		return
	}
	if e.RetryAfter > 0 {
		c.Header("Retry-After", strconv.Itoa(int(math.Ceil(e.RetryAfter.Seconds()))))
	}
	if status == http.StatusUnauthorized {
		c.Header("WWW-Authenticate", "Bearer")
	}
	if isOAuth(c.Request.URL.Path) {
		writeOAuthError(c, status, e)
		return
	}

	problem := oapi.Problem{
		Title:     http.StatusText(status),
		Status:    status,
		Code:      e.Code,
		Detail:    e.Detail,
		RequestID: state.id,
		Layout:    state.layout,
	}
	if len(e.Fields) > 0 {
		fields := convertAll(e.Fields, func(f domain.FieldError) oapi.FieldError { return oapi.FieldError(f) })
		problem.Errors = &fields
	}
	if len(e.Rows) > 0 {
		problem.Problems = new(fromRowProblems(e.Rows))
	}
	body, _ := json.Marshal(problem)
	c.Data(status, "application/problem+json", body)
}
