// Package pages serves what a browser loads: the web app and the API reference.
package pages

import (
	"bytes"
	"crypto/rand"
	"io/fs"
	"net/http"
	"path"
	"strings"

	"github.com/klauspost/compress/gzhttp"
)

// noncePlaceholder is what the web build leaves where each reply's nonce goes.
const noncePlaceholder = "__CSP_NONCE__"

// New serves app, which holds index.html and its assets, and the reference for spec.
func New(app fs.FS, spec []byte) (http.Handler, error) {
	index, err := fs.ReadFile(app, "index.html")
	if err != nil {
		return nil, err
	}
	mux := http.NewServeMux()
	mountReference(mux, spec)
	mux.HandleFunc("/", func(w http.ResponseWriter, r *http.Request) {
		name := strings.TrimPrefix(r.URL.Path, "/")
		// The app's own routes have no extension; anything that has one is a file, or missing.
		if path.Ext(name) == "" || name == "index.html" {
			serveIndex(w, index)
			return
		}
		if !fs.ValidPath(name) {
			http.NotFound(w, r)
			return
		}
		if strings.HasPrefix(name, "assets/") {
			// Assets have a content hash in their names, so they can be cached for ever.
			w.Header().Set("Cache-Control", "public, max-age=31536000, immutable")
		}
		http.ServeFileFS(w, r, app, name) //nolint:gosec // An embedded fs.FS has nothing outside it.
	})
	// The app's script is 3% smaller at this level than at the default, for a quarter more time.
	// Browsers would otherwise be sent zstd at its fastest level, which is a tenth larger.
	compress, err := gzhttp.NewWrapper(gzhttp.CompressionLevel(7), gzhttp.EnableZstd(false))
	if err != nil {
		return nil, err
	}
	return compress(mux), nil
}

func serveIndex(w http.ResponseWriter, index []byte) {
	nonce := rand.Text()
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("Content-Security-Policy", "default-src 'none'; script-src 'self'; style-src 'self' 'nonce-"+nonce+
		"'; img-src 'self' data:; font-src 'self'; connect-src 'self'; "+
		"base-uri 'none'; form-action 'self'; frame-ancestors 'none'")
	_, _ = w.Write(bytes.ReplaceAll(index, []byte(noncePlaceholder), []byte(nonce)))
}
