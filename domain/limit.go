package domain

import (
	"fmt"
	"math"
	"strings"
	"time"
)

// Limit is a rate limit. It allows a number of attempts in a fixed window, which starts at the first attempt.
type Limit struct {
	// Name is part of the stored key, so renaming a limit resets its counts.
	Name     string
	Attempts int
	Window   time.Duration
	Per      LimitScope
	// Subject is what the attempts are aimed at, such as an email address or an ID. Each subject is
	// counted separately. It may be empty.
	Subject string
}

// LimitScope says whose attempts are counted together.
type LimitScope int

// The scopes.
const (
	// ScopeEveryone has one count for each subject, whoever makes the attempts.
	ScopeEveryone LimitScope = iota
	ScopeClient
	ScopePrincipal
)

// PerSubject is a limit that counts everyone's attempts on a subject together.
func PerSubject(name string, attempts int, window time.Duration) Limit {
	return Limit{Name: name, Attempts: attempts, Window: window}
}

// PerClient is a limit that counts each network address separately.
func PerClient(name string, attempts int, window time.Duration) Limit {
	return Limit{Name: name, Attempts: attempts, Window: window, Per: ScopeClient}
}

// PerPrincipal is a limit that counts each authenticated caller separately.
func PerPrincipal(name string, attempts int, window time.Duration) Limit {
	return Limit{Name: name, Attempts: attempts, Window: window, Per: ScopePrincipal}
}

// For returns a copy of the limit that counts attempts on this subject.
func (l Limit) For(subject string) Limit {
	l.Subject = subject
	return l
}

// Counter is one stored count of attempts.
type Counter struct {
	Key      string
	Attempts int
	Window   time.Duration
}

// Counter returns the count that an attempt by this client and principal is charged to.
func (l Limit) Counter(client Client, principalID string) Counter {
	parts := []string{l.Name}
	if l.Subject != "" {
		parts = append(parts, l.Subject)
	}
	switch l.Per {
	case ScopeClient:
		parts = append(parts, client.Key())
	case ScopePrincipal:
		parts = append(parts, principalID)
	case ScopeEveryone:
	}
	return Counter{Key: strings.Join(parts, " "), Attempts: l.Attempts, Window: l.Window}
}

// ErrThrottled matches every error from Throttled.
var ErrThrottled = NewError(KindThrottled, "too_many_requests", "Too many attempts.")

// Throttled refuses an attempt, and says how long to wait.
func Throttled(wait time.Duration) *Error {
	e := *ErrThrottled
	e.RetryAfter = wait
	switch {
	case wait <= time.Minute:
		e.Detail += " Please try again in a minute."
	case wait <= time.Hour:
		e.Detail += fmt.Sprintf(" Please try again in %.0f minutes.", math.Ceil(wait.Minutes()))
	default:
		e.Detail += fmt.Sprintf(" Please try again in %.0f hours.", math.Ceil(wait.Hours()))
	}
	return &e
}
