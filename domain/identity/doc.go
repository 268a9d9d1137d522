// Package identity holds the rules for a person: their credentials, second factors and sessions.
package identity
