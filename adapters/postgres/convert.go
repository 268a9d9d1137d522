package postgres

import (
	"context"
	"errors"
	"io"
	"math"
	"net"
	"slices"
	"strconv"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// PostgreSQL's error codes.
const (
	foreignKeyViolation = "23503"
	uniqueViolation     = "23505"
	notNullViolation    = "23502"
	checkViolation      = "23514"
	raisedException     = "P0001"
	readOnlyTransaction = "25006"
	undefinedSchema     = "3F000"
	deadlockDetected    = "40P01"
	undefinedTable      = "42P01"
	lockNotAvailable    = "55P03"
)

func hasCode(err error, codes ...string) bool {
	pgErr, ok := errors.AsType[*pgconn.PgError](err)
	return ok && slices.Contains(codes, pgErr.Code)
}

// translate turns the driver's errors into those that the ports promise.
func translate(err error) error {
	if _, translated := errors.AsType[*domain.Error](err); err == nil || translated {
		return err
	}
	if errors.Is(err, pgx.ErrNoRows) {
		return ports.ErrNotFound
	}
	if isOutage(err) {
		return domain.ErrUnavailable.Because(err)
	}
	return err
}

func isOutage(err error) bool {
	if _, ok := errors.AsType[*pgconn.ConnectError](err); ok {
		return true
	}
	if pgErr, ok := errors.AsType[*pgconn.PgError](err); ok {
		// Connection lost, transaction rolled back, out of resources, shut down, read-only during a failover,
		// idle for too long, and kept waiting for a lock.
		for _, class := range []string{"08", "40", "53", "57", readOnlyTransaction, "25P03", lockNotAvailable} {
			if strings.HasPrefix(pgErr.Code, class) {
				return true
			}
		}
		return false
	}
	_, network := errors.AsType[net.Error](err)
	return network || pgconn.SafeToRetry(err) || errors.Is(err, pgconn.ErrConnClosed) ||
		errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) || errors.Is(err, context.Canceled)
}

// translateDuplicate is translate, with the given error for a broken unique constraint.
func translateDuplicate(err, duplicate error) error {
	return translateCode(err, uniqueViolation, duplicate)
}

// translateReferenced is translate, with the given error for a row that another still refers to.
func translateReferenced(err, referenced error) error {
	return translateCode(err, foreignKeyViolation, referenced)
}

func translateCode(err error, code string, refusal error) error {
	if hasCode(err, code) {
		return refusal
	}
	return translate(err)
}

// sanitizeText removes NUL bytes and invalid UTF-8, which a text column rejects, from text that another server sent.
func sanitizeText(text string) string {
	return strings.ToValidUTF8(strings.ReplaceAll(text, "\x00", ""), "?")
}

// nullable stores the domain's zero value as NULL.
func nullable[T comparable](value T) *T {
	var zero T
	if value == zero {
		return nil
	}
	return &value
}

// orZero reads NULL as the domain's zero value.
func orZero[T any](value *T) (zero T) {
	if value == nil {
		return zero
	}
	return *value
}

func convertRows[Row, T any](rows []Row, convert func(Row) T) []T {
	converted := make([]T, len(rows))
	for i, row := range rows {
		converted[i] = convert(row)
	}
	return converted
}

func convertTexts[To, From ~string](texts []From) []To {
	return convertRows(texts, func(text From) To { return To(text) })
}

// pageLimit is how many rows to ask for, so that toPage can tell whether any follow.
func pageLimit(request domain.PageRequest) int32 { return int32(request.Size + 1) }

func toPage[Row, T any](
	rows []Row, request domain.PageRequest, convert func(Row) (item T, place string),
) (page domain.Page[T]) {
	for _, row := range rows[:min(len(rows), request.Size)] {
		item, place := convert(row)
		if page.Items = append(page.Items, item); len(rows) > request.Size {
			page.Last = place
		}
	}
	return page
}

// idBefore reads the cursor of a list that goes by falling serial numbers.
func idBefore(request domain.PageRequest) (int64, error) {
	if request.After == "" {
		return math.MaxInt64, nil
	}
	id, err := strconv.ParseInt(request.After, 10, 64)
	if err != nil {
		return 0, domain.ErrBadCursor
	}
	return id, nil
}

// notFoundIfNone translates the result of a conditional write, and gives ports.ErrNotFound if it matched no row.
func notFoundIfNone(affected int64, err error) error {
	if err == nil && affected == 0 {
		return ports.ErrNotFound
	}
	return translate(err)
}
