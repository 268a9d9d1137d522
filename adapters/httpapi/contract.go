package httpapi

import (
	"fmt"
	"net/http"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/routers"
	"github.com/gin-gonic/gin"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

const (
	jsonBodyLimit = 64 << 10
	// formAllowance is the extra room for a multipart form's boundaries and other fields.
	formAllowance = 256 << 10
	// rawBodyExtension marks an operation that reads its own body, and gives that body's limit.
	rawBodyExtension = "x-raw-body-limit"
)

// operation is what openapi.yaml says about one route.
type operation struct {
	route *routers.Route
	// A public operation needs no bearer token. If it accepts one, a token that is sent must be valid.
	public, takesBearer bool
	multipart           bool
	rawBody             bool
	bodyLimit           int64
	// noInput is true if there is no parameter and no body to validate.
	noInput bool
}

// Contract is every operation, keyed as gin names them: "GET /things/:id". Servers can share one.
type Contract map[string]operation

// LoadContract reads the text of openapi.yaml.
func LoadContract(spec []byte) (Contract, error) {
	doc, err := openapi3.NewLoader().LoadFromData(spec)
	if err != nil {
		return nil, fmt.Errorf("load openapi.yaml: %w", err)
	}
	ginPath := strings.NewReplacer("{", ":", "}", "")
	contract := Contract{}
	for path, item := range doc.Paths.Map() {
		for method, described := range item.Operations() {
			op := operation{
				route:     &routers.Route{Spec: doc, Path: path, PathItem: item, Method: method, Operation: described},
				bodyLimit: jsonBodyLimit,
			}
			op.public, op.takesBearer = readSecurity(described.Security)
			op.noInput = described.RequestBody == nil && len(described.Parameters)+len(item.Parameters) == 0
			if body := described.RequestBody; body != nil {
				op.multipart = body.Value.Content["multipart/form-data"] != nil
			}
			if limit, ok := described.Extensions[rawBodyExtension].(float64); ok {
				op.rawBody, op.bodyLimit = true, int64(limit)
			}
			contract[method+" "+ginPath.Replace(path)] = op
		}
	}
	return contract, nil
}

// readSecurity treats an operation as public only if it says so itself. By default it needs a bearer token.
func readSecurity(security *openapi3.SecurityRequirements) (public, takesBearer bool) {
	if security == nil {
		return false, true
	}
	for _, way := range *security {
		_, bearer := way["bearerAuth"]
		public, takesBearer = public || !bearer, takesBearer || bearer
	}
	return public || !takesBearer, takesBearer
}

// enforce authenticates and validates each request as the contract requires.
// It authenticates first, so that validation errors reveal nothing to an anonymous visitor.
func (s *server) enforce(contract Contract) gin.HandlerFunc {
	return func(c *gin.Context) {
		op, described := contract[c.Request.Method+" "+c.FullPath()]
		if !described {
			fail(c, errNoSuchRoute)
			return
		}
		// Authenticated reads never use the device name or the browser cookie, so skip parsing them.
		if call := stateOf(c.Request.Context()); op.public || c.Request.Method != http.MethodGet {
			call.who.Client.Device = deviceOf(c.Request)
			call.who.Client.Browser = call.cookies(s.cookieName(browserCookie))
		}
		var err error
		if !op.public || op.takesBearer && c.GetHeader("Authorization") != "" {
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

func (s *server) authenticate(c *gin.Context) error {
	scheme, token, _ := strings.Cut(c.GetHeader("Authorization"), " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return identity.ErrUnauthenticated
	}
	ctx := c.Request.Context()
	call := stateOf(ctx)
	who, err := s.Resolver.Authenticate(ctx, call.who, strings.TrimSpace(token))
	if err == nil {
		call.who = who
	}
	return err
}
