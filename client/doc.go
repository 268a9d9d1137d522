// Package client is the Go client for the LedgerIQ API, generated from openapi.yaml.
//
// Give it an http.Client with a cookie jar, so that it keeps the refresh
// cookie, and pass [Bearer] to the calls that need an access token.
package client
