package email

import (
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

const (
	// maxSubjectName counts characters, with the ellipsis.
	maxSubjectName = 40
	// maxMarks allows for any script's accents, but not for the stacks that draw over other lines.
	maxMarks = 3
)

// subjectName returns as much of the start of a name as is safe in a subject, or "" if none is. Anyone who pays can
// choose a name and have us mail it to any address, so it ends before the first word that offers a way to reach them.
func subjectName(name domain.Name) string {
	whole := spaceAbbreviations(plainName(string(name)))
	kept := whole
	// A cut can leave a new lure at the end, as in "pay.com" from "pay.company", so the result is checked again.
	for {
		cut := wordStart(kept, firstLure(kept))
		if room := maxSubjectName - len([]rune(ellipsis(kept, whole))); len([]rune(kept[:cut])) > room {
			cut = shortenAt(kept, maxSubjectName-1)
		}
		if cut == len(kept) {
			break
		}
		kept = strings.TrimRightFunc(kept[:cut], func(r rune) bool { return !isWordPart(r) && r != ')' })
	}
	if !strings.ContainsFunc(kept, isWordPart) {
		return ""
	}
	return kept + ellipsis(kept, whole)
}

func ellipsis(kept, whole string) string {
	if kept == whole {
		return ""
	}
	return "…"
}

var (
	// lookalikes gives each character that can stand for a dot, a dash, a bracket or an apostrophe its plain form.
	lookalikes = strings.NewReplacer(
		"。", ".", "・", ".", "·", ".", "•", ".", "∙", ".", "⋅", ".", "‧", ".", "۔", ".", "٫", ".", "ꓸ", ".",
		"‐", "-", "‒", "-", "–", "-", "—", "-", "−", "-", "_", "-",
		"[", "(", "{", "(", "<", "(", "]", ")", "}", ")", ">", ")",
		"’", "'", "‘", "'", "ʼ", "'", "ʻ", "'",
	)
	// Japanese separates the words of a foreign name with a middle dot.
	katakanaDot    = regexp.MustCompile(`([\p{Katakana}ー])・`)
	bracketedDot   = regexp.MustCompile(`(?i)\( ?(\.|d[o0]t) ?\)`)
	bracketedAt    = regexp.MustCompile(`(?i) ?\( ?at ?\) ?`)
	apostropheRuns = regexp.MustCompile(`'( ?')+`)
)

// plainName reduces a name to one line of letters, digits and a little punctuation. That leaves out quotation marks,
// controls, invisible characters and emoji, and undoes the usual disguises of a dot.
func plainName(name string) string {
	name = norm.NFKC.String(domain.AsDisplayed(strings.ToValidUTF8(name, " ")))
	name = lookalikes.Replace(katakanaDot.ReplaceAllString(name, "$1 "))
	room := 0
	name = strings.Map(func(r rune) rune {
		if unicode.IsMark(r) {
			if room--; room < 0 {
				return -1
			}
			return r
		}
		// Some modifier letters look like quotation marks.
		if unicode.IsLetter(r) && (r < '\u02B0' || r > '\u02FF') {
			room = maxMarks
			return r
		}
		if room = 0; unicode.IsNumber(r) || strings.ContainsRune(".,'&-#()/:+@", r) {
			return r
		}
		return ' '
	}, name)
	name = strings.Join(strings.Fields(name), " ")
	name = bracketedAt.ReplaceAllString(bracketedDot.ReplaceAllString(name, " . "), "@")
	name = strings.ReplaceAll(apostropheRuns.ReplaceAllString(name, "'"), " @ ", " at ")
	return strings.Join(strings.Fields(name), " ")
}

// wordStart returns where the word at offset i begins. The end of the text stays where it is.
func wordStart(text string, i int) int {
	if i == len(text) {
		return i
	}
	return strings.LastIndex(text[:i], " ") + 1
}

// shortenAt returns the offset at which to cut a text that has more than limit characters: after the last whole word,
// or else between two letters, each with its accents.
func shortenAt(text string, limit int) int {
	runes := []rune(text)
	if space := strings.LastIndex(string(runes[:limit+1]), " "); space > 0 {
		return space
	}
	for unicode.IsMark(runes[limit]) {
		limit--
	}
	return len(string(runes[:limit]))
}

func isWordPart(r rune) bool { return unicode.In(r, unicode.L, unicode.M, unicode.N) }
