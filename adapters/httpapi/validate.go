package httpapi

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"mime"
	"net/http"
	"strings"
	"unicode/utf8"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/openapi3filter"
	"github.com/gin-gonic/gin"
	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

var schemaOptions = []openapi3.SchemaValidationOption{
	openapi3.WithStringFormatValidator("uuid", openapi3.NewCallbackValidator(uuid.Validate)),
}

// validate checks the request against the schemas in openapi.yaml, which the generated code does not do.
func (op operation) validate(c *gin.Context) error {
	r := c.Request
	if isOAuth(op.route.Path) {
		return op.readParameters(c)
	}
	if r.Method != http.MethodGet {
		if err := op.bufferBody(c); err != nil {
			return err
		}
	}
	if op.noInput {
		return nil
	}
	params := make(map[string]string, len(c.Params))
	for _, param := range c.Params {
		params[param.Key] = param.Value
	}
	err := openapi3filter.ValidateRequest(r.Context(), &openapi3filter.RequestValidationInput{
		Request:    r,
		PathParams: params,
		Route:      op.route,
		Options: &openapi3filter.Options{
			ExcludeRequestBody: op.rawBody,
			MultiError:         true,
			// The handler then gets what was validated, not a second decoding that ignores case.
			KeepValidatedValue:      true,
			SchemaValidationOptions: schemaOptions,
		},
	})
	if err == nil {
		return nil
	}
	if fields := fieldErrors(err, ""); len(fields) > 0 {
		return domain.Invalid(fields...)
	}
	return errMalformedJSON
}

// readBody reads no more than the operation's limit.
func (op operation) readBody(c *gin.Context) ([]byte, error) {
	r := c.Request
	allowed := op.bodyLimit
	if op.multipart {
		// The limit is for the file itself, whose exact size is checked after the form is parsed.
		allowed += formAllowance
	}
	if r.ContentLength > allowed {
		return nil, tooLarge(op.bodyLimit)
	}
	body, err := io.ReadAll(http.MaxBytesReader(c.Writer, r.Body, allowed))
	if _, over := errors.AsType[*http.MaxBytesError](err); over {
		return nil, tooLarge(op.bodyLimit)
	} else if err != nil {
		return nil, errMalformedRequest
	}
	return body, nil
}

// bufferBody puts the body into memory, so that no later step can read more, and checks its type.
func (op operation) bufferBody(c *gin.Context) error {
	r := c.Request
	body, err := op.readBody(c)
	if err != nil {
		return err
	}
	r.Body = io.NopCloser(bytes.NewReader(body))
	mediaType, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type"))
	if op.multipart && mediaType != "multipart/form-data" {
		return errNotMultipart
	}
	if op.rawBody || op.route.Operation.RequestBody == nil || len(body) == 0 {
		return nil
	}

	if mediaType != "application/json" {
		return errNotJSON
	}
	r.Header.Set("Content-Type", "application/json")
	// Decoding would silently replace bad bytes, and ignore whatever follows the first value.
	if !utf8.Valid(body) || !json.Valid(body) {
		return errMalformedJSON
	}
	return nil
}

func tooLarge(limit int64) error {
	size := fmt.Sprintf("%d KiB", limit>>10)
	if limit%(1<<20) == 0 {
		size = fmt.Sprintf("%d MiB", limit>>20)
	}
	return domain.NewError(domain.KindTooLarge, "body_too_large",
		"The request's body is larger than the limit of "+size+".")
}

// fieldErrors writes our own messages for validation errors, because the library's can quote a submitted secret.
func fieldErrors(err error, parameter string) []domain.FieldError {
	switch e := err.(type) { //nolint:errorlint // This walks the tree one level at a time.
	case openapi3.MultiError:
		var fields []domain.FieldError
		for _, each := range e {
			fields = append(fields, fieldErrors(each, parameter)...)
		}
		return fields
	case *openapi3filter.RequestError:
		if e.Parameter != nil {
			parameter = e.Parameter.Name
		}
		return fieldErrors(e.Err, parameter)
	case *openapi3.SchemaError:
		if field := cmp.Or(parameter, strings.Join(e.JSONPointer(), ".")); field != "" {
			return []domain.FieldError{{Field: field, Message: field + " " + describeViolation(e) + "."}}
		}
	}
	if parameter == "" {
		return nil
	}
	return []domain.FieldError{{Field: parameter, Message: parameter + " is missing or malformed."}}
}

func describeViolation(e *openapi3.SchemaError) string {
	switch e.SchemaField {
	case "required":
		return "is required"
	case "enum":
		values := convertAll(e.Schema.Enum, func(v any) string { return fmt.Sprint(v) })
		return "must be one of: " + strings.Join(values, ", ")
	case "type", "nullable":
		return "must be of type " + strings.Join(e.Schema.Type.Slice(), " or ")
	case "format":
		return "must be a " + e.Schema.Format
	default:
		return "is not in the expected form"
	}
}
