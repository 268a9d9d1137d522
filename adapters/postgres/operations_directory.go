package postgres

import (
	"cmp"
	"context"
	"encoding/json"
	"regexp"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type directory struct{ q *shareddb.Queries }

func (d directory) Organizations(ctx context.Context, words string) ([]organization.Organization, error) {
	rows, err := d.q.SearchOrganizations(ctx, words)
	return convertRows(rows, toOrganization), translate(err)
}

func (d directory) Browse(
	ctx context.Context, search ports.OrgSearch, page domain.PageRequest,
) (domain.Page[ports.ListedOrg], error) {
	rows, err := d.q.BrowseOrganizations(ctx, shareddb.BrowseOrganizationsParams{
		Words:  search.Words,
		Also:   search.Also,
		Status: string(search.Status),
		AtRisk: search.AtRisk,
		ByName: search.ByName,
		After:  page.After,
		Batch:  pageLimit(page),
	})
	found := toPage(rows, page, func(row shareddb.BrowseOrganizationsRow) (ports.ListedOrg, string) {
		org := toOrganization(row.SharedOrganization)
		return ports.ListedOrg{Organization: org, President: domain.Email(row.President)}, row.Place
	})
	if len(rows) > 0 {
		found.Total = int(rows[0].Total)
	}
	return found, translate(err)
}

func (d directory) WithStripeID(ctx context.Context, id string) ([]uuid.UUID, error) {
	orgIDs, err := d.q.ListOrganizationsByStripeID(ctx, id)
	return orgIDs, translate(err)
}

var partOfUUID = regexp.MustCompile(`^(?i)[0-9a-f-]{4,36}$`)

func (d directory) People(
	ctx context.Context, words string, page domain.PageRequest,
) (domain.Page[identity.User], error) {
	rows, err := d.q.SearchUsers(ctx, shareddb.SearchUsersParams{
		Words: words, MayBeID: partOfUUID.MatchString(words), After: page.After, Batch: pageLimit(page),
	})
	found := toPage(rows, page, func(row shareddb.SearchUsersRow) (identity.User, string) {
		return toUser(row.SharedUser), row.SharedUser.Email
	})
	if len(rows) > 0 {
		found.Total = int(rows[0].Total)
	}
	return found, translate(err)
}

// Mail has a query for each filter, since each is served by another index.
func (d directory) Mail(
	ctx context.Context, filter ports.MailFilter, page domain.PageRequest,
) (domain.Page[ports.MailRecord], error) {
	at, id, err := mailBefore(page)
	var rows []shareddb.SharedEmailLog
	switch batch := pageLimit(page); {
	case err != nil:
	case filter.OrgID != uuid.Nil:
		rows, err = d.q.ListOrganizationMail(ctx, shareddb.ListOrganizationMailParams{
			OrganizationID: filter.OrgID, BeforeAt: at, BeforeID: id, Batch: batch,
		})
	case filter.To != "":
		rows, err = d.q.ListMailTo(ctx, shareddb.ListMailToParams{
			ToEmail: string(filter.To), Troubled: filter.Troubled, BeforeAt: at, BeforeID: id, Batch: batch,
		})
	case filter.Troubled:
		rows, err = d.q.ListTroubledMail(ctx, at, id, batch)
	default:
		rows, err = d.q.ListMail(ctx, at, id, batch)
	}
	return toPage(rows, page, toMailRecord), translate(err)
}

func mailBefore(page domain.PageRequest) (time.Time, uuid.UUID, error) {
	rawAt, rawID, _ := strings.Cut(cmp.Or(page.After, "9999-01-01T00:00:00Z "+uuid.Max.String()), " ")
	at, atErr := time.Parse(time.RFC3339Nano, rawAt)
	id, idErr := uuid.Parse(rawID)
	if atErr != nil || idErr != nil {
		return at, id, domain.ErrBadCursor
	}
	return at, id, nil
}

func toMailRecord(row shareddb.SharedEmailLog) (_ ports.MailRecord, place string) {
	var exposed struct{ ActivationURL, URL string }
	// The column holds a JSON object.
	_ = json.Unmarshal(row.Metadata, &exposed)
	return ports.MailRecord{
		ID:        row.ID,
		To:        domain.Email(row.ToEmail),
		Template:  domain.MailTemplate(row.Template),
		Status:    row.Status,
		Attempts:  int(row.Attempts),
		LastError: orZero(row.LastError),
		QueuedAt:  row.CreatedAt,
		SentAt:    orZero(row.SentAt),
		Link:      cmp.Or(exposed.ActivationURL, exposed.URL),
	}, row.CreatedAt.UTC().Format(time.RFC3339Nano) + " " + row.ID.String()
}

func (d directory) Backlog(ctx context.Context) (ports.Backlog, error) {
	row, err := d.q.GetBacklog(ctx)
	return ports.Backlog{
		Unprovisioned: int(row.Unprovisioned),
		MailWaiting:   int(row.MailWaiting),
		MailFailed:    int(row.MailFailed),
		Tenants:       int(row.Tenants),
	}, translate(err)
}
