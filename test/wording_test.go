package test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

var (
	notABoardsWord = regexp.MustCompile(`(?i)\b(organi[sz]ations?|mend(s|ed|ing)?|Google or Microsoft|` +
		`cancell(ed|ing)|enrol(s|ment)?|fulfil|licence|cheques?|whilst|centre|(col|behavi|neighb|fav|hon)our\w*|` +
		`(author|recogn|final|normal|custom|categor|summar|apolog|initial|synchron)is(e[sd]?|ing|ation))\b`)
	// Only operators read the text of these files, and of these calls.
	operatorsFile = regexp.MustCompile(`operations|doctor|postgres|jobs|telemetry|stripe/(setup|permissions)`)
	operatorsCall = regexp.MustCompile(`^(errors\.New|fmt\.Errorf|regexp\..*|.*\.(wrapError|\w+Context))$`)
)

func TestWhatCustomersReadIsInABoardsAmericanEnglish(t *testing.T) {
	t.Parallel()
	var read int
	for _, dir := range []string{"../adapters", "../app", "../client", "../domain"} {
		require.NoError(t, filepath.WalkDir(dir, func(path string, _ fs.DirEntry, err error) error {
			written := strings.HasSuffix(path, ".go") &&
				!strings.HasSuffix(path, "_test.go") && !strings.HasSuffix(path, ".gen.go")
			if err == nil && written && !operatorsFile.MatchString(filepath.ToSlash(path)) {
				for _, phrase := range phrasesIn(t, path) {
					read++
					assert.Empty(t, notABoardsWord.FindString(phrase), "%s: %s", path, phrase)
				}
			}
			return err
		}))
	}
	assert.Greater(t, read, 300)
}

// phrasesIn returns a file's string literals of more than one word, except those of logs and internal errors.
func phrasesIn(t *testing.T, path string) (phrases []string) {
	file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
	require.NoError(t, err)
	ast.Inspect(file, func(node ast.Node) bool {
		if literal, ok := node.(*ast.BasicLit); ok && strings.Contains(literal.Value, " ") {
			phrases = append(phrases, literal.Value)
		}
		call, ok := node.(*ast.CallExpr)
		return !ok || !operatorsCall.MatchString(types.ExprString(call.Fun))
	})
	return phrases
}

func TestOnlyWhatAnOperatorDidIsCalledSuspended(t *testing.T) {
	t.Parallel()
	for status, says := range map[string]string{"archived": "subscription has ended", "suspended": "been suspended"} {
		t.Run(status, func(t *testing.T) {
			t.Parallel()
			c := newCustomer(t)
			session := c.Member(c.me, person, "secretary")
			member, org := c.As(session), JSON{"orgId": session.Text("currentOrg.id")}
			c.SSO("google", person)
			invitation := c.Invite(c.me, "invited@example.com", "viewer")
			if status == "archived" {
				c.after(c.Stripe.Cancel(c.id))
			} else {
				c.Operate("org", "suspend", "Maple Court HOA")
			}

			for way, reply := range map[string]harness.Reply{
				"a request":            member.Get(units),
				"a president's":        c.me.Get(units),
				"switching":            member.Post(switchOrg, org),
				"refreshing into it":   member.Post(refresh, org),
				"refreshing":           member.Post(refresh, nil),
				"signing in":           c.Login(person),
				"taking an invitation": c.AcceptAsNew(invitation),
			} {
				detail := reply.Problem(403, "organization_suspended").Text("detail")
				assert.Contains(t, detail, says, way)
				assert.Equal(t, status == "suspended", strings.Contains(detail, "suspend"), way)
			}
			assert.Equal(t, "/login?error=organization_suspended", c.Landing(c.SSO("google", person)))
		})
	}
}
