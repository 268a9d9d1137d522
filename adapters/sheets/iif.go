package sheets

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

var (
	// iifHeader matches the header of the accounts, or that of any list on the first line.
	iifHeader = regexp.MustCompile(`(?im)^[" ]*!ACCNT[" ]*([\t,;])|(?-i)\A"?![A-Z]{3,}"?([\t,;])`)
	// iifRow matches the start of an IIF row. Inside a quoted cell, that means a stray quote and not a line break.
	iifRow = regexp.MustCompile(`\n!?[A-Z]{3,}[\t,;]`)
)

func iifSeparator(text string) (separator rune, isIIF bool) {
	if !strings.Contains(text, "!") {
		return 0, false
	}
	match := iifHeader.FindStringSubmatch(text)
	if match == nil {
		return 0, false
	}
	return rune((match[1] + match[2])[0]), true
}

// iifAccounts reads only the account rows of a QuickBooks IIF file, and not their bank numbers.
// The other rows may hold bank details and employees' numbers, so they are never parsed.
func iifAccounts(text string, separator rune) source {
	return func(visit func(imports.Row) bool) error {
		p := newParser(separator)
		var header []string
		for rest, number := text, 1; rest != ""; number++ {
			line, next, _ := strings.Cut(rest, "\n")
			kind, _, _ := strings.Cut(line, string(separator))
			kind = strings.ToUpper(strings.Trim(norm.NFKC.String(kind), `" .`))
			if kind != "ACCNT" && kind != "!ACCNT" {
				rest = next
				continue
			}
			cells, length, err := p.read(rest, false)
			oneLine := length <= len(line)+1
			switch {
			case errors.Is(err, errTooManyCells) && oneLine:
				return tooWide(number)
			case err == nil && (oneLine || len(cells) == len(header) && !iifRow.MatchString(rest[len(line):length])):
				next = rest[length:]
			default:
				cells = splitUnescaped(line, separator)
			}
			if cells[0] = kind; kind == "!ACCNT" {
				header = cells
			} else if bank := slices.IndexFunc(header, isBankNumber); bank >= 0 && bank < len(cells) {
				cells[bank] = ""
			}
			row, err := rowOf(number, slices.Values(cells))
			if rest = next; err != nil || !visit(row) {
				return err
			}
		}
		return nil
	}
}

func isBankNumber(heading string) bool {
	return strings.EqualFold(strings.TrimSpace(heading), "BANKNUM")
}

// splitUnescaped is for QuickBooks, which does not double the quotation marks inside a cell.
func splitUnescaped(line string, separator rune) []string {
	cells := strings.SplitN(line, string(separator), maxRecordCells)
	for i, cell := range cells {
		if len(cell) > 1 && cell[0] == '"' && cell[len(cell)-1] == '"' {
			cells[i] = cell[1 : len(cell)-1]
		}
	}
	return cells
}
