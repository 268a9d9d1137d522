package postgres

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"
)

var wholeStatements = []string{
	`SELECT 1`,
	`SELECT ';', 'it''s; so', "a;""b"`,
	`SELECT E'\';', e'\\', '\'`,
	`SELECT date'2027-01-01', 'x\'`,
	`SELECT $$;$$, $a$ $$; $b$ $a$, $é$;$é$`,
	`SELECT a$b$c, $1`,
	"SELECT 1 -- not; here's\n+ 2",
	`SELECT /* a; /* b; */ c'; */ 3`,
	`CREATE RULE r AS ON INSERT TO t DO (SELECT 1; SELECT 2)`,
	`CREATE FUNCTION f() RETURNS int begin /* ; */ atomic SELECT CASE WHEN true THEN 1 END; SELECT 2; END`,
	`SELECT CASE WHEN true THEN 1 END AS begin`,
}

func TestAScriptIsSplitOnlyBetweenStatements(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		want := rapid.SliceOfN(rapid.SampledFrom(wholeStatements), 1, 6).Draw(t, "statements")
		between := rapid.SampledFrom([]string{";", " ;\n", ";;", "; /* ; */ ;"}).Draw(t, "between")
		last := rapid.SampledFrom([]string{"", ";", ";\n-- the end; really"}).Draw(t, "last")
		assert.Equal(t, want, splitStatements(strings.Join(want, between)+last))
	})
}

func TestAnUnfinishedScriptIsLeftForPostgreSQLToRefuse(t *testing.T) {
	t.Parallel()
	for _, script := range []string{`SELECT $a$ ;`, `SELECT (;`, `SELECT /* ;`} {
		assert.Equal(t, []string{script}, splitStatements(script))
	}
	assert.Empty(t, splitStatements("-- nothing\n;"))
}
