package email

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/idna"
	"golang.org/x/net/publicsuffix"
)

// A lure is text that reads as a link, an email address or a phone number, or that claims to be us.
// These patterns are for text that plainName has written.
const (
	word    = `[\pL\pM\pN]+`
	gap     = `[^\pL\pM\pN]`
	wordEnd = `(?:$|` + gap + `)`
)

var ourName = regexp.MustCompile(`(?i)ledger` + gap + `*[il1]q`)

var lures = []*regexp.Regexp{
	ourName,
	// Links.
	regexp.MustCompile(`(?i)www|\bw w w\b|h[tx]{2}p|//|\pL:\S`),
	regexp.MustCompile(`(?i)(?:` + word + `)?` + gap + `+c ?[o0] ?m` + wordEnd),
	regexp.MustCompile(`(?i)(?:` + word + gap + `*)?d[o0]t` + gap + `*(?:com|net|org)` + wordEnd),
	regexp.MustCompile(`\pN+ ?\. ?\pN+ ?\. ?\pN`),
	// Email addresses.
	regexp.MustCompile(`(?i)\S* ?@|\S+ at (?:gmail|hotmail|yahoo|icloud|aol|proton)`),
	// Phone numbers that are short, or partly letters: "text 55512", "+44 …", "555-HELP", "(800) FLOWERS",
	// "1 800 Flowers", "800 FLOWERS" and "8OO".
	regexp.MustCompile(`(?i)\b(?:call|dial|text|sms|tel|phone|whatsapp)` + gap + `*\pN`),
	regexp.MustCompile(`\+\(?\pN|(?:^| )\+ \pN{2}`),
	regexp.MustCompile(`\pN{3}[-./]?(?:\pL[-./]?){4}|\pN{3} ?\) ?-?\pL`),
	regexp.MustCompile(`(?:^|` + gap + `)\pN[-. (]+\pN{3}` + gap + `*\pL`),
	regexp.MustCompile(`\b[01]?8(?:00|33|44|55|66|77|88)` + gap + `+(?:\p{Lu}` + gap + `*){7}`),
	regexp.MustCompile(`(?i)\b(?:1` + gap + `*)?8(?:o[o0]|0o)`),
}

// firstLure returns the offset of the first lure in the text, or the text's length if it has none.
func firstLure(text string) int {
	first := min(firstDomain(text), firstLongNumber(text))
	for _, lure := range lures {
		if match := lure.FindStringIndex(text); match != nil {
			first = min(first, match[1]-len(strings.TrimLeft(text[match[0]:match[1]], " ")))
		}
	}
	return first
}

// phoneDigits is the length of a local phone number. A street number with a phase or a year stays below it.
const phoneDigits = 7

var (
	digit     = regexp.MustCompile(`(?i)[\pN零一二三四五六七八九]|\b(?:zero|oh|one|two|three|four|five|six|seven|eight|nine)\b`)
	anyLetter = regexp.MustCompile(`\pL`)
)

// firstLongNumber counts every digit, whatever lies between them, and returns the start of the number that makes
// them enough for a phone number.
func firstLongNumber(text string) int {
	digits := digit.FindAllStringIndex(text, phoneDigits)
	if len(digits) < phoneDigits {
		return len(text)
	}
	i := phoneDigits - 1
	for i > 0 && !anyLetter.MatchString(text[digits[i-1][1]:digits[i][0]]) {
		i--
	}
	return digits[i][0]
}

var (
	// dotted matches a word, a dot, and the word after it.
	dotted = regexp.MustCompile(`([\pL\pM\pN-]+)(` + gap + `*\.` + gap + `*|` +
		gap + `+(?i:d[o0]t)` + gap + `+)(` + word + `)`)

	abbreviations = strings.Fields(`apt apts assn assoc ave bldg blvd bros cir co condo corp ct ctr dr est ft hts hwy
		inc jr ln ltd mr mrs ms mt mtn no ph pkwy pl prof pt rd rev sec sq sr st ste ter trl twp`)
	// These endings read as a domain even after an abbreviation and a space.
	wellKnownEndings = strings.Fields("com net org gov edu info biz io xyz")
	// These are domain endings too, but after a space they are far more often part of a name.
	companyForms = strings.Fields("inc llc llp ltd")
)

// firstDomain returns the offset of the first two words that a dot joins into a domain, or the text's length.
func firstDomain(text string) int {
	for from := 0; ; {
		m := dotted.FindStringSubmatchIndex(text[from:])
		if m == nil {
			return len(text)
		}
		part := func(n int) string { return text[from+m[2*n] : from+m[2*n+1]] }
		if readsAsDomain(part(1), part(2), part(3)) {
			return from + m[0]
		}
		from += m[6]
	}
}

func readsAsDomain(left, dot, right string) bool {
	lower := strings.ToLower(right)
	spaced, capitalised := strings.Contains(dot, " "), right != lower
	switch {
	case !strings.Contains(dot, "."):
		// "Dot" is also a first name.
		return isDomainEnding(lower)
	case strings.Contains(dot, " ."), slices.Contains(wellKnownEndings, lower):
		return true
	case !anyLetter.MatchString(right):
		return false
	case spaced && slices.Contains(companyForms, lower):
		return false
	case isAbbreviation(left):
		// "Dr. Homes" and "St.George" are names, but "x.shop" and "T.Me" are not.
		return isDomainEnding(lower) && (!capitalised || !spaced && len(right) <= 3)
	default:
		// With no space, any ending counts, since it could be a new one or be spelled with look-alike letters.
		return !spaced || isDomainEnding(lower) || !capitalised
	}
}

func isAbbreviation(text string) bool {
	return len([]rune(text)) == 1 || slices.Contains(abbreviations, strings.ToLower(text))
}

func isDomainEnding(label string) bool {
	ascii, err := idna.ToASCII(label)
	_, listed := publicsuffix.PublicSuffix("example." + ascii)
	return err == nil && listed
}

var unspacedWord = regexp.MustCompile(`\.\pL[\pL\pM\pN]+`)

// spaceAbbreviations turns "Mt.Vernon" into "Mt. Vernon", which no mail program makes into a link. It leaves the lures
// as they are, for firstLure to find.
func spaceAbbreviations(text string) string {
	safe := firstDomain(text)
	return unspacedWord.ReplaceAllStringFunc(text[:safe], func(s string) string { return ". " + s[1:] }) + text[safe:]
}
