package imports

import (
	"regexp"
	"strings"
)

var (
	invisible = strings.NewReplacer("\u200b", "", "\ufeff", "", "\u00ad", "", "\u200e", "", "\u200f", "", "\u2060", "")
	// keptAsText matches the two ways of stopping a spreadsheet from reading a number or a formula. Our own export uses the second.
	keptAsText = regexp.MustCompile(`(?s)^="([^"]*)"$|^'([-=+@＝＋－＠].*|\d[\d./-]*)$`)
	// damaged matches what a spreadsheet makes of a long code, of one such as 1-2, and of a failed formula.
	damaged = regexp.MustCompile(`^\d([.,]\d+)?E\+\d+$|^(\d{1,2}-)?(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)-\d\d$|` +
		`^\d{1,2}-(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)$|^\d{1,2}/\d{1,2}/\d{4}$|^#(REF!|N/A|VALUE!|NAME\?|DIV/0!|##+)$`)
)

func unescape(cell string) string {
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
	if start := clip(string(text), longest); start != string(text) {
		return "“" + start + "…”"
	}
	return "“" + string(text) + "”"
}

// clip keeps at most so many characters.
func clip(text string, most int) string {
	for i := range text {
		if most--; most < 0 {
			return text[:i]
		}
	}
	return text
}

// heading is the text of a row that has just one cell, and otherwise empty.
func heading(row Row) string {
	if cells := filled(row); len(cells) == 1 {
		return cells[0]
	}
	return ""
}

// filled returns the row's cells that hold anything.
func filled(row Row) (cells []string) {
	for _, cell := range row.Cells {
		if cell = oneLine(unescape(cell)); cell != "" {
			cells = append(cells, cell)
		}
	}
	return cells
}

// join leaves out the parts that are empty.
func join(separator string, parts ...string) string {
	var kept []string
	for _, part := range parts {
		if part != "" {
			kept = append(kept, part)
		}
	}
	return strings.Join(kept, separator)
}

var pointZero = regexp.MustCompile(`^\d+\.0$`)

// dropPointZero undoes a program's writing of a whole column of codes as decimals, such as 101.0.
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
