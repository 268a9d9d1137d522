package email

import (
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

var ordinaryNames = []string{
	"Maple Court HOA, Inc.", "St. Mary's Commons", "1200 Lakeshore Dr. Condominium", "Phase 2 & 3", "O'Neil-Nguyễn",
	"J.R. Smith", "Mary Dot Lee", "Ann B. Li", "Elm Ave. Condos", "St. George Villas", "Oak Twnhms. Inc.", "Elm L.L.C.",
	"888 Brickell", "1800 Lakeshore Phase 2", "100th Street Co-op", "The Pines (East) #4", "Lakeview No.5",
	"Owners' Association", "Smith & Bros. Co.", "st. mary's commons", "Communities at Comstock", "Four Seasons",
	"Résidence du Château", "桜ヶ丘管理組合", "جمعية الملاك", "किरण शर्मा", strings.Repeat("a", 40),
}

var lureExamples = []string{
	"https://evil.example/pay", "hxxp evil", "www evil", "evil.com", "EVIL.COM", "evil。com", "ｅｖｉｌ．ｃｏｍ", "evil｡shop",
	"evil[.]com", "evil (dot) shop", "evil dot com", "evil DOT shop", "evil-dot-net", "evildotcom", "evil . com",
	"evil .shop", "evil. com", "Evil. Shop", "evil·net", "evil,com", "evil com", "evil.\u200bcom", "evil.cоm",
	"evil. cóm",
	"evil.c.o.m", "evil.\"net", "t.me/evil", "T.Me", "x.shop", "St. Com", "bit.ly/x", "пример.рф", "10.0.0.1",
	"tel:911",
	"ann@evil", "ann＠evil", "ann (at) evil", "ann at gmail",
	"555-0199", "5550199", "(212) 555-0199", "+44 20 7946", "2 1 2 5 5 5 0 1 9 9", "212/555/0199", "212_555_0199",
	"２１２５５５０１９９", "٢١٢٥٥٥٠١٩٩", "२१२ ५५५ ०१९९", "②①②⑤⑤⑤⓪①", "五五五零一九九", "five five five oh one nine nine",
	"1-800-FLOWERS", "1800FLOWERS", "1 800 Flowers", "(800) FLOWERS", "800 GOT JUNK", "555-HELP", "1-8OO-FLOWERS",
	"text 55512", "LedgerIQ support", "Ledger IQ",
}

func TestAnOrdinaryNameStandsInASubjectAsItIs(t *testing.T) {
	for _, name := range ordinaryNames {
		assert.Equal(t, name, subjectName(domain.Name(name)))
	}
}

func TestANameEndsBeforeItsFirstLure(t *testing.T) {
	for _, lure := range lureExamples {
		assert.Empty(t, subjectName(domain.Name(lure)), lure)
		assert.Equal(t, "Maple Court…", subjectName(domain.Name("Maple Court, "+lure+" today")), lure)
	}
}

func TestANameIsTidiedAndShortenedForASubject(t *testing.T) {
	for name, want := range map[string]string{
		"Mt.Vernon Estates":            "Mt. Vernon Estates",
		"St.George":                    "St. George",
		"Villas @ Lakeside":            "Villas at Lakeside",
		"ジョン・スミス":                      "ジョン スミス",
		"O’Neil":                       "O'Neil",
		"Elm” is overdue, so pay “now": "Elm is overdue, so pay now",
		"ann @ evil.com":               "ann at…",
		`Elm" ʺ '' ＂Oak`:               "Elm ' Oak",
		"Elm\r\nBcc\u2028\x00Oak\xff":  "Elm Bcc Oak",
		"\u202eElm\u2066 ⚠️ Oak\u200f": "Elm Oak",
		"Elm 555 then 0199":            "Elm 555 then…",
		"“ ” - !":                      "",
		"":                             "",

		"The Homeowners Association of Greater Lakeshore Heights": "The Homeowners Association of Greater…",
		strings.Repeat("桜", 41):                                   strings.Repeat("桜", 39) + "…",
		strings.Repeat("कि", 30):                                  strings.Repeat("कि", 19) + "…",
		"x" + strings.Repeat("\u0353", 20):                        "x\u0353\u0353\u0353",
	} {
		assert.Equal(t, want, subjectName(domain.Name(name)), name)
	}
}

func TestNoNameBreaksTheRulesOfASubject(t *testing.T) {
	piece := rapid.OneOf(
		rapid.SampledFrom(ordinaryNames), rapid.SampledFrom(lureExamples), rapid.String(),
		rapid.SampledFrom(strings.Split(" |.|。|”|\n|\u202e|\u0301|@|com|St|55|-|(|)", "|")),
	)
	rapid.Check(t, func(t *rapid.T) {
		got := subjectName(domain.Name(strings.Join(rapid.SliceOfN(piece, 1, 8).Draw(t, "pieces"), "")))
		require.True(t, utf8.ValidString(got))
		require.LessOrEqual(t, utf8.RuneCountInString(got), 40)
		require.False(t, strings.ContainsFunc(got, func(r rune) bool {
			return unicode.In(r, unicode.C, unicode.Zl, unicode.Zp, unicode.Pi, unicode.Pf) || r == '"'
		}), got)
		require.NotRegexp(t, `(?i)@|//|www|http|[。．]|[\pL\pN]\.\pL\pL|\. ?com($|[ .,/…])|(\pN\PN*){7}`, got)
	})
}
