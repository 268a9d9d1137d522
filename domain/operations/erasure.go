package operations

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// What stands for someone who has been erased: inside a sentence, and as an author.
const (
	FormerMember = "a former member"
	FormerAuthor = "A former member"
)

// Traces is everything by which our records know one person.
type Traces struct {
	// UserIDs has their account, and any earlier one that has been deleted.
	UserIDs   []uuid.UUID
	Addresses []string
	Names     []string
	// PassedOn lists earlier addresses of theirs that are still in use, and so are left alone.
	PassedOn []string
	// OrgIDs is where they are, or were, a member.
	OrgIDs []uuid.UUID
	// SharedNearby and SharedAnywhere are those of Names that someone else has too: in one of those
	// organisations, or in the whole service.
	SharedNearby, SharedAnywhere []string
}

// nameSlots gives the words on either side of a member's name, in each summary that has one.
var nameSlots = [][2]string{
	{`^`, ` joined as [a-z ]+\.$`},
	{`^Changed `, ` from [a-z ]+ to [a-z ]+\.$`},
	{`^Removed `, `, who was [a-z ]+\.$`},
	{`^Offered the presidency to `, `\.?$`},
	{`^Removed the end date from the membership of `, `\.?$`},
	{`^Set the membership of `, ` to end on `},
	{`^The membership of `, `(?: no longer ends, |, who was )`},
	{`^(?:Let|Stopped letting) `, ` act for the treasurer\.$`},
	{`^Signed `, ` out everywhere\.$`},
	{`^(?:Reset the two-step verification|Corrected the address) of `, `\.?$`},
}

var summariesWithName = func() (all []*regexp.Regexp) {
	for _, slot := range nameSlots {
		all = append(all, regexp.MustCompile(slot[0]+`(.+?)`+slot[1]))
	}
	return all
}()

// AddName notes a name that the person has had.
func (t *Traces) AddName(name string) {
	if name = domain.WithoutBidiControls(name); !domain.IsBlank(name) && !slices.Contains(t.Names, name) {
		t.Names = append(t.Names, name)
	}
}

// AddNameIn notes what an audit entry about the person calls them, which may be a name that they have since changed.
func (t *Traces) AddNameIn(summary string) {
	for _, pattern := range summariesWithName {
		if found := pattern.FindStringSubmatch(summary); found != nil {
			t.AddName(found[1])
			return
		}
	}
}

// Patterns is regular expressions, in PostgreSQL's dialect and to be matched without regard to case, for the words to
// replace. Each has the addresses. They differ in the names, since a name may be another person's too, or a mere word.
type Patterns struct {
	// ByAddress has a name only where it stands before one of the addresses.
	ByAddress string
	// Anywhere and Nearby add each full name that nobody else has: in the service, or in the person's organisations.
	Anywhere, Nearby string
	// Always has every name, for an operator's notes about the person.
	Always string
	// AsSubject has every name in its place in a summary, for the audit entries about the person.
	AsSubject string
	// AsTyped is Nearby, but only in the part of a summary that a person typed: an owner, or a visit's reason.
	AsTyped string
}

// Patterns returns what to replace.
func (t Traces) Patterns() Patterns {
	var spellings []string
	for _, address := range t.Addresses {
		// An alert shows an address that cannot be typed with its odd characters escaped, and a mail server has its
		// domain in ASCII.
		escaped := strings.Trim(strconv.QuoteToASCII(address), `"`)
		spellings = append(spellings, address, escaped, domain.Email(address).Encoded())
	}
	address, name := anyOf(spellings), anyOf(t.Names)
	byAddress := name + ` \(` + address + `\)|(?<![[:alnum:]_.%+-])(?<![[:alnum:]]')` + address + `(?!\.?[[:alnum:]-])`
	words := func(names []string) string { return `(?<![[:alnum:]@.-])` + anyOf(names) + `(?![[:alnum:]@-])` }
	nearby := words(t.fullNamesBut(t.SharedNearby))
	asSubject := byAddress
	for _, slot := range nameSlots {
		asSubject += `|(?<=` + slot[0] + `)` + name + `(?=` + slot[1] + `)`
	}
	return Patterns{
		ByAddress: byAddress,
		Anywhere:  byAddress + "|" + words(t.fullNamesBut(t.SharedAnywhere)),
		Nearby:    byAddress + "|" + nearby,
		Always:    byAddress + "|" + words(t.Names),
		AsSubject: asSubject,
		AsTyped:   byAddress + `|(?<=(?: to | by |reason: “).*)` + nearby,
	}
}

// fullName matches two words, or two letters of a script that has no capitals and often no spaces either.
var fullName = regexp.MustCompile(`\pL\S* .*\pL|\p{Lo}{2}`)

func (t Traces) fullNamesBut(shared []string) []string {
	return slices.DeleteFunc(slices.Clone(t.Names), func(name string) bool {
		return !fullName.MatchString(name) || slices.Contains(shared, name)
	})
}

// anyOf matches nothing if it is given no texts, since none that we store has a control character.
func anyOf(texts []string) string {
	quoted := []string{`\u0001`}
	for _, text := range texts {
		quoted = append(quoted, regexp.QuoteMeta(text))
	}
	return "(?:" + strings.Join(quoted, "|") + ")"
}
