package httpapi

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

// mappingLimit leaves room to list every row of a file.
const mappingLimit = 256 << 10

// toChoices reads the form's mapping, which is no part of what the contract's validation sees. An empty field is no
// mapping.
func toChoices(text []byte) (*imports.Choices, error) {
	if len(text) > mappingLimit {
		return nil, imports.InvalidMapping("The mapping is larger than the limit of %d KiB.", mappingLimit>>10)
	}
	if len(bytes.TrimSpace(text)) == 0 {
		return nil, nil
	}
	var m oapi.ImportMapping
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(&m)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && wrong.Field != "" {
		key, _, _ := strings.Cut(wrong.Field, ".")
		return nil, imports.InvalidMapping("The mapping's %s is not in the expected form.", key)
	}
	if key, unknown := strings.CutPrefix(fmt.Sprint(err), "json: unknown field "); unknown {
		return nil, imports.InvalidMapping("A mapping has no key %.60s.", key)
	}
	if err != nil || !json.Valid(text) || !utf8.Valid(text) {
		return nil, imports.InvalidMapping("The mapping must be one JSON object, in UTF-8.")
	}

	choices := &imports.Choices{
		Sheet:             m.Sheet,
		HeaderRow:         m.HeaderRow,
		SkipRows:          m.SkipRows,
		GroupRows:         m.GroupRows,
		NonOwnerRows:      m.NonOwnerRows,
		WholeNameRows:     m.WholeNameRows,
		Types:             convertMeanings[books.AccountType](orZero(m.Types)),
		Funds:             convertMeanings[books.Fund](orZero(m.Funds)),
		ArchivedWords:     m.ArchivedWords,
		ColonMakesParent:  m.ColonMakesParent,
		IndentMakesParent: m.IndentMakesParent,
	}
	if m.Columns != nil {
		choices.Columns = new(imports.Columns(convertKeys[imports.Field](*m.Columns)))
	}
	return choices, nil
}

func fromChoices(c imports.Choices) oapi.ImportMapping {
	m := oapi.ImportMapping{
		Sheet:             c.Sheet,
		HeaderRow:         c.HeaderRow,
		SkipRows:          c.SkipRows,
		GroupRows:         c.GroupRows,
		NonOwnerRows:      c.NonOwnerRows,
		WholeNameRows:     c.WholeNameRows,
		Types:             new(convertMeanings[oapi.AccountType](c.Types)),
		Funds:             new(convertMeanings[oapi.Fund](c.Funds)),
		ArchivedWords:     c.ArchivedWords,
		ColonMakesParent:  c.ColonMakesParent,
		IndentMakesParent: c.IndentMakesParent,
	}
	if c.Columns != nil {
		m.Columns = new(convertKeys[string](*c.Columns))
	}
	return m
}

// fromMapping gives every key, so that sending the result back guesses nothing.
func fromMapping(m imports.Mapping) oapi.ImportMapping {
	return fromChoices(imports.Choices{
		Sheet:             &m.Sheet,
		HeaderRow:         &m.HeaderRow,
		Columns:           &m.Columns,
		SkipRows:          new(orEmpty(m.SkipRows)),
		GroupRows:         new(orEmpty(m.GroupRows)),
		NonOwnerRows:      new(orEmpty(m.NonOwnerRows)),
		WholeNameRows:     new(orEmpty(m.WholeNameRows)),
		Types:             m.Types,
		Funds:             m.Funds,
		ArchivedWords:     new(orEmpty(m.ArchivedWords)),
		ColonMakesParent:  &m.ColonMakesParent,
		IndentMakesParent: &m.IndentMakesParent,
	})
}

func fromLayout(l imports.Layout) *oapi.ImportLayout {
	layout := &oapi.ImportLayout{
		Sheets:   orEmpty(l.Sheets),
		Headings: orEmpty(l.Headings),
		SampleRows: convertAll(l.SampleRows, func(row imports.SampleRow) oapi.SampleRow {
			return oapi.SampleRow{Row: row.Number, Cells: row.Cells}
		}),
		Mapping:            fromMapping(l.Mapping),
		UnusedColumns:      orEmpty(l.UnusedColumns),
		UnknownTypes:       orEmpty(l.UnknownTypes),
		UnknownFunds:       orEmpty(l.UnknownFunds),
		StatusWords:        orEmpty(l.StatusWords),
		Unsure:             l.Unsure,
		AwaitsConfirmation: l.AwaitsConfirmation,
	}
	if l.Remembered != nil {
		layout.Remembered = new(fromChoices(*l.Remembered))
	}
	return layout
}

// orEmpty makes an empty list [] in JSON.
func orEmpty[T any](list []T) []T { return append([]T{}, list...) }

func convertMeanings[To, From ~string](meanings map[string]From) map[string]To {
	converted := make(map[string]To, len(meanings))
	for word, meaning := range meanings {
		converted[word] = To(meaning)
	}
	return converted
}

func convertKeys[To, From ~string](columns map[From][]int) map[To][]int {
	converted := make(map[To][]int, len(columns))
	for field, list := range columns {
		converted[To(field)] = list
	}
	return converted
}
