package httpapi

import (
	"errors"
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
	// These bound the uploads that are received or answered at once: for one organisation, and in all.
	uploadsEach, uploadsInAll = 2, 8
	// rawBodyExtension marks an operation that reads its own body, and gives that body's limit.
	rawBodyExtension = "x-raw-body-limit"
	// bodyLimitExtension replaces jsonBodyLimit.
	bodyLimitExtension = "x-body-limit"
	// lenientExtension marks a public operation that takes a bearer token, and treats one that does not work as absent.
	lenientExtension = "x-ignore-bad-token"
	// applicationsExtension says whether an application's token may call an operation.
	// Without it, it may call all but those under /api/auth/.
	applicationsExtension = "x-applications"
)

// operation is what openapi.yaml says about one route.
type operation struct {
	route *routers.Route
	// A public operation needs no bearer token. If it accepts one, a token that is sent must be valid,
	// unless it ignores a bad one.
	public, takesBearer bool
	ignoresBadToken     bool
	// service is true if the token must be a service's, and ownSession if it must not be an application's.
	service, ownSession bool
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
			op.readSecurity(described)
			op.noInput = described.RequestBody == nil && len(described.Parameters)+len(item.Parameters) == 0
			if body := described.RequestBody; body != nil {
				op.multipart = body.Value.Content["multipart/form-data"] != nil
			}
			if limit, ok := described.Extensions[rawBodyExtension].(float64); ok {
				op.rawBody, op.bodyLimit = true, int64(limit)
			}
			if limit, ok := described.Extensions[bodyLimitExtension].(float64); ok {
				op.bodyLimit = int64(limit)
			}
			op.ignoresBadToken, _ = described.Extensions[lenientExtension].(bool)
			contract[method+" "+ginPath.Replace(path)] = op
		}
	}
	return contract, nil
}

// readSecurity treats an operation as public only if it says so itself. By default it needs a bearer token.
func (op *operation) readSecurity(described *openapi3.Operation) {
	op.ownSession = strings.HasPrefix(op.route.Path, "/api/auth/")
	if allowed, said := described.Extensions[applicationsExtension].(bool); said {
		op.ownSession = !allowed
	}
	if op.takesBearer = described.Security == nil; op.takesBearer {
		return
	}
	for _, way := range *described.Security {
		_, person := way["bearerAuth"]
		_, service := way["serviceToken"]
		op.public = op.public || !person && !service
		op.takesBearer, op.service = op.takesBearer || person || service, op.service || service
	}
	op.public = op.public || !op.takesBearer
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
			// Only a public operation can sign someone in.
			if op.public {
				call.who.Client.DeviceKey, c.Writer = s.secretsOf(call, deviceCookie), cookieWriter{c.Writer, call}
				call.who.Client.Remembered = s.rememberedSecrets(call)
				// Every browser sends one or the other with a POST, or with a navigation to a secure site.
				call.who.Client.Program = c.GetHeader("Origin")+c.GetHeader("Sec-Fetch-Site") == ""
			}
		}
		var err error
		if !op.public || op.takesBearer && c.GetHeader("Authorization") != "" {
			err = s.authenticate(c, op)
		}
		if err == nil || op.ignoresBadToken && errors.Is(err, identity.ErrUnauthenticated) {
			err = s.admit(c, op)
		}
		if err != nil {
			fail(c, err)
		}
	}
}

// admit validates the request. An upload first waits for its turn, which it keeps until it is answered, so that only a
// few are in memory at once.
func (s *server) admit(c *gin.Context, op operation) error {
	if !op.multipart {
		return op.validate(c)
	}
	ctx := c.Request.Context()
	release, err := s.uploads.Take(ctx, stateOf(ctx).who.OrgID)
	if err != nil {
		return err
	}
	defer release()
	if err := op.validate(c); err != nil {
		return err
	}
	defer saveMemory()()
	c.Next()
	return nil
}

func (s *server) authenticate(c *gin.Context, op operation) error {
	scheme, token, _ := strings.Cut(c.GetHeader("Authorization"), " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return identity.ErrUnauthenticated
	}
	ctx := c.Request.Context()
	call := stateOf(ctx)
	resolve := s.Resolver.Authenticate
	if op.service {
		resolve = s.Inspector.AuthenticateService
	}
	who, err := resolve(ctx, call.who, strings.TrimSpace(token))
	if err != nil {
		return err
	}
	if call.who = who; op.ownSession {
		return who.RequireOwnSession()
	}
	return nil
}
