package email

import (
	"html"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

func TestWrappingKeepsATextAsText(t *testing.T) {
	const span = `<span style="display:inline-block;text-decoration:inherit">`
	assert.EqualValues(t, "To "+span+"ann.lee<wbr>@example.com</span> &amp; me", wrapped("To ann.lee@example.com & me"))

	ours := strings.NewReplacer(span, "", "</span>", "", "<wbr>", "")
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringOfN(rapid.RuneFrom([]rune("abcdef<>&\"'@;桜\u0301 \n")), 0, 200, -1).Draw(t, "text")
		escaped := ours.Replace(string(wrapped(text)))
		require.NotRegexp(t, `[<>"]`, escaped)
		require.Equal(t, text, html.UnescapeString(escaped))
	})
}
