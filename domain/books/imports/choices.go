package imports

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// mostJoined is how many columns one field may have.
const mostJoined = 12

// Choices is the part of a Mapping that a person has decided. Whatever is nil is guessed, as is each word that Types
// and Funds lack.
type Choices struct {
	Sheet             *string
	HeaderRow         *int
	Columns           *Columns
	SkipRows          *[]int
	GroupRows         *[]int
	NonOwnerRows      *[]int
	WholeNameRows     *[]int
	Types             map[string]books.AccountType
	Funds             map[string]books.Fund
	ArchivedWords     *[]string
	ColonMakesParent  *bool
	IndentMakesParent *bool
}

// Saved is the corrections with which an association last imported a file with certain headings.
type Saved struct {
	// Headings is a hash of the header row. It is empty for a file with no header, of which nothing is saved.
	Headings string
	// Choices is nil if the guess needed no correcting. It lists no rows, since those differ from file to file.
	Choices *Choices
}

// InvalidMapping refuses a mapping that a person has sent.
func InvalidMapping(format string, args ...any) error {
	return domain.Invalid(domain.FieldError{Field: "mapping", Message: fmt.Sprintf(format, args...)})
}

// check refuses what is wrong with choices whatever the file holds.
func (c Choices) check(kind *Kind) error {
	return cmp.Or(c.checkRows(), c.checkColumns(kind), c.checkWords())
}

func (c Choices) checkRows() error {
	if c.HeaderRow != nil && *c.HeaderRow < 0 {
		return InvalidMapping("headerRow counts from 1, or is 0 for a file with no header.")
	}
	for _, rows := range []*[]int{c.SkipRows, c.GroupRows, c.NonOwnerRows, c.WholeNameRows} {
		if rows != nil && len(*rows) > 0 && slices.Min(*rows) < 1 {
			return InvalidMapping("Rows count from 1, so there is no row %d.", slices.Min(*rows))
		}
	}
	return nil
}

// checkColumns also drops each field that lists no column.
func (c Choices) checkColumns(k *Kind) error {
	if c.Columns == nil {
		return nil
	}
	for _, f := range slices.Sorted(maps.Keys(*c.Columns)) {
		switch columns := (*c.Columns)[f]; {
		case !slices.Contains(k.fields, f):
			return InvalidMapping("A %s has no field %s. Its fields are %s.",
				k.Name, quote(f), strings.Join(asStrings(k.fields), ", "))
		case len(columns) == 0:
			delete(*c.Columns, f)
		case slices.Min(columns) < 0:
			return InvalidMapping("Columns count from 0, so %s cannot be in column %d.", f, slices.Min(columns))
		case len(columns) > mostJoined:
			return InvalidMapping("At most %d columns can be joined, and %s has %d.", mostJoined, f, len(columns))
		case len(setOf(columns)) < len(columns):
			return InvalidMapping("The columns of %s list one twice.", f)
		}
	}
	return nil
}

func (c Choices) checkWords() error {
	if err := checkMeanings(c.Types, accountTypes); err != nil {
		return err
	}
	return checkMeanings(c.Funds, []books.Fund{books.FundOperating, books.FundReserve})
}

func checkMeanings[T ~string](meanings map[string]T, allowed []T) error {
	index := byWordKey(meanings)
	for _, word := range slices.Sorted(maps.Keys(meanings)) {
		if !slices.Contains(allowed, meanings[word]) {
			return InvalidMapping("%s cannot mean %s. Use one of: %s.",
				quote(word), quote(meanings[word]), strings.Join(asStrings(allowed), ", "))
		}
		if index[wordKey(word)] != meanings[word] {
			return InvalidMapping("%s is given two meanings, in different spellings.", quote(word))
		}
	}
	return nil
}

// checkFits refuses choices that name a header or a column which the sheet does not have.
func (c Choices) checkFits(sheet Sheet) error {
	if c.HeaderRow != nil && *c.HeaderRow > 0 {
		if _, header, _ := sheet.split(*c.HeaderRow); header.Blank() {
			return InvalidMapping("Row %d is empty, so it cannot be the header.", *c.HeaderRow)
		}
	}
	if c.Columns == nil {
		return nil
	}
	width := sheet.width()
	for _, row := range sheet.Rows {
		width = max(width, min(row.Width, MaxColumns))
	}
	for _, f := range slices.Sorted(maps.Keys(*c.Columns)) {
		if last := slices.Max((*c.Columns)[f]); last >= width {
			return InvalidMapping("The file's columns are 0 to %d, so %s cannot be in column %d.", width-1, f, last)
		}
	}
	return nil
}

func asStrings[T ~string](values []T) []string {
	list := make([]string, len(values))
	for i, value := range values {
		list[i] = string(value)
	}
	return list
}
