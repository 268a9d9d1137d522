package email

import (
	"html/template"
	"regexp"
	"strings"
)

var (
	longWord = regexp.MustCompile(`\S{16,}`)
	// piece is as much of a long word as fits across a phone at twice the usual text size. An "@" starts a new one.
	piece = regexp.MustCompile(`.\pM*(?:[^@]\pM*){0,13}`)
)

// wrapped escapes a text, and marks where its long words may break. Otherwise a link or an address would make the mail
// wider than a phone in a program that strips styles. Where styles apply, a word breaks only if no line can hold it.
func wrapped(text string) template.HTML {
	var html strings.Builder
	done := 0
	for _, word := range longWord.FindAllStringIndex(text, -1) {
		pieces := piece.FindAllString(text[word[0]:word[1]], -1)
		for i := range pieces {
			pieces[i] = template.HTMLEscapeString(pieces[i])
		}
		html.WriteString(template.HTMLEscapeString(text[done:word[0]]))
		html.WriteString(`<span style="display:inline-block;text-decoration:inherit">`)
		html.WriteString(strings.Join(pieces, "<wbr>") + "</span>")
		done = word[1]
	}
	html.WriteString(template.HTMLEscapeString(text[done:]))
	return template.HTML(html.String()) //nolint:gosec // Every part of the text is escaped above.
}
