// Package client is for Go programs that build on LedgerIQ.
//
// [ClientWithResponses] calls the API, and is generated from openapi.yaml. Give it an http.Client with
// a cookie jar, so that it keeps the refresh cookie, and pass [Bearer] to the calls that need an access token.
//
// [Guard] admits LedgerIQ's members to another service. The program in example/ shows it at work.
//
// [Application] signs people in to another service, lists the associations, and follows the feed of their changes.
package client
