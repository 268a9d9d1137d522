// Package authenticator stands in for the app on a phone that shows one-time codes.
package authenticator

import (
	"net/http"
	"strings"
	"time"

	"github.com/pquerna/otp/totp"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/page"
)

// Path shows the current code for the key in its query.
const Path = "/sandbox/authenticator"

var codePage = page.Parse(`{{define "title"}}Authenticator{{end}}
{{define "content"}}
<h1>Authenticator</h1>
{{if .Code}}<p>The code is <strong>{{.Code}}</strong>. There is a new one every 30 seconds.</p>{{end}}
<form>
  <label for="key">Key</label><input id="key" name="key" value="{{.Key}}">
  <button class="main">Show the current code</button>
</form>
{{end}}`)

// Mount adds the page.
func Mount(mux *http.ServeMux) {
	mux.HandleFunc("GET "+Path, func(w http.ResponseWriter, r *http.Request) {
		shown := struct{ Key, Code string }{Key: strings.ReplaceAll(r.URL.Query().Get("key"), " ", "")}
		if shown.Key != "" {
			// A key that is not one gives no code.
			shown.Code, _ = totp.GenerateCode(shown.Key, time.Now())
		}
		codePage.Write(w, http.StatusOK, shown)
	})
}
