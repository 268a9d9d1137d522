package httpapi

import (
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/routers"
	"github.com/gin-gonic/gin"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

const (
	jsonBodyLimit = 64 << 10
	// rawBodyExtension marks an operation that reads its own body, and gives that body's limit.
	rawBodyExtension = "x-raw-body-limit"
)

// operation is what openapi.yaml says about one route.
type operation struct {
	route     *routers.Route
	open      bool
	rawBody   bool
	bodyLimit int64
}

// loadOperations keys the operations as gin names them: "GET /things/:id".
func loadOperations(spec []byte) (map[string]operation, error) {
	doc, err := openapi3.NewLoader().LoadFromData(spec)
	if err != nil {
		return nil, fmt.Errorf("load openapi.yaml: %w", err)
	}
	ginPath := strings.NewReplacer("{", ":", "}", "")
	operations := map[string]operation{}
	for path, item := range doc.Paths.Map() {
		for method, described := range item.Operations() {
			op := operation{
				route:     &routers.Route{Spec: doc, Path: path, PathItem: item, Method: method, Operation: described},
				open:      needsNoBearer(described.Security),
				bodyLimit: jsonBodyLimit,
			}
			if limit, ok := described.Extensions[rawBodyExtension].(float64); ok {
				op.rawBody, op.bodyLimit = true, int64(limit)
			}
			operations[method+" "+ginPath.Replace(path)] = op
		}
	}
	return operations, nil
}

// needsNoBearer is true only where the operation itself says so: silence means closed.
func needsNoBearer(security *openapi3.SecurityRequirements) bool {
	return security != nil && !slices.ContainsFunc(*security, func(way openapi3.SecurityRequirement) bool {
		_, bearer := way["bearerAuth"]
		return bearer
	})
}

// admit stands before every operation. It authenticates first, so that a stranger learns nothing from validation.
func (s *server) admit(operations map[string]operation) gin.HandlerFunc {
	return func(c *gin.Context) {
		op, described := operations[c.Request.Method+" "+c.FullPath()]
		if !described {
			fail(c, errNoSuchRoute)
			return
		}
		// Only sign-ins read these, and no request with a bearer token that merely reads is one.
		if call := stateOf(c.Request.Context()); op.open || c.Request.Method != http.MethodGet {
			call.client.Device, call.client.Browser = deviceOf(c.Request), call.cookie(s.browserCookieName())
		}
		var err error
		if !op.open {
			err = s.authenticate(c)
		}
		if err == nil {
			err = op.validate(c)
		}
		if err != nil {
			fail(c, err)
		}
	}
}

func (s *server) authenticate(c *gin.Context) (err error) {
	scheme, token, _ := strings.Cut(c.GetHeader("Authorization"), " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return domain.ErrUnauthenticated
	}
	ctx := c.Request.Context()
	stateOf(ctx).actor, err = s.Sessions.Authenticate(ctx, strings.TrimSpace(token))
	return err
}
