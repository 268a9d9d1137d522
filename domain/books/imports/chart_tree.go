package imports

import (
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// Account is one account of a file.
type Account struct {
	books.Account
	Row int
	// Path names its parents from the top, then itself.
	Path []domain.Name
	// Exists is true if the chart has it already. It is then left as it is.
	Exists bool

	parent *Account
	// implied is true of a parent that has no row of its own.
	implied bool
	// suggested is true while neither the file nor the treasurer has given the fund.
	suggested bool
	section   books.Fund
}

// applySuggestedFund sets the fund, unless the file or the treasurer has chosen one. Merge calls it again, since a
// parent that exists already may be in another fund than the file suggests.
func (a *Account) applySuggestedFund() {
	if !a.suggested {
		return
	}
	around := a.section
	if a.parent != nil && a.parent.Fund == books.FundReserve {
		around = books.FundReserve
	}
	a.Fund = suggestFund(a.Account, around)
}

// place identifies an account among its siblings.
type place struct {
	parent       uuid.UUID
	name, number string
}

// tree relates a file's rows to each other.
type tree struct {
	*Report
	accounts []*Account
	byPlace  map[place]*Account
	// byName is byPlace without the number. It holds the first account of each type.
	byName   map[place][]*Account
	byNumber map[string]*Account
}

// buildTree returns the accounts in the file's order, except that a parent always comes before its children.
func (r *Report) buildTree(rows []chartRow) []*Account {
	t := tree{Report: r, byPlace: map[place]*Account{}, byName: map[place][]*Account{}, byNumber: map[string]*Account{}}
	// A parent may follow its children in the file, so the shallowest go first.
	slices.SortStableFunc(rows, func(a, b chartRow) int { return len(a.path) - len(b.path) })
	for _, row := range rows {
		t.add(row)
	}
	slices.SortStableFunc(t.accounts, func(a, b *Account) int { return a.Row - b.Row })

	var (
		ordered []*Account
		placed  = map[*Account]bool{nil: true}
		put     func(*Account)
	)
	put = func(account *Account) {
		if !placed[account] {
			put(account.parent)
			placed[account], ordered = true, append(ordered, account)
		}
	}
	for _, account := range t.accounts {
		put(account)
	}
	return ordered
}

// add creates the row's account, and any parent in its path that does not exist yet.
func (t *tree) add(row chartRow) {
	var parent *Account
	for i, level := range row.path {
		at := place{name: strings.ToLower(level.name), number: level.number}
		if parent != nil {
			at.parent = parent.ID
		}
		last := i == len(row.path)-1
		account := t.byPlace[at]
		if !last && level.number == "" {
			account = t.parentCalled(at, row.kind)
		}
		switch {
		case account == nil:
			if account = t.create(row, level, parent, at, last); account == nil {
				return
			}
		case account.Type != row.kind && last:
			t.addProblem(row.row,
				"Row %d has %s too, with another type. Give one of them a number, or another name.",
				account.Row, quote(level.name))
		case account.Type != row.kind:
			t.addProblem(row.row,
				"This account is of type %s, but its parent %s is of type %s.",
				row.kind, quote(level.name), account.Type)
			return
		case last && row.fund != "" && row.fund != account.Fund:
			t.addProblem(row.row,
				"Row %d has %s too, in the other fund. Give each its own number, or its own name.",
				account.Row, quote(level.name))
		case last:
			t.addNote(row.row, "Repeats of an earlier row are left out")
		}
		parent = account
	}
}

// parentCalled finds a parent that a path gives by name alone. It prefers one of the child's own type.
func (t *tree) parentCalled(at place, kind books.AccountType) *Account {
	namesakes := t.byName[at]
	if i := slices.IndexFunc(namesakes, func(a *Account) bool { return a.Type == kind }); i >= 0 {
		return namesakes[i]
	} else if len(namesakes) > 0 {
		return namesakes[0]
	}
	return nil
}

func (t *tree) create(row chartRow, level segment, parent *Account, at place, own bool) *Account {
	kind := string(row.kind)
	change := books.AccountChange{Number: &level.number, Name: &level.name, Type: &kind}
	parsed, err := books.Chart{}.Apply(books.Account{ID: uuid.New()}, change)
	if t.addFieldErrors(row.row, err) {
		return nil
	}
	if other := t.byNumber[level.number]; other != nil {
		t.addProblem(row.row,
			"The number %s is also that of %s, in row %d.", quote(level.number), quote(other.Name), other.Row)
		return nil
	}

	account := &Account{
		Account:   parsed,
		Row:       row.row,
		parent:    parent,
		implied:   !own,
		suggested: row.fund == "",
		section:   row.section,
	}
	if parent != nil {
		account.Path = slices.Clone(parent.Path)
	}
	account.Path = append(account.Path, account.Name)
	account.Fund = row.fund
	account.applySuggestedFund()
	if account.Archived = own && row.archived; account.Archived {
		t.addNote(row.row, "Inactive accounts are imported as archived")
	}

	t.accounts, t.byPlace[at] = append(t.accounts, account), account
	if at.number = ""; !slices.ContainsFunc(t.byName[at], func(a *Account) bool { return a.Type == account.Type }) {
		t.byName[at] = append(t.byName[at], account)
	}
	if level.number != "" {
		t.byNumber[level.number] = account
	}
	return account
}
