package imports

import (
	"crypto/sha256"
	"fmt"
	"maps"
	"reflect"
	"slices"
)

// recall applies the association's latest corrections for a header that the file has.
func (g *guess) recall(file File) {
	if len(g.saved) == 0 {
		return
	}
	type position struct {
		sheet string
		row   int
	}
	positions := map[string][]position{}
	for _, tab := range file.Tabs() {
		for _, row := range file.Head(tab.Name) {
			hash := hashOfHeadings(row)
			positions[hash] = append(positions[hash], position{tab.Name, row.Number})
		}
	}
	for _, earlier := range g.saved {
		matches := positions[earlier.Headings]
		if len(matches) == 0 {
			continue
		}
		// Several sheets may share the headings, as one for each month would.
		on := func(sheet string) int {
			return slices.IndexFunc(matches, func(p position) bool { return p.sheet == sheet })
		}
		best := on(g.bestSheet(file))
		if sheet := earlier.Choices.Sheet; sheet != nil && on(*sheet) >= 0 {
			best = on(*sheet)
		} else if sheet == nil && best < 0 {
			continue
		}
		match := matches[max(best, 0)]
		g.given = *earlier.Choices
		g.given.Sheet, g.given.HeaderRow = &match.sheet, &match.row
		g.recalled = true
		return
	}
}

func hashOfHeadings(header Row) string {
	hash := sha256.New()
	for i, cell := range header.cells {
		_, _ = fmt.Fprintf(hash, "%d %q\n", header.columns[i], wordKey(truncate(cell, sampledLength)))
	}
	return fmt.Sprintf("%x", hash.Sum(nil))
}

func (g *guess) toRemember() Saved {
	_, header, _ := g.sheet.split(g.HeaderRow)
	if header.Blank() {
		return Saved{}
	}
	// A copy, so that the report does not keep the whole guess in memory.
	hash, corrections := hashOfHeadings(header), g.corrections
	for _, earlier := range g.saved {
		if earlier.Headings == hash {
			corrections.Types = withAbsentWords(corrections.Types, earlier.Choices.Types, g.Types)
			corrections.Funds = withAbsentWords(corrections.Funds, earlier.Choices.Funds, g.Funds)
		}
	}
	if reflect.ValueOf(corrections).IsZero() {
		return Saved{Headings: hash}
	}
	return Saved{Headings: hash, Choices: &corrections}
}

// withAbsentWords keeps the words taught earlier that this file lacks, since the next may have them again.
func withAbsentWords[T ~string](corrected, earlier, inFile map[string]T) map[string]T {
	const mostRemembered = 1000
	kept, present, taught := map[string]T{}, byWordKey(inFile), byWordKey(corrected)
	maps.Copy(kept, corrected)
	for _, word := range slices.Sorted(maps.Keys(earlier)) {
		if key := wordKey(word); present[key] == "" && taught[key] == "" && len(kept) < mostRemembered {
			kept[word] = earlier[word]
		}
	}
	if len(kept) == 0 {
		return nil
	}
	return kept
}

// bestSheet is the first visible sheet whose header has at least two of our columns, or else the one that comes
// closest.
func (g *guess) bestSheet(file File) string {
	name, best := file.Tabs()[0].Name, -1
	for _, tab := range file.Tabs() {
		if tab.Hidden {
			continue
		}
		head := file.Head(tab.Name)
		found := g.kind.findHeader(head)
		if found.complete && found.terms >= 2 {
			return tab.Name
		}
		if rank := found.rank()*HeadRows + len(head); rank > best {
			name, best = tab.Name, rank
		}
	}
	return name
}

func (g *guess) chooseSheet(file File) {
	g.Sheet = settle(g.bestSheet(file), g.given.Sheet, &g.corrections.Sheet)
	var others []string
	for _, tab := range file.Tabs() {
		if tab.Name != "" {
			g.layout.Sheets = append(g.layout.Sheets, tab.Name)
		}
		if head := file.Head(tab.Name); tab.Name != g.Sheet && len(head) > 0 {
			others = append(others, tab.Name)
			g.doubt(g.given.Sheet != nil || tab.Hidden || !g.kind.findHeader(head).complete)
		}
	}
	if len(g.layout.Sheets) > 0 && len(others) > 0 {
		g.notef("Only the sheet %s is read, and not %s.", quote(g.Sheet), quoteAll(others))
	}
}

// readSheet falls back on the best sheet if the chosen one does not exist, so that the refusal has a layout.
func (g *guess) readSheet(file File) (Sheet, error) {
	if !slices.ContainsFunc(file.Tabs(), func(tab Tab) bool { return tab.Name == g.Sheet }) {
		missing := InvalidMapping("The file has no sheet %s.", quote(g.Sheet))
		g.Sheet, g.given = g.bestSheet(file), Choices{}
		return Sheet{Rows: file.Head(g.Sheet)}, missing
	}
	sheet, err := file.Read(g.Sheet)
	switch {
	case err != nil:
		return sheet, err
	case len(sheet.Rows) == 0 && len(g.layout.Sheets) > 1:
		return sheet, refuse(1, "The sheet "+quote(g.Sheet)+" is empty.")
	case len(sheet.Rows) == 0:
		return sheet, refuse(1, "The file is empty.")
	case !sheet.Exact:
		sheet.dropPointZero()
	}
	return sheet, nil
}
