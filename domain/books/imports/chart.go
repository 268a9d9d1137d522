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

// ReadChart fails only where the table as a whole is unusable. What is wrong with a row is in the report.
func ReadChart(table Table) (*Chart, error) {
	chart := &Chart{}
	rows, err := chart.readChart(table)
	if err != nil {
		return nil, err
	}
	// Parents with no row of their own count too, or a file at the limit could hold ten times as many.
	if chart.Accounts = chart.grow(rows); len(chart.Accounts) > 2*books.MaxImportRows {
		return nil, books.ErrTooManyRows
	}
	if slices.ContainsFunc(rows, func(row chartRow) bool { return row.fund == "" }) {
		chart.Notes = append(chart.Notes, "The file does not give every account a fund, so it is suggested from the name, the parent or the heading above.")
	}
	return chart, nil
}

// ChooseFunds puts the accounts at the listed positions in the reserve fund, and all others in the operating fund.
func (c *Chart) ChooseFunds(reserveItems string) error {
	for _, account := range c.Accounts {
		account.Fund, account.suggested = books.FundOperating, false
	}
	for item := range strings.FieldsFuncSeq(reserveItems, func(r rune) bool { return r == ',' || r == ' ' }) {
		i, err := strconv.Atoi(item)
		if err != nil || i < 0 || i >= len(c.Accounts) {
			return domain.Invalid(domain.FieldError{Field: "reserveItems", Message: "List positions among the preview's items, counted from 0, with commas between them."})
		}
		c.Accounts[i].Fund = books.FundReserve
	}
	return nil
}

// Merge finds the accounts that the existing chart has already, and returns the others. Call it once.
// An account is known by its number or, where either side has none, by its name under the same parent.
func (c *Chart) Merge(existing books.Chart) (fresh []books.Account) {
	byNumber, byPlace := map[domain.Name]books.Account{}, map[place][]books.Account{}
	for _, account := range existing {
		at := place{parent: account.ParentID, name: account.Name.Key()}
		byPlace[at], byNumber[account.Number] = append(byPlace[at], account), account
	}
	delete(byNumber, "")
	// inFile keeps an existing account for the row that describes it exactly.
	inFile := map[string]bool{}
	identity := func(number domain.Name, path []domain.Name) string {
		if number != "" {
			return string(number)
		}
		return "\n" + strings.ToLower(strings.Join(texts(path), "\n"))
	}
	for _, account := range c.Accounts {
		inFile[identity(account.Number, account.Path)] = true
	}

	for _, account := range c.Accounts {
		if account.parent != nil {
			account.ParentID = account.parent.ID
		}
		same, found := byNumber[account.Number]
		at := place{parent: account.ParentID, name: account.Name.Key()}
		if !found {
			for _, namesake := range byPlace[at] {
				loose := (namesake.Number == "" || account.Number == "") && namesake.Type == account.Type && !inFile[identity(namesake.Number, account.Path)]
				if namesake.Number == account.Number || loose && !found {
					same, found = namesake, true
				}
			}
		}
		if !found {
			if depthOf(existing, account) > books.MaxAccountDepth {
				c.problem(account.Row, "Accounts can be at most %d levels deep.", books.MaxAccountDepth)
			}
			if parent := account.parent; parent != nil && parent.Exists && parent.Archived && !account.Archived {
				c.problem(account.Row, "Its parent %s is archived in your chart. Restore that first.", quote(parent.Name))
			}
			if account.implied {
				c.remark(account.Row, "A parent that has no row of its own is added too")
			}
			if existing.CheckRoom(len(fresh)) == nil && existing.CheckRoom(len(fresh)+1) != nil {
				c.problem(account.Row, "%s", books.ErrChartFull.Detail)
			}
			account.suggest()
			fresh = append(fresh, account.Account)
			continue
		}
		inFile[identity(same.Number, account.Path)] = true
		c.keep(account, same)
	}
	c.finish(len(fresh))
	return fresh
}

func (c *Chart) keep(account *Account, same books.Account) {
	switch {
	case same.Name.Key() != account.Name.Key():
		c.problem(account.Row, "Your chart already uses the number %s, for %s. Change or remove one of the two.", quote(same.Number), quote(same.Name))
	case same.Type != account.Type:
		c.problem(account.Row, "Your chart already has %s, of type %s. Change or remove one of the two.", quote(same.Name), same.Type)
	case same.ParentID != account.ParentID, !account.implied && (same.Number != account.Number || !account.suggested && same.Fund != account.Fund):
		c.remark(account.Row, "Accounts that you already have keep their number, parent and fund, though the file differs")
	}
	account.Account, account.Exists = same, true
}

// depthOf follows the file's parents up to one that exists, and the chart's from there.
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

func texts(names []domain.Name) []string {
	list := make([]string, len(names))
	for i, name := range names {
		list[i] = string(name)
	}
	return list
}
