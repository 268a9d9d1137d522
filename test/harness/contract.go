package harness

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"path"
	"strings"
	"sync"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/openapi3filter"
	"github.com/getkin/kin-openapi/routers"
	"github.com/getkin/kin-openapi/routers/legacy"

	"github.com/hoa-ledgeriq/ledgeriq"
)

// Spec is openapi.yaml, checked for validity along with its examples.
var Spec = sync.OnceValue(func() *openapi3.T {
	loader := openapi3.NewLoader()
	doc := must(loader.LoadFromData(ledgeriq.OpenAPI))
	return must(doc, doc.Validate(loader.Context))
})

var router = sync.OnceValue(func() routers.Router { return must(legacy.NewRouter(Spec())) })

func init() {
	// A download is described as bytes, so the validator must not look inside it.
	for _, mediaType := range []string{"application/zip", "text/csv"} {
		openapi3filter.RegisterBodyDecoder(mediaType, openapi3filter.FileBodyDecoder)
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Conforming fails the test if next ever answers 500, or anything that openapi.yaml does not describe.
func Conforming(t testing.TB, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		reply := httptest.NewRecorder()
		next.ServeHTTP(reply, r)
		if err := CheckReply(r, reply.Code, reply.Header(), reply.Body.Bytes()); err != nil {
			t.Errorf("%s %s answered %d %s: %v", r.Method, r.URL.Path, reply.Code, reply.Body, err)
		}
		maps.Copy(w.Header(), reply.Header())
		w.WriteHeader(reply.Code)
		_, _ = reply.Body.WriteTo(w)
	})
}

// CheckReply says how a reply departs from the contract, if it does.
func CheckReply(r *http.Request, status int, header http.Header, body []byte) error {
	if status == http.StatusInternalServerError {
		return errors.New("nothing may cause a 500")
	}
	route, params, err := router().FindRoute(r)
	if err != nil {
		undescribed := strings.HasPrefix(r.URL.Path, "/api/") && r.Method != http.MethodOptions
		if undescribed && status != http.StatusNotFound && status != http.StatusMethodNotAllowed {
			return fmt.Errorf("openapi.yaml has no such operation: %w", err)
		}
		return nil
	}
	err = openapi3filter.ValidateResponse(r.Context(), &openapi3filter.ResponseValidationInput{
		RequestValidationInput: &openapi3filter.RequestValidationInput{Request: r, PathParams: params, Route: route},
		Status:                 status,
		Header:                 header,
		Body:                   io.NopCloser(bytes.NewReader(body)),
		Options:                &openapi3filter.Options{IncludeResponseStatus: true},
	})
	if err != nil || status < http.StatusBadRequest {
		return err
	}
	var failure struct{ Code, Error string }
	content := route.Operation.Responses.Status(status).Value.Content.Get(header.Get("Content-Type"))
	if json.Unmarshal(body, &failure) == nil && content.Examples[failure.Code+failure.Error] == nil {
		return errors.New("openapi.yaml has no example of this code under this status")
	}
	return nil
}

// CheckWebhook says how one of our webhooks departs from the contract, if it does.
func CheckWebhook(header http.Header, body []byte) error {
	var described struct{ Event openapi3.PathItem }
	must(0, json.Unmarshal(must(json.Marshal(Spec().Extensions["x-webhooks"])), &described))
	for _, parameter := range described.Event.Post.Parameters {
		if header.Get(parameter.Value.Name) == "" {
			return errors.New("it lacks the header " + parameter.Value.Name)
		}
	}
	var event JSON
	if err := json.Unmarshal(body, &event); err != nil {
		return err
	}
	schemas := Spec().Components.Schemas
	if !strings.Contains(schemas["EventType"].Value.Description, fmt.Sprintf("`%s`", event["type"])) {
		return fmt.Errorf("openapi.yaml does not list the type %s", event["type"])
	}
	return schemas[path.Base(described.Event.Post.RequestBody.Value.Content["application/json"].Schema.Ref)].
		Value.VisitJSON(event)
}
