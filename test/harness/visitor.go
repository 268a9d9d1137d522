package harness

import (
	"bytes"
	"encoding/json"
	"io"
	"maps"
	"net/http"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// JSON is an object in a request or a reply.
type JSON = map[string]any

// Visitor makes requests. It is a value: each With method returns a changed copy.
type Visitor struct {
	t      testing.TB
	url    string
	header http.Header
}

// NewVisitor talks to a service at any address.
func NewVisitor(t testing.TB, url string) Visitor {
	return Visitor{t: t, url: url, header: http.Header{}}
}

// Visitor has no token and no cookie.
func (w *World) Visitor() Visitor { return NewVisitor(w.T, w.URL) }

// As holds the access token and the refresh cookie of a reply that signed someone in.
func (w *World) As(session Reply) Visitor { return w.Visitor().As(session) }

// As holds the access token and the refresh cookie of a reply that signed someone in.
func (v Visitor) As(session Reply) Visitor {
	return v.WithToken(session.Text("accessToken")).WithCookie(session.Cookie("ledgeriq_rt").Value)
}

// With sets a header.
func (v Visitor) With(name, value string) Visitor {
	v.header = maps.Clone(v.header)
	v.header.Set(name, value)
	return v
}

// WithToken sends a bearer token.
func (v Visitor) WithToken(token string) Visitor { return v.With("Authorization", "Bearer "+token) }

// WithCookie sends a refresh cookie.
func (v Visitor) WithCookie(token string) Visitor { return v.With("Cookie", "ledgeriq_rt="+token) }

// From sets the client's address, which the service accepts because the tests are its trusted proxy.
func (v Visitor) From(addr string) Visitor { return v.With("X-Forwarded-For", addr) }

// Get sends a GET.
func (v Visitor) Get(path string) Reply { return v.Do(http.MethodGet, path, nil) }

// Post sends a POST.
func (v Visitor) Post(path string, body any) Reply { return v.Do(http.MethodPost, path, body) }

// Do sends a string or a reader as it is, nil as no body, and anything else as JSON.
func (v Visitor) Do(method, path string, body any) Reply {
	v.t.Helper()
	reply, err := v.Try(method, path, body)
	require.NoError(v.t, err)
	return reply
}

// Try is Do, where the connection may break.
func (v Visitor) Try(method, path string, body any) (Reply, error) {
	req, err := http.NewRequestWithContext(v.t.Context(), method, v.url+path, readerOf(body))
	if err != nil {
		return Reply{}, err
	}
	if body != nil {
		req.Header.Set("Content-Type", "application/json")
	}
	maps.Copy(req.Header, v.header)
	resp, err := http.DefaultTransport.RoundTrip(req)
	if err != nil {
		return Reply{}, err
	}
	defer resp.Body.Close()
	text, err := io.ReadAll(resp.Body)
	return Reply{t: v.t, Status: resp.StatusCode, Header: resp.Header, Body: string(text)}, err
}

func readerOf(body any) io.Reader {
	switch body := body.(type) {
	case nil:
		return nil
	case string:
		return strings.NewReader(body)
	case io.Reader:
		return body
	default:
		return bytes.NewReader(must(json.Marshal(body)))
	}
}

// Reply is a response, read whole.
type Reply struct {
	t      testing.TB
	Status int
	Header http.Header
	Body   string
}

// Want fails the test unless the reply has this status.
func (r Reply) Want(status int) Reply {
	r.t.Helper()
	require.Equal(r.t, status, r.Status, r.Body)
	return r
}

// OK is Want(200).
func (r Reply) OK() Reply {
	r.t.Helper()
	return r.Want(http.StatusOK)
}

// Problem fails the test unless the reply is a problem with this status and code.
func (r Reply) Problem(status int, code string) Reply {
	r.t.Helper()
	require.Equal(r.t, code, r.Want(status).Text("code"), r.Body)
	return r
}

// Invalid fails the test unless the reply refuses exactly these fields.
func (r Reply) Invalid(fields ...string) Reply {
	r.t.Helper()
	r.Problem(http.StatusBadRequest, "invalid_input")
	require.ElementsMatch(r.t, fields, r.Each("errors", "field"), r.Body)
	return r
}

// Value follows a dotted path, such as "errors.0.field". It is nil where the path leads nowhere.
func (r Reply) Value(path string) (value any) {
	_ = json.Unmarshal([]byte(r.Body), &value)
	for key := range strings.FieldsFuncSeq(path, func(r rune) bool { return r == '.' }) {
		list, _ := value.([]any)
		object, _ := value.(JSON)
		if i, err := strconv.Atoi(key); err == nil && i < len(list) {
			value = list[i]
		} else {
			value = object[key]
		}
	}
	return value
}

// Text is Value, for a string.
func (r Reply) Text(path string) string {
	text, _ := r.Value(path).(string)
	return text
}

// Each returns one field of every object in a list.
func (r Reply) Each(path, field string) []string {
	list, _ := r.Value(path).([]any)
	texts := make([]string, len(list))
	for i, item := range list {
		texts[i], _ = item.(JSON)[field].(string)
	}
	return texts
}

// Cookie returns the cookie that the reply sets, or an empty one.
func (r Reply) Cookie(name string) http.Cookie {
	for _, line := range r.Header.Values("Set-Cookie") {
		if cookie := must(http.ParseSetCookie(line)); cookie.Name == name {
			return *cookie
		}
	}
	return http.Cookie{}
}
