// Package client is for Go programs that build on LedgerIQ.
//
// [ClientWithResponses] calls the API, and is generated from openapi.yaml. Give it an http.Client with
// a cookie jar, so that it keeps the refresh cookie, and pass [Bearer] to the calls that need an access token.
//
// [Guard] admits LedgerIQ's members to another service. The program in example/ shows it at work.
package client
