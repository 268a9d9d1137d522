package domain

import (
	"fmt"
	"slices"
	"strings"
)

// Invalid reports bad input. With a single field, its message is the detail.
func Invalid(fields ...FieldError) *Error {
	e := *ErrInvalidInput
	e.Fields = fields
	if len(fields) == 1 {
		e.Detail = fields[0].Message
	}
	return &e
}

// Refuse returns the error with which a parser rejects its input. Validation adds the field's name.
func Refuse(format string, args ...any) error {
	return Invalid(FieldError{Message: fmt.Sprintf(format, args...)})
}

// OneOf accepts raw if it is exactly one of the choices, and otherwise lists them in its error.
func OneOf[T ~string](raw string, choices []T) (T, error) {
	if slices.Contains(choices, T(raw)) {
		return T(raw), nil
	}
	return "", Refuse("Choose one of: %s.", strings.ReplaceAll(strings.Trim(fmt.Sprint(choices), "[]"), " ", ", "))
}

// Validation gathers the problems of several inputs, so that a form shows them all at once.
type Validation struct{ fields []FieldError }

// Check records err, if there is one, against the named field.
func (v *Validation) Check(field string, err error) {
	if err != nil {
		v.fields = append(v.fields, FieldError{Field: field, Message: AsError(err).Detail})
	}
}

// Err returns nil when every check passed.
func (v *Validation) Err() error {
	if len(v.fields) == 0 {
		return nil
	}
	return Invalid(v.fields...)
}

// Parse runs a parser, and records any error in v against the field.
func Parse[T any](v *Validation, field, raw string, parse func(string) (T, error)) T {
	value, err := parse(raw)
	v.Check(field, err)
	return value
}

// ParseField is Parse for a single input, and returns the error directly.
func ParseField[T any](field, raw string, parse func(string) (T, error)) (T, error) {
	var v Validation
	value := Parse(&v, field, raw, parse)
	return value, v.Err()
}

// ParseIfSet is Parse for an optional field. It stores the result in into, which it leaves alone if raw is nil.
func ParseIfSet[Raw, T any](v *Validation, field string, raw *Raw, into *T, parse func(Raw) (T, error)) {
	if raw != nil {
		value, err := parse(*raw)
		v.Check(field, err)
		*into = value
	}
}
