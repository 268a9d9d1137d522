package imports

import (
	"regexp"
	"sync"
)

// pattern is a regular expression that is compiled at its first use. Together they take a megabyte.
type pattern func() *regexp.Regexp

func newPattern(expression string) pattern {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// MatchString looks only at the start of a long cell, so that no cell costs much.
func (p pattern) MatchString(text string) bool {
	const start = 120
	return p().MatchString(truncate(text, start))
}
