// Package ledgeriq embeds the HTTP contract, from which the server and its clients are generated.
package ledgeriq

import _ "embed"

// OpenAPI is the text of openapi.yaml.
//
//go:embed openapi.yaml
var OpenAPI []byte
