// Package web embeds the single-page app, as `make build` leaves it in bundle/app.
package web

import (
	"embed"
	"io/fs"
)

//go:embed bundle
var bundle embed.FS

// Pages returns the built app or, in a binary made without it, one page that says how to get it.
func Pages() (fs.FS, error) {
	if _, err := fs.Stat(bundle, "bundle/app/index.html"); err != nil {
		return fs.Sub(bundle, "bundle")
	}
	return fs.Sub(bundle, "bundle/app")
}
