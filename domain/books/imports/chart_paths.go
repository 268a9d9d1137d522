package imports

import (
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// pathOf splits a name at its colons, if the mapping says so.
func (c *chartReader) pathOf(row Row, name, parent string) (path []segment) {
	levels := []string{name}
	switch {
	case c.sheet.Exact && !c.m.ColonMakesParent, !strings.Contains(name, ":"):
	case parent != "" && strings.HasPrefix(name, parent+":"):
		// "Parent:Child" then only repeats the column of parents.
		levels[0] = name[len(parent)+1:]
	case parent == "" && c.m.ColonMakesParent && !c.wholeNames[row.Number]:
		levels = splitPath(name)
		c.addNote(row.Number, "A colon in a name makes a sub-account")
	default:
		c.addNote(row.Number, "A colon stays part of the name, and makes no sub-account")
	}
	for _, level := range levels {
		if level = strings.TrimSpace(level); level != "" {
			path = append(path, segment{name: level})
		}
	}
	return path
}

// splitPath splits at every colon, except that "Legal:Fees re: the fence" keeps the one with a space after it.
func splitPath(name string) (levels []string) {
	parts := strings.SplitN(name, ":", 4*books.MaxAccountDepth)
	spaced := func(part string) bool { return strings.HasPrefix(part, " ") }
	tight := count(parts[1:], spaced) < len(parts)-1
	for i, part := range parts {
		if i > 0 && tight && spaced(part) && !strings.HasSuffix(parts[i-1], " ") {
			levels[len(levels)-1] += ":" + part
		} else {
			levels = append(levels, part)
		}
	}
	return levels
}
