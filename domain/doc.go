// Package domain holds LedgerIQ's entities, value types and pure rules.
// Nothing here does I/O or reads the clock: time is always an argument.
package domain
