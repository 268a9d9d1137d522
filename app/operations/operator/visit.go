package operator

import (
	"cmp"
	"context"
	"fmt"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/identity/session"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Visits lets an operator look at an organisation's pages, while its president allows that.
type Visits struct {
	Log           *Log
	Safeguards    *Safeguards
	Resolver      *session.Resolver
	Organizations ports.Organizations
	Access        ports.SupportAccess
	Store         ports.Visits
	History       ports.History
	Now           ports.Clock
}

// Start returns the token of one visit. The board is told who looks, and why.
func (v *Visits) Start(
	ctx context.Context, who organization.Principal, orgID uuid.UUID,
) (tokens session.Tokens, err error) {
	err = v.Log.weighty(ctx, who, "org view", func(ctx context.Context) (string, error) {
		// Under this lock, an end of the consent either has happened or will find the visit.
		org, err := v.Organizations.Lock(ctx, orgID)
		if err != nil {
			return "", ports.OrElse(err, errNoSuchOrg)
		}
		until, err := v.Access.Until(ctx, orgID, v.Now())
		if err != nil || until.IsZero() {
			return "", cmp.Or(err, error(organization.ErrSupportNotAllowed))
		}
		visit := organization.NewVisit(who, org.Summary, until, v.Now())
		if tokens, err = v.Resolver.VisitTokens(ctx, who.Client, visit); err != nil {
			return "", err
		}
		if err := v.Store.Create(ctx, visit); err != nil {
			return "", err
		}
		if err := v.History.Record(ctx, orgID, organization.Visited(who, tokens.Principal.User)); err != nil {
			return "", err
		}
		return logSubject(org.Summary), v.Safeguards.tell(ctx, org.Summary, notice{
			deed: "begun to look at its pages, as its president allowed. It was " +
				who.NameWithAddress(tokens.Principal.User) + ". Its activity shows each look, and why",
			to:   thePresidents,
			once: fmt.Sprint(domain.MailSupportActed, orgID, until.Unix()),
		})
	})
	return tokens, err
}

// End makes the tokens of the operator's visits stop working before their time. It is safe to repeat.
func (v *Visits) End(ctx context.Context, who organization.Principal, orgID uuid.UUID) error {
	err := v.Log.change(ctx, who, "org view --end", func(ctx context.Context) (string, error) {
		org, err := v.Organizations.Get(ctx, orgID)
		if err != nil {
			return "", err
		}
		return logSubject(org.Summary), v.Store.End(ctx, orgID, who.SessionID, v.Now())
	})
	return ports.OrElse(err, nil)
}
