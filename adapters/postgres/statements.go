package postgres

import (
	"regexp"
	"strings"
)

// sqlToken matches the next token that matters for finding a statement's end. The rest of a block comment or of a
// dollar-quoted string is found by hand, since one nests and the other must repeat its tag.
var sqlToken = regexp.MustCompile(`(?s)--[^\n]*|/\*|[Ee]'(?:[^'\\]|\\.|'')*'|'[^']*'|"[^"]*"|` +
	`\$(?:[A-Za-z_\x{80}-\x{10FFFF}][\w\x{80}-\x{10FFFF}]*)?\$|[\w\x{80}-\x{10FFFF}][\w$\x{80}-\x{10FFFF}]*|\S`)

// splitStatements cuts a script at each semicolon that ends a statement, and leaves out the empty ones.
func splitStatements(script string) (statements []string) {
	var (
		start, parens, blocks int
		previous              string
	)
	for at := 0; ; {
		found := sqlToken.FindStringIndex(script[at:])
		if found == nil {
			break
		}
		token := script[at+found[0] : at+found[1]]
		at += found[1]
		switch word := strings.ToUpper(token); {
		case strings.HasPrefix(token, "--"):
			continue
		case token == "/*":
			at += commentLength(script[at:])
			continue
		case len(token) > 1 && token[0] == '$':
			_, rest, _ := strings.Cut(script[at:], token)
			at = len(script) - len(rest)
		case token == "(":
			parens++
		case token == ")":
			parens--
		// A function's body may be a bare BEGIN ATOMIC … END, in which CASE has an END too.
		case word == "ATOMIC" && previous == "BEGIN", word == "CASE" && blocks > 0:
			blocks++
		case word == "END" && blocks > 0:
			blocks--
		case token == ";" && parens == 0 && blocks == 0:
			if previous != "" {
				statements = append(statements, strings.TrimSpace(script[start:at-1]))
			}
			start, previous = at, ""
			continue
		}
		previous = strings.ToUpper(token)
	}
	if previous != "" {
		statements = append(statements, strings.TrimSpace(script[start:]))
	}
	return statements
}

// commentLength measures the rest of a block comment, from just after its opening.
func commentLength(text string) (length int) {
	for depth := 1; depth > 0 && length < len(text); length++ {
		switch {
		case strings.HasPrefix(text[length:], "/*"):
			depth, length = depth+1, length+1
		case strings.HasPrefix(text[length:], "*/"):
			depth, length = depth-1, length+1
		}
	}
	return length
}
