package sheets

import (
	"cmp"
	"encoding/xml"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

const (
	// maxStyles is Excel's own limit on styles. Its limits on number formats are lower than the other two.
	maxStyles       = 65_490
	maxFormats      = 1000
	maxFormatLength = 300
	maxIndent       = 250
	// textFormat is the built-in format that shows a cell as it was typed.
	textFormat = 49
)

// style is the part of a cell's style that changes what it says.
type style struct{ format, indent int }

// styles shows values as a workbook's number formats do.
type styles struct {
	list []style
	// codes holds the workbook's own number formats.
	codes    map[int]string
	date1904 bool
	// scratch is a workbook of one cell, since excelize applies a number format only to a cell of its own.
	scratch       *excelize.File
	scratchStyles map[int]int
}

func (book *workbook) readStyles(part string, date1904 bool) (*styles, error) {
	s := &styles{codes: map[int]string{}, date1904: date1904, scratchStyles: map[int]int{}}
	// Named styles and conditional formats have elements of the same names, in lists of their own.
	list := ""
	err := book.eachElement(part, func(e xml.StartElement) {
		number := func(name string) int {
			n, _ := strconv.Atoi(attribute(e, name))
			return n
		}
		switch name := e.Name.Local; {
		case name == "numFmts", name == "cellXfs", name == "cellStyleXfs", name == "cellStyles", name == "dxfs":
			list = name
		case list == "numFmts" && name == "numFmt" && len(s.codes) < maxFormats:
			if code := attribute(e, "formatCode"); len(code) <= maxFormatLength {
				s.codes[number("numFmtId")] = code
			}
		case list == "cellXfs" && name == "xf" && len(s.list) < maxStyles:
			s.list = append(s.list, style{format: number("numFmtId")})
		case list == "cellXfs" && name == "alignment" && len(s.list) > 0:
			// On the right, an indent is only a margin.
			if side := attribute(e, "horizontal"); side != "right" && side != "distributed" {
				s.list[len(s.list)-1].indent = min(number("indent"), maxIndent)
			}
		}
	})
	return s, err
}

func (s *styles) at(index string) style {
	if i, err := strconv.Atoi(cmp.Or(index, "0")); err == nil && i >= 0 && i < len(s.list) {
		return s.list[i]
	}
	return style{}
}

var (
	// shortNumber matches a number that the general format shows as it is stored.
	shortNumber = regexp.MustCompile(`^-?(0|[1-9]\d{0,10})$|^-?(0|[1-9]\d{0,5})\.\d{0,3}[1-9]$`)
	// builtInMoney lists the built-in formats with cents and thousands separators.
	builtInMoney = []int{4, 7, 8, 39, 40, 43, 44}
)

// showNumber spares the commonest formats the far slower way through excelize. Money is never imported, so it is shown
// without its signs and brackets.
func (s *styles) showNumber(value string, with style) string {
	code := s.codes[with.format]
	general := code == "" && (with.format == 0 || with.format == textFormat) || strings.EqualFold(code, "General")
	if general && shortNumber.MatchString(value) {
		return value
	}
	if code == "" && slices.Contains(builtInMoney, with.format) || strings.Contains(code, "#,##0.00") {
		if amount, err := strconv.ParseFloat(value, 64); err == nil && math.Abs(amount) < 1e15 {
			return withThousands(strconv.FormatFloat(amount, 'f', 2, 64))
		}
	}
	// A format may pad a number to line it up, which is no indentation.
	return strings.TrimSpace(s.show(value, with, (*excelize.File).SetCellDefault))
}

func withThousands(amount string) string {
	for i := len(amount) - len("000.00"); i > 0 && amount[i-1] != '-'; i -= 3 {
		amount = amount[:i] + "," + amount[i:]
	}
	return amount
}

// showText applies only a format that adds to the text, such as "Unit "@.
func (s *styles) showText(text string, with style) string {
	code := s.codes[with.format]
	section := code[strings.LastIndex(code, ";")+1:]
	if strings.Contains(section, "@") && padding.ReplaceAllString(section, "") != "@" {
		return s.show(text, with, (*excelize.File).SetCellStr)
	}
	return text
}

// padding matches the part of a format that only leaves space.
var padding = regexp.MustCompile(`_.`)

// show returns the value as it is stored if its format cannot be applied.
func (s *styles) show(value string, with style, set func(*excelize.File, string, string, string) error) (shown string) {
	const sheet, cell, longestValue = "Sheet1", "A1", 300
	shown = value
	if len(value) > longestValue {
		return shown
	}
	// excelize can panic on a format that no spreadsheet would write.
	defer func() { _ = recover() }()
	if s.scratch == nil {
		s.scratch = excelize.NewFile()
		_ = s.scratch.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &s.date1904})
	}
	id, known := s.scratchStyles[with.format]
	if !known && len(s.scratchStyles) < maxFormats {
		format := &excelize.Style{NumFmt: with.format}
		if code := s.codes[with.format]; code != "" {
			format = &excelize.Style{CustomNumFmt: &code}
		}
		id, _ = s.scratch.NewStyle(format)
		s.scratchStyles[with.format] = id
	}
	if set(s.scratch, sheet, cell, value) == nil && s.scratch.SetCellStyle(sheet, cell, cell, id) == nil {
		if formatted, err := s.scratch.GetCellValue(sheet, cell); err == nil {
			return formatted
		}
	}
	return shown
}
