package domain

import (
	"errors"
	"fmt"
	"time"
)

// Kind is the class of a failure. The HTTP adapter maps each to one status.
type Kind int

// The kinds of failure.
const (
	KindInternal Kind = iota
	KindInvalid
	KindUnauthenticated
	KindForbidden
	KindNotFound
	KindConflict
	KindGone
	KindTooLarge
	KindThrottled
	KindUnavailable
)

// Error is the one error type that reaches a caller.
type Error struct {
	Kind Kind
	// Code is stable: programs branch on it.
	Code string
	// Detail is a sentence fit to show a person. It does not quote their input, unless it repeats one of Rows.
	Detail string
	Fields []FieldError
	// Rows lists the problems of an imported file. Their messages may quote the file, and so are never logged.
	Rows       []RowProblem
	RetryAfter time.Duration
	// cause is logged, and never shown to the caller.
	cause error
}

// FieldError says what is wrong with one input.
type FieldError struct {
	Field   string
	Message string
}

// NewError declares a failure that callers can tell apart by its code.
func NewError(kind Kind, code, detail string) *Error {
	return &Error{Kind: kind, Code: code, Detail: detail}
}

// Failures that any operation may meet.
var (
	ErrInternal = NewError(KindInternal, "internal",
		"Something went wrong on our side. Please try again.")
	ErrUnavailable = NewError(KindUnavailable, "unavailable",
		"The service is briefly unavailable. Please try again in a moment.")
	ErrInvalidInput = NewError(KindInvalid, "invalid_input",
		"Some details need correcting.")
)

func (e *Error) Error() string {
	if e.cause != nil {
		return fmt.Sprintf("%s: %v", e.Code, e.cause)
	}
	return e.Code + ": " + e.Detail
}

func (e *Error) Unwrap() error { return e.cause }

// Is matches by code, so that a copy with a cause still equals its original.
func (e *Error) Is(target error) bool {
	other, ok := target.(*Error)
	return ok && other.Code == e.Code
}

// Because returns a copy of the error that carries a cause for the log.
func (e *Error) Because(cause error) *Error {
	c := *e
	c.cause = cause
	return &c
}

// Saying returns a copy of the error with a more exact detail.
func (e *Error) Saying(detail string) *Error {
	c := *e
	c.Detail = detail
	return &c
}

// AsError returns the Error in err's chain, or ErrInternal around err.
func AsError(err error) *Error {
	if e, ok := errors.AsType[*Error](err); ok {
		return e
	}
	return ErrInternal.Because(err)
}

// RowProblem says what is wrong with one row of a file. Rows are numbered as a spreadsheet shows them.
type RowProblem struct {
	Row     int
	Message string
	// Code is set only for a problem that is also a failure of its own, such as a plan's limit.
	Code string
}
