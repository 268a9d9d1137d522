// Package page gives the sandbox's pages one look, plainly marked as a simulation.
package page

import (
	"bytes"
	_ "embed"
	"html/template"
	"net/http"
)

//go:embed layout.html
var layout string

// Template is a page that defines "title" and "content".
type Template struct{ parsed *template.Template }

// Parse panics on a mistake, since every source is embedded.
func Parse(source string) Template {
	return Template{template.Must(template.Must(template.New("layout").Parse(layout)).Parse(source))}
}

// Write renders the page as the whole reply.
func (t Template) Write(w http.ResponseWriter, status int, data any) {
	var html bytes.Buffer
	if err := t.parsed.Execute(&html, data); err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("Cache-Control", "no-store")
	w.WriteHeader(status)
	_, _ = html.WriteTo(w)
}
