// Package domain holds what every context shares: the error type, rules for text and addresses, paging, mail and
// rate limits. Each folder below it holds one context's entities and rules.
// Nothing in them does I/O or reads the clock: the time is always an argument.
package domain
