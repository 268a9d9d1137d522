package imports

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// listedWords bounds each list of words that a layout offers for review.
const listedWords = 200

// distinct drops the words that repeat an earlier one in another spelling.
func distinct(all []string) (kept []string) {
	seen := map[string]bool{"": true}
	for _, word := range all {
		if word = truncate(word, longestWord); seen[word] {
			continue
		}
		if key := wordKey(word); !seen[key] {
			kept, seen[key] = append(kept, word), true
		}
		seen[word] = true
	}
	return kept
}

func (g *guess) wordsOf(rows []Row, f Field) (all []string) {
	for _, row := range rows {
		all = append(all, g.Columns.text(row, f))
	}
	return distinct(all)
}

// settleWords gives each word the person's meaning, or else the dictionary's. It returns the words that have neither,
// and the person's meanings that differ from the dictionary's.
func settleWords[T ~string](
	all []string, given map[string]T, dictionary func(string) T,
) (meanings, corrected map[string]T, unknown []string) {
	meanings, chosen := map[string]T{}, byWordKey(given)
	for _, word := range all {
		known, choice := dictionary(word), chosen[wordKey(word)]
		if choice != "" && choice != known {
			if corrected == nil {
				corrected = map[string]T{}
			}
			corrected[word] = choice
		}
		if meaning := cmp.Or(choice, known); meaning != "" {
			meanings[word] = meaning
		} else if len(unknown) < listedWords {
			unknown = append(unknown, word)
		}
	}
	return meanings, corrected, unknown
}

// noteMeanings names each word that is read as something other than what it says.
func noteMeanings[T ~string](g *guess, meanings map[string]T, order []T) {
	var parts []string
	all := slices.Sorted(maps.Keys(meanings))
	for _, meaning := range order {
		list := slices.DeleteFunc(slices.Clone(all), func(word string) bool {
			return meanings[word] != meaning || word == "" || typeKey(word) == string(meaning)
		})
		if len(list) > 0 {
			parts = append(parts, quoteAll(list)+" as "+string(meaning))
		}
	}
	if len(parts) > 0 {
		g.notef("We read %s.", strings.Join(parts, "; "))
	}
}

func (g *guess) typeWords(items []Row) {
	grouped := setOf(g.GroupRows)
	cells := g.wordsOf(slices.Concat(items, only(g.body, grouped)), FieldType)
	headings, asked := []string{}, map[string]bool{}
	rows := slices.Concat(only(g.above, grouped), g.body)
	for i, row := range rows {
		if text := g.Columns.headingText(row); grouped[row.Number] || g.givenTypes[wordKey(row.lone())] != "" {
			headings = append(headings, text)
			// A heading with another right below it, such as "Liabilities and equity", needs no meaning.
			asked[text] = asked[text] || i+1 < len(rows) && !grouped[rows[i+1].Number]
		}
	}
	inCells := setOf(cells)
	// "Credit" is a credit card in some programs, and the opposite of "Debit" in others.
	hasDebit := slices.ContainsFunc(cells, func(word string) bool { return keyword(word) == "debit" })
	var unknown []string
	g.Types, g.corrections.Types, unknown = settleWords(distinct(slices.Concat(cells, headings)), g.given.Types,
		func(word string) books.AccountType {
			if keyword(word) == "credit" && !hasDebit {
				return books.TypeLiability
			} else if inCells[word] {
				return typeOf(word)
			}
			return headingType(word)
		})
	g.layout.UnknownTypes = slices.DeleteFunc(unknown, func(word string) bool { return !inCells[word] && !asked[word] })
	g.doubt(len(g.layout.UnknownTypes) == 0)
	for _, word := range cells {
		g.doubt(typeByKey[typeKey(word)] != "" || g.givenTypes[wordKey(word)] != "")
	}
	noteMeanings(g, g.Types, accountTypes)
}

func (g *guess) fundWords(items []Row) {
	all, dictionary := slices.DeleteFunc(g.wordsOf(items, FieldFund), isPlaceholder), fundOf
	if g.Columns.has(FieldFund) && reserveFlag.MatchString(g.header.key(g.Columns[FieldFund][0])) {
		// A column headed "Reserve?" is often left empty for no.
		all, dictionary = append(all, ""), func(word string) books.Fund {
			if isYes(word) {
				return books.FundReserve
			} else if word == "" || isNo(word) {
				return books.FundOperating
			}
			return fundOf(word)
		}
	}
	g.Funds, g.corrections.Funds, g.layout.UnknownFunds = settleWords(all, g.given.Funds, dictionary)
	g.doubt(len(g.layout.UnknownFunds) == 0)
	noteMeanings(g, g.Funds, []books.Fund{books.FundOperating, books.FundReserve})
}

func (g *guess) archivedWords(items []Row) {
	guessed, unclear := []string{}, []string{}
	for _, f := range []Field{FieldActive, FieldArchived} {
		all := g.wordsOf(items, f)
		hasBlank := slices.ContainsFunc(items, func(row Row) bool { return g.Columns.text(row, f) == "" })
		if f == FieldActive && len(all) == 1 && isYes(all[0]) && hasBlank {
			// A tick is left out for no. Beside "Yes", an empty cell may only be unanswered.
			if g.layout.StatusWords = append(g.layout.StatusWords, ""); fold(all[0]) == "" || fold(all[0]) == "x" {
				guessed = append(guessed, "")
			} else {
				unclear = append(unclear, "")
			}
		}
		for _, word := range all {
			if len(g.layout.StatusWords) < listedWords {
				g.layout.StatusWords = append(g.layout.StatusWords, word)
			}
			if meansArchived(f, word) {
				guessed = append(guessed, word)
			} else if !isYes(word) && !isNo(word) && !isPlaceholder(word) && !activeWords[keyword(word)] {
				unclear = append(unclear, word)
			}
		}
	}
	given := g.given.ArchivedWords
	if given != nil && g.recalled {
		// This file may have words that the earlier one lacked.
		all := slices.Concat(guessed, *given)
		given = new(slices.Compact(slices.Sorted(slices.Values(all))))
	}
	g.ArchivedWords = settle(guessed, given, &g.corrections.ArchivedWords)
	if len(unclear) > 0 && given == nil {
		g.notef("We do not know whether %s means archived, so those accounts stay active.",
			strings.Replace(quoteAll(unclear), "“”", "an empty cell", 1))
		g.doubt(false)
	}
}
