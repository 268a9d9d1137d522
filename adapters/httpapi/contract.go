package httpapi

import (
	"fmt"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/routers"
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
	// supportExtension marks the few operations that a support visit's token may call.
	supportExtension = "x-support"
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
	// console is true if the caller must be an operator, and support if they may be one on a visit.
	console, support bool
	multipart        bool
	rawBody          bool
	bodyLimit        int64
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
				route:     requestSide(doc, method, path),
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

// requestSide copies what validation needs, so that the rest of the document, which is most of it, is not kept.
func requestSide(doc *openapi3.T, method, path string) *routers.Route {
	item := doc.Paths.Value(path)
	described := item.GetOperation(method)
	return &routers.Route{
		Spec:      &openapi3.T{OpenAPI: doc.OpenAPI},
		Method:    method,
		Path:      path,
		PathItem:  &openapi3.PathItem{Parameters: item.Parameters},
		Operation: &openapi3.Operation{Parameters: described.Parameters, RequestBody: described.RequestBody},
	}
}

// readSecurity treats an operation as public only if it says so itself. By default it needs a bearer token.
func (op *operation) readSecurity(described *openapi3.Operation) {
	op.ownSession = strings.HasPrefix(op.route.Path, "/api/auth/")
	op.console = strings.HasPrefix(op.route.Path, "/api/operator/")
	// OAuth's operations refuse every token but an application's, and do so in their own terms.
	op.support = described.Extensions[supportExtension] == true || isOAuth(op.route.Path)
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
