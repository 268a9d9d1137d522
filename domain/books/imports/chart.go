package imports

import (
	"slices"
	"strconv"
	"strings"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// Chart is a file's accounts, parents first.
type Chart struct {
	Report
	Accounts []*Account
}

// apply reads the accounts as the mapping says.
func (c *Chart) apply(sheet Sheet, m Mapping) error {
	reader := newChartReader(&c.Report, sheet, m)
	rows, err := reader.readRows()
	if err != nil {
		return err
	}
	c.Notes = append(c.Notes, "Balances are not imported.")
	if !sheet.Exact {
		splitNumbersFromNames(&c.Report, rows, reader.numbersInNames)
	}
	c.resolveParentColumn(rows, sheet.Exact)
	c.nest(rows)
	// Implied parents count too, or a file at the row limit could create ten times as many accounts.
	if c.Accounts = c.buildTree(rows); len(c.Accounts) > 2*books.MaxImportRows {
		return books.ErrTooManyRows
	}
	if slices.ContainsFunc(rows, func(row chartRow) bool { return row.fund == "" }) {
		c.Notes = append(c.Notes,
			"The file does not give every account a fund, so it is suggested from the name, "+
				"the parent or the heading above.")
	}
	return nil
}

// ChooseFunds puts the accounts at the listed positions, such as "0,3", in the reserve fund, and all
// others in the operating fund.
func (c *Chart) ChooseFunds(reserveItems string) error {
	for _, account := range c.Accounts {
		account.Fund, account.suggested = books.FundOperating, false
	}
	for item := range strings.FieldsFuncSeq(reserveItems, func(r rune) bool { return r == ',' || r == ' ' }) {
		i, err := strconv.Atoi(item)
		if err != nil || i < 0 || i >= len(c.Accounts) {
			return domain.Invalid(domain.FieldError{
				Field:   "reserveItems",
				Message: "List positions among the preview's items, counted from 0, with commas between them.",
			})
		}
		c.Accounts[i].Fund = books.FundReserve
	}
	return nil
}

// Merge marks the accounts that the existing chart has already, returns the new ones, and completes the report. Call it
// once. Accounts are matched by number or, where either has none, by name under the same parent.
func (c *Chart) Merge(existing books.Chart) (fresh []books.Account) {
	byNumber, byPlace := map[domain.Name]books.Account{}, map[place][]books.Account{}
	for _, account := range existing {
		at := place{parent: account.ParentID, name: account.Name.Key()}
		byPlace[at], byNumber[account.Number] = append(byPlace[at], account), account
	}
	delete(byNumber, "")
	// inFile holds the accounts that some row matches exactly, so that no other row can claim them by name alone.
	inFile := map[string]bool{}
	matchKey := func(number domain.Name, path []domain.Name) string {
		if number != "" {
			return string(number)
		}
		return "\n" + strings.ToLower(strings.Join(asStrings(path), "\n"))
	}
	for _, account := range c.Accounts {
		inFile[matchKey(account.Number, account.Path)] = true
	}

	for _, account := range c.Accounts {
		if account.parent != nil {
			account.ParentID = account.parent.ID
		}
		same, found := byNumber[account.Number]
		at := place{parent: account.ParentID, name: account.Name.Key()}
		if !found {
			for _, namesake := range byPlace[at] {
				loose := (namesake.Number == "" || account.Number == "") && namesake.Type == account.Type &&
					!inFile[matchKey(namesake.Number, account.Path)]
				if namesake.Number == account.Number || loose && !found {
					same, found = namesake, true
				}
			}
		}
		if !found {
			if depthOf(existing, account) > books.MaxAccountDepth {
				c.addProblem(account.Row, "Accounts can be at most %d levels deep.", books.MaxAccountDepth)
			}
			if parent := account.parent; parent != nil && parent.Exists && parent.Archived && !account.Archived {
				c.addProblem(account.Row,
					"Its parent %s is archived in your chart. Restore that first.", quote(parent.Name))
			}
			if account.implied {
				c.addNote(account.Row, "A parent that has no row of its own is added too")
			}
			if existing.CheckRoom(len(fresh)) == nil && existing.CheckRoom(len(fresh)+1) != nil {
				c.addProblem(account.Row, "%s", books.ErrChartFull.Detail)
			}
			account.applySuggestedFund()
			fresh = append(fresh, account.Account)
			continue
		}
		inFile[matchKey(same.Number, account.Path)] = true
		c.keepExisting(account, same)
	}
	c.finish(len(fresh))
	return fresh
}

// keepExisting replaces the file's account with the chart's, and reports any difference between the two.
func (c *Chart) keepExisting(account *Account, same books.Account) {
	switch {
	case same.Name.Key() != account.Name.Key():
		c.addProblem(account.Row,
			"Your chart already uses the number %s, for %s. Change or remove one of the two.",
			quote(same.Number), quote(same.Name))
	case same.Type != account.Type:
		c.addProblem(account.Row,
			"Your chart already has %s, of type %s. Change or remove one of the two.", quote(same.Name), same.Type)
	case same.ParentID != account.ParentID,
		!account.implied && (same.Number != account.Number || !account.suggested && same.Fund != account.Fund):
		c.addNote(account.Row,
			"Accounts that you already have keep their number, parent and fund, though the file differs")
	}
	account.Account, account.Exists = same, true
}

// depthOf returns the depth that a new account will have. It follows the file's parents up to one that
// exists, and the chart's from there.
func depthOf(existing books.Chart, account *Account) (depth int) {
	for ; account != nil && !account.Exists; account = account.parent {
		depth++
	}
	if account != nil {
		for id := account.ID; id != uuid.Nil; id = existing[id].ParentID {
			depth++
		}
	}
	return depth
}
