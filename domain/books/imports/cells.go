package imports

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

var (
	invisible = strings.NewReplacer("\u200b", "", "\ufeff", "", "\u00ad", "", "\u200e", "", "\u200f", "", "\u2060", "")
	// keptAsText matches ="0100" and '0100, the two ways to stop a spreadsheet from reading text as a number or a
	// formula. Our own export uses the second.
	keptAsText = newPattern(`(?s)^="([^"]*)"$|^'([-=+@＝＋－＠].*|\d[\d./-]*)$`)
	// damaged matches what a spreadsheet makes of a long code (1.2E+11), of a code such as 1-2 (2-Jan),
	// and of a failed formula (#REF!).
	damaged = newPattern(`^\d([.,]\d+)?E\+\d+$|` +
		`^(\d{1,2}-)?(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)-\d\d$|` +
		`^\d{1,2}-(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)$|^\d{1,2}/\d{1,2}/\d{4}$|` +
		`^#(REF!|N/A|VALUE!|NAME\?|DIV/0!|##+)$`)
)

// cleanCell removes invisible characters, surrounding space and a spreadsheet's escaping.
func cleanCell(cell string) string {
	if !isTidy(cell) {
		cell = strings.TrimSpace(invisible.Replace(cell))
	}
	if cell != "" && (cell[0] == '=' || cell[0] == '\'') {
		return keptAsText().ReplaceAllString(cell, "$1$2")
	}
	return cell
}

func oneLine(text string) string {
	if isTidy(text) {
		return text
	}
	return strings.Join(strings.Fields(text), " ")
}

// isTidy reports whether text is printable ASCII with single spaces between its words. Most cells are, and need no
// copy.
func isTidy(text string) bool {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c > '~' || c == ' ' && (i == 0 || i == len(text)-1 || text[i-1] == ' ') {
			return false
		}
	}
	return true
}

// quote shows a cell in a message, cut short if it is long.
func quote[T ~string](text T) string {
	const longest = 60
	return "“" + abridge(string(text), longest) + "”"
}

// quoteAll lists cells in a message.
func quoteAll(texts []string) string {
	quoted := make([]string, len(texts))
	for i, text := range texts {
		quoted[i] = quote(text)
	}
	return strings.Join(quoted, ", ")
}

// abridge is truncate with a mark where text was cut.
func abridge(text string, most int) string {
	if start := truncate(text, most); start != text {
		return start + "…"
	}
	return text
}

// truncate cuts text to at most the given number of characters.
func truncate(text string, most int) string {
	if len(text) <= most {
		return text
	}
	for i := range text {
		if most--; most < 0 {
			return text[:i]
		}
	}
	return text
}

// joinFilled joins the parts that are not empty.
func joinFilled(separator string, parts ...string) string {
	var kept []string
	for _, part := range parts {
		if part != "" {
			kept = append(kept, part)
		}
	}
	return strings.Join(kept, separator)
}

// isPlaceholder reports whether a cell is empty, or holds something like "n/a" in place of an answer.
func isPlaceholder(cell string) bool {
	switch strings.ToLower(strings.Trim(cell, " -–—?.")) {
	case "", "n/a", "n.a", "none", "no email", "unknown", "tbd":
		return true
	default:
		return false
	}
}

var abbreviations = strings.NewReplacer(
	"(s)", "", "'s", "", "’s", "", "(required)", "", "(optional)", "",
	"#", "number", "№", "number",
)

// fold reduces a heading or a keyword to its lower-case letters and digits.
func fold(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, strings.ToLower(norm.NFKC.String(abbreviations.Replace(strings.ToLower(text)))))
}

// longestKeyword is the length in bytes above which a cell is not compared with headings or keywords.
const longestKeyword = 60

// keyword folds a cell for matching. It returns "" for a cell that is too long to be a keyword.
func keyword(cell string) string {
	if len(cell) > longestKeyword {
		return ""
	}
	return fold(cell)
}

// wordsIn splits text into its lower-case words and numbers.
func wordsIn(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r)
	})
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }
