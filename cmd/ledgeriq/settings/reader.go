package settings

import (
	"cmp"
	"errors"
	"strings"
)

// reader gathers problems instead of stopping at the first.
type reader struct {
	lookup   func(string) string
	problems []string
}

// A parser's error follows the setting's name in a sentence, as in "must be true or false".
type parser[T any] = func(string) (T, error)

func (r *reader) value(name string) string { return strings.TrimSpace(r.lookup(name)) }

func (r *reader) problem(name, complaint string) {
	r.problems = append(r.problems, "  - "+name+" "+complaint)
}

func (r *reader) err() error {
	if len(r.problems) == 0 {
		return nil
	}
	return errors.New("the settings need correcting:\n" + strings.Join(r.problems, "\n"))
}

func required[T any](r *reader, name string, parse parser[T]) (zero T) {
	if r.value(name) == "" {
		r.problem(name, "is required")
		return zero
	}
	return optional(r, name, "", parse)
}

func optional[T any](r *reader, name, fallback string, parse parser[T]) (value T) {
	raw := cmp.Or(r.value(name), fallback)
	if raw == "" {
		return value
	}
	value, err := parse(raw)
	if err != nil {
		r.problem(name, err.Error())
	}
	return value
}
