package imports

import (
	"regexp"
	"strings"
)

var (
	invisible = strings.NewReplacer("\u200b", "", "\ufeff", "", "\u00ad", "", "\u200e", "", "\u200f", "", "\u2060", "")
	// keptAsText matches ="0100" and '0100, the two ways to stop a spreadsheet from reading text as a number or a
	// formula. Our own export uses the second.
	keptAsText = regexp.MustCompile(`(?s)^="([^"]*)"$|^'([-=+@＝＋－＠].*|\d[\d./-]*)$`)
	// damaged matches what a spreadsheet makes of a long code (1.2E+11), of a code such as 1-2 (2-Jan),
	// and of a failed formula (#REF!).
	damaged = regexp.MustCompile(`^\d([.,]\d+)?E\+\d+$|` +
		`^(\d{1,2}-)?(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)-\d\d$|` +
		`^\d{1,2}-(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)$|^\d{1,2}/\d{1,2}/\d{4}$|` +
		`^#(REF!|N/A|VALUE!|NAME\?|DIV/0!|##+)$`)
)

// cleanCell removes invisible characters, surrounding space and a spreadsheet's escaping.
func cleanCell(cell string) string {
	cell = strings.TrimSpace(invisible.Replace(cell))
	if cell != "" && (cell[0] == '=' || cell[0] == '\'') {
		return keptAsText.ReplaceAllString(cell, "$1$2")
	}
	return cell
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// quote shows a cell in a message, cut short if it is long.
func quote[T ~string](text T) string {
	const longest = 60
	if start := truncate(string(text), longest); start != string(text) {
		return "“" + start + "…”"
	}
	return "“" + string(text) + "”"
}

// truncate cuts text to at most the given number of characters.
func truncate(text string, most int) string {
	for i := range text {
		if most--; most < 0 {
			return text[:i]
		}
	}
	return text
}

// loneCell returns the text of a row that has exactly one filled cell, and otherwise "".
func loneCell(row Row) string {
	if cells := filledCells(row); len(cells) == 1 {
		return cells[0]
	}
	return ""
}

// filledCells returns the row's non-empty cells, cleaned and each on one line.
func filledCells(row Row) (cells []string) {
	for _, cell := range row.Cells {
		if cell = oneLine(cleanCell(cell)); cell != "" {
			cells = append(cells, cell)
		}
	}
	return cells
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

var pointZero = regexp.MustCompile(`^\d+\.0$`)

// dropPointZero turns 101.0 into 101 in each column where every value ends in ".0". Some programs export
// whole numbers that way.
func dropPointZero(rows []Row) {
	mixed := map[int]bool{}
	for _, row := range rows {
		for i, cell := range row.Cells {
			mixed[i] = mixed[i] || cell != "" && !pointZero.MatchString(cell)
		}
	}
	for _, row := range rows {
		for i, cell := range row.Cells {
			if !mixed[i] {
				row.Cells[i] = strings.TrimSuffix(cell, ".0")
			}
		}
	}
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

func isNo(word string) bool {
	switch fold(word) {
	case "n", "no", "false", "0", "inactive", "notactive", "archived", "closed", "disabled":
		return true
	default:
		return false
	}
}
