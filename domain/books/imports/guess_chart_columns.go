package imports

import (
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

var (
	// aboutAccounts matches a heading that might be that of the accounts' numbers or names.
	aboutAccounts = newPattern(`acc|^gl|ledger|nominal|code|^coa|number$|no$|^ref`)
	aboutNames    = newPattern(`name|title|desc|label|item|caption|acc|ledger|nominal`)
	// aboutSomethingElse matches the heading of a column that may resemble a type, a name or a parent, and is none.
	aboutSomethingElse = newPattern(`note|memo|comment|bank(name|acc|num)|routing|old|prior|previous|former|` +
		`offset|control|closes?to|vendor|payee`)
	reserveFlag = newPattern(`^(is|from|paidfrom)?reserves?(fund|funded|account|item|yn)?$`)
)

// chartColumns starts from the headings, and turns to the cells where those are unknown or mislead.
func (g *guess) chartColumns(headed positions) Columns {
	found := positions{}
	for t, column := range headed {
		found[t] = column
	}
	// A column that says the same in every row, such as the association's name, identifies nothing.
	for _, t := range []term{accountNumber, accountName} {
		if values := g.values[found[t]]; len(values) > 2 && len(setOf(values)) == 1 && len(g.values) > 3 {
			delete(found, t)
		}
	}
	g.findTypeColumn(found)
	g.findFundColumn(found)
	g.findNumberAndName(found, len(headed) > 0 || slices.ContainsFunc(g.header.keys, typeLikeHeading.MatchString))

	cols := Columns{}
	for t, f := range map[term]Field{
		accountNumber: FieldNumber, accountType: FieldType, accountFund: FieldFund, accountHidden: FieldArchived,
	} {
		cols.add(f, found.columnsOf(t)...)
	}
	// One list of words serves both columns, so "Y" could not mean archived in one and active in the other.
	saysYes := func(value string) bool { return meansArchived(FieldArchived, value) }
	// If every account is "Closed", that is about a period.
	archived := count(g.values[found[accountHidden]], saysYes)
	if !found.has(accountHidden) || archived == 0 && found.has(accountActive) ||
		g.header.key(found[accountHidden]) == "closed" && archived == len(g.values[found[accountName]]) {
		delete(cols, FieldArchived)
		cols.add(FieldActive, found.columnsOf(accountActive)...)
	}
	if found.has(accountName) {
		cols[FieldName] = g.nameColumns(found)
		g.findParentColumn(found, cols)
	}
	if found.has(accountParent) {
		cols.add(FieldParent, found[accountParent])
		cols.add(FieldID, found.columnsOf(accountID)...)
	} else if found.has(accountLevel) && g.holdsLevels(found) {
		cols.add(FieldLevel, found[accountLevel])
	}
	return cols
}

// findNumberAndName decides whether a column headed only "Account" holds numbers or names, whether "Description" holds
// the names, and whether "#" only counts the rows. With no familiar heading, it guesses nothing from the cells.
func (g *guess) findNumberAndName(found positions, familiar bool) {
	counter, counts := found[accountNumber]
	key := g.header.key(counter)
	// Beside a column headed "Account", "#" is a line's number even if some lines are gone.
	isLine := g.header.title(counter) == "#" && found.has(bareAccount) && found.has(accountName)
	if counts = counts && !strings.Contains(key, "acc") && (isLine || countsRows(g.values[counter])); counts {
		delete(found, accountNumber)
	}
	if column, has := found[bareAccount]; has && !found.has(accountNumber) {
		codes := count(g.values[column], code.MatchString)
		if codes > 0 && (found.has(accountName) || codes*2 >= len(g.values[column])) && g.hasOtherNames(found) {
			found[accountNumber] = column
			delete(found, bareAccount)
		}
	}
	for _, fallback := range []term{bareAccount, accountDescription} {
		if column, has := found[fallback]; has && !found.has(accountName) &&
			(fallback != bareAccount || !found.has(accountNumber) || !mostly(g.values[column], code.MatchString)) {
			found[accountName] = column
		}
	}
	if !familiar {
		return
	}
	if as := (inference{field: FieldName, meaning: "the name"}); !found.has(accountName) {
		_ = g.infer(found, accountName, as, func(key string, values []string) bool {
			return aboutNames.MatchString(key) && mayBeNames(key, values)
		}) || g.infer(found, accountName, as, mayBeNames)
	}
	if as := (inference{field: FieldNumber, meaning: "the number"}); !found.has(accountNumber) {
		// Programs keep keys of their own too, such as QuickBooks' REFNUM.
		isNumbers := func(key string, values []string) bool {
			return holdsCodes(key, values) && !aboutSomethingElse.MatchString(key) && !chartWords.known[key] &&
				key != "refnum"
		}
		leading := g.values[0]
		_ = g.infer(found, accountNumber, as, func(key string, values []string) bool {
			return aboutAccounts.MatchString(key) && isNumbers(key, values)
		}) || g.infer(found, accountNumber, as, func(key string, values []string) bool {
			return isNumbers(key, values) && allDiffer(values) && (counts || slices.Equal(values, leading))
		})
	}
	// A column headed "Number" or "Code" may really run 1, 2, 3.
	plainCount := (g.header.title(counter) == "#" || key == "no") && len(g.values[counter]) > 2 &&
		countsRows(g.values[counter])
	if counts && !plainCount && !found.has(accountNumber) {
		found[accountNumber] = counter
	}
}

func mayBeNames(key string, values []string) bool {
	return !aboutSomethingElse.MatchString(key) && holdsText(key, values)
}

// hasOtherNames reports whether some column besides "Account" could hold the names.
func (g *guess) hasOtherNames(found positions) bool {
	for column, values := range g.values {
		if !found.uses(column) && mayBeNames(g.header.key(column), values) {
			return true
		}
	}
	return found.has(accountName, accountDescription)
}

// nameColumns adds the columns to the right of the name that take its place in some rows, as when each level of
// sub-account has a column of its own.
func (g *guess) nameColumns(found positions) []int {
	columns := []int{found[accountName]}
	for next := columns[0] + 1; len(columns) < books.MaxAccountDepth; next++ {
		if found.uses(next) || !mostly(g.values[next], wordInLabel.MatchString) {
			break
		}
		if title := g.header.title(next); title != "" && !staggered.MatchString(keyword(title)) ||
			slices.ContainsFunc(g.body, func(row Row) bool {
				isFilled := func(column int) bool { return row.text(column) != "" }
				return isFilled(next) && slices.ContainsFunc(columns, isFilled)
			}) {
			break
		}
		columns = append(columns, next)
	}
	return columns
}

var staggered = newPattern(`^sub|^level\d|^child`)

// findParentColumn looks for a column in which every cell is the number or the name of another row.
func (g *guess) findParentColumn(found positions, cols Columns) {
	if found.has(accountParent) {
		return
	}
	accounts, ownIn := map[string]bool{}, map[string]bool{}
	for _, row := range g.body {
		number, name := cols.text(row, FieldNumber), cols.text(row, FieldName)
		if len(row.cells) < 2 {
			continue
		}
		accounts[number], accounts[name] = true, true
		for i, cell := range row.cells {
			if cell == number || cell == name {
				ownIn[g.header.key(int(row.columns[i]))] = true
			}
		}
	}
	as := inference{field: FieldParent, meaning: "the parent account"}
	g.infer(found, accountParent, as, func(key string, values []string) bool {
		return key != "" && !ownIn[key] && !aboutAmounts.MatchString(key) && !aboutSomethingElse.MatchString(key) &&
			!strings.Contains(key, "type") && !chartWords.known[key] &&
			count(values, func(value string) bool { return accounts[value] }) == len(values)
	})
}

// holdsLevels reports whether the column headed "Level" goes one deeper at a time, and never from one type into
// another. Otherwise it is some other rank.
func (g *guess) holdsLevels(found positions) bool {
	last, lastKind, levels := noDepth, books.AccountType(""), 0
	for _, row := range g.body {
		depth, _ := parseLevel(found.text(row, accountLevel))
		if depth == noDepth {
			continue
		}
		kind := typeOf(found.text(row, accountType))
		if last != noDepth && (depth > last+1 || depth > last && differ(string(kind), string(lastKind))) {
			return false
		}
		last, lastKind, levels = depth, kind, levels+1
	}
	return levels*4 >= len(g.values[found[accountLevel]])*3
}
