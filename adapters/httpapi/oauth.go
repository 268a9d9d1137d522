package httpapi

import (
	"bytes"
	"errors"
	"io"
	"mime"
	"net/http"
	"net/url"
	"strings"

	"github.com/gin-gonic/gin"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// isOAuth reports whether a path follows OAuth's conventions, and not ours: forms, its own errors, and requests from
// any origin. None of these operations reads a cookie.
func isOAuth(path string) bool { return strings.HasPrefix(path, "/oauth/") }

// readParameters takes the query of a GET, and only the body of a POST, so that no secret is accepted in an address.
// The use cases validate them, since the protocol says which error each fault gets, and where it is sent.
func (op operation) readParameters(c *gin.Context) (err error) {
	r, call := c.Request, stateOf(c.Request.Context())
	encoded := r.URL.RawQuery
	if r.Method != http.MethodGet {
		body, err := op.readBody(c)
		if err != nil {
			return err
		}
		mediaType, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type"))
		if op.route.Operation.RequestBody != nil && mediaType != "application/x-www-form-urlencoded" {
			return identity.ErrInvalidRequest.Saying("Send the body as application/x-www-form-urlencoded.")
		}
		encoded = string(body)
	}
	if call.parameters, err = parseForm(encoded); err != nil && !call.navigating() {
		return identity.ErrInvalidRequest
	}
	// HTTP/1.0's way of saying no-store, which OAuth still requires.
	c.Header("Pragma", "no-cache")
	// The generated code is left nothing to bind, and so nothing to refuse in its own way.
	r.URL.RawQuery, r.Body = "", io.NopCloser(&bytes.Buffer{})
	return nil
}

// parseForm takes a semicolon as data, as browsers and OAuth do. Go's own parser refuses it.
func parseForm(encoded string) (url.Values, error) {
	return url.ParseQuery(strings.ReplaceAll(encoded, ";", "%3B"))
}

// writeOAuthError puts an error of ours into OAuth's terms.
func writeOAuthError(c *gin.Context, status int, e *domain.Error) {
	code := e.Code
	switch {
	case errors.Is(e, identity.ErrInvalidClient):
		c.Header("WWW-Authenticate", `Basic realm="LedgerIQ"`)
	case errors.Is(e, identity.ErrInsufficientScope):
		c.Header("WWW-Authenticate", `Bearer error="insufficient_scope", scope="openid"`)
	case e.Kind == domain.KindUnauthenticated:
		if code = "invalid_token"; c.GetHeader("Authorization") != "" {
			c.Header("WWW-Authenticate", `Bearer error="invalid_token"`)
		}
	case e.Kind == domain.KindThrottled, e.Kind == domain.KindUnavailable:
		code = "temporarily_unavailable"
	case e.Kind == domain.KindInternal:
		code = "server_error"
	case e.Kind == domain.KindTooLarge, e.Kind == domain.KindNotFound,
		errors.Is(e, errMalformedRequest), errors.Is(e, errWrongMethod):
		code = identity.ErrInvalidRequest.Code
	}
	c.JSON(status, oapi.OAuthProblem{Error: code, ErrorDescription: e.Detail})
}
