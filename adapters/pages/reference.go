package pages

import (
	"compress/gzip"
	"embed"
	"io"
	"mime"
	"net/http"
	"path"

	swaggerui "github.com/swaggest/swgui/v5/static"
)

//go:embed reference
var reference embed.FS

// Swagger UI writes style attributes as text, so this one page allows inline styles.
const referencePolicy = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; " +
	"img-src 'self' data:; connect-src 'self'; base-uri 'none'; frame-ancestors 'none'"

func mountReference(mux *http.ServeMux, spec []byte) {
	mux.HandleFunc("/openapi.yaml", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/yaml; charset=utf-8")
		_, _ = w.Write(spec)
	})
	page := func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", referencePolicy)
		http.ServeFileFS(w, r, reference, "reference/page.html")
	}
	mux.HandleFunc("/docs", page)
	mux.Handle("/docs/{$}", http.RedirectHandler("/docs", http.StatusMovedPermanently))
	mux.HandleFunc("/docs/start.js", func(w http.ResponseWriter, r *http.Request) {
		http.ServeFileFS(w, r, reference, "reference/start.js")
	})
	mux.HandleFunc("/docs/{file}", serveSwaggerUI)
}

// serveSwaggerUI unpacks a file that the library ships gzipped, so that it reaches any client.
func serveSwaggerUI(w http.ResponseWriter, r *http.Request) {
	name := r.PathValue("file")
	packed, err := swaggerui.FS.Open(name + ".gz")
	if err != nil {
		http.NotFound(w, r)
		return
	}
	defer packed.Close()
	content, err := gzip.NewReader(packed)
	if err != nil {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Content-Type", mime.TypeByExtension(path.Ext(name)))
	w.Header().Set("Cache-Control", "public, max-age=86400")
	_, _ = io.Copy(w, content) //nolint:gosec // The archive is our own, not a caller's.
}
