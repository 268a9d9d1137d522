package domain

import "fmt"

// Invalid reports bad input. With a single field, its message is the detail.
func Invalid(fields ...FieldError) *Error {
	e := *ErrInvalidInput
	e.Fields = fields
	if len(fields) == 1 {
		e.Detail = fields[0].Message
	}
	return &e
}

// Refuse is how a value type rejects its input; Validation adds the field's name.
func Refuse(format string, args ...any) error {
	return Invalid(FieldError{Message: fmt.Sprintf(format, args...)})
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

// Parse runs a value type's constructor and records its refusal in v.
func Parse[T any](v *Validation, field, raw string, parse func(string) (T, error)) T {
	value, err := parse(raw)
	v.Check(field, err)
	return value
}

// ParseField is Parse, for an input that stands alone.
func ParseField[T any](field, raw string, parse func(string) (T, error)) (T, error) {
	var v Validation
	value := Parse(&v, field, raw, parse)
	return value, v.Err()
}

// ParseIfSet is Parse for a field that may be left out, and then keeps its value.
func ParseIfSet[Raw, T any](v *Validation, field string, raw *Raw, into *T, parse func(Raw) (T, error)) {
	if raw != nil {
		value, err := parse(*raw)
		v.Check(field, err)
		*into = value
	}
}
