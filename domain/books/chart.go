package books

import (
	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// MaxAccountDepth is twice what QuickBooks allows.
const MaxAccountDepth = 10

// MaxAccounts bounds a chart, since every change loads all of it. A large association has a few hundred accounts.
const MaxAccounts = 25_000

// Refusals that concern the chart of accounts.
var (
	ErrAccountNotFound = domain.NewError(domain.KindNotFound, "account_not_found",
		"There is no such account.")
	ErrParentNotFound = domain.NewError(domain.KindNotFound, "account_not_found",
		"There is no such parent account.")
	ErrAccountNumberTaken = domain.NewError(domain.KindConflict, "account_number_taken",
		"Another account has that number.")
	ErrAccountNameTaken = domain.NewError(domain.KindConflict, "account_name_taken",
		"Another account in the same place has that name. Give this one a number, or another name.")
	ErrAccountInUse = domain.NewError(domain.KindConflict, "account_in_use",
		"That account has entries or sub-accounts, so it cannot be removed, or change its type or fund. "+
			"You can archive it instead.")
	ErrChartFull = domain.NewError(domain.KindForbidden, "account_limit_reached",
		"A chart can have at most 25,000 accounts, archived ones included. Remove some that were never used.")
	ErrChartConflict = domain.NewError(domain.KindConflict, "chart_conflict",
		"Your chart already uses some of the starter chart's numbers for other accounts, so nothing was added.")
)

// AccountType is one of the five kinds of account.
type AccountType string

// The types.
const (
	TypeAsset     AccountType = "asset"
	TypeLiability AccountType = "liability"
	TypeEquity    AccountType = "equity"
	TypeIncome    AccountType = "income"
	TypeExpense   AccountType = "expense"
)

// ParseAccountType accepts the key of a type.
func ParseAccountType(raw string) (AccountType, error) {
	return domain.OneOf(raw, []AccountType{TypeAsset, TypeLiability, TypeEquity, TypeIncome, TypeExpense})
}

// Fund keeps running costs apart from savings for long-term repairs.
type Fund string

// The funds.
const (
	FundOperating Fund = "operating"
	FundReserve   Fund = "reserve"
)

// ParseFund accepts the key of a fund.
func ParseFund(raw string) (Fund, error) {
	return domain.OneOf(raw, []Fund{FundOperating, FundReserve})
}

// Account is one line of a chart of accounts.
type Account struct {
	ID uuid.UUID
	// Number is optional. It is text, since real charts use numbers such as 0100 and 30-3001-0000.
	Number domain.Name
	Name   domain.Name
	Type   AccountType
	Fund   Fund
	// ParentID is uuid.Nil at the top level.
	ParentID uuid.UUID
	Archived bool
}

// AccountChange is an edit of an account, not yet validated. A nil field is left unchanged.
type AccountChange struct {
	Number, Name, Type, Fund *string
	ParentID                 *uuid.UUID
	Archived                 *bool
}

// Chart is all of an organisation's accounts.
type Chart map[uuid.UUID]Account

// CheckRoom refuses to add accounts past MaxAccounts. Adding none is always fine.
func (c Chart) CheckRoom(adding int) error {
	if adding > 0 && len(c)+adding > MaxAccounts {
		return ErrChartFull
	}
	return nil
}

// Apply returns the account as changed, or an error if the change is invalid or does not fit the account's parent or
// sub-accounts. A new account takes its parent's fund by default.
func (c Chart) Apply(account Account, change AccountChange) (Account, error) {
	var v domain.Validation
	domain.ParseIfSet(&v, "number", change.Number, &account.Number, domain.OrBlank(domain.LineParser("number")))
	domain.ParseIfSet(&v, "name", change.Name, &account.Name, domain.ParseName)
	domain.ParseIfSet(&v, "type", change.Type, &account.Type, ParseAccountType)
	domain.ParseIfSet(&v, "fund", change.Fund, &account.Fund, ParseFund)
	if change.ParentID != nil {
		account.ParentID = *change.ParentID
	}
	if change.Archived != nil {
		account.Archived = *change.Archived
	}
	parent, known := c[account.ParentID]
	switch {
	case v.Err() != nil:
		return Account{}, v.Err()
	case !known && account.ParentID != uuid.Nil:
		return Account{}, ErrParentNotFound
	case account.Fund == "" && known:
		account.Fund = parent.Fund
	case account.Fund == "":
		account.Fund = FundOperating
	}
	v.Check("parentId", c.checkParent(account))
	c.checkChildren(&v, account)
	return account, v.Err()
}

func (c Chart) checkParent(account Account) error {
	parent, has := c[account.ParentID]
	before := c[account.ID]
	switch {
	case !has:
		return nil
	case parent.ID == account.ID || c.stepsUpTo(parent, account.ID) > 0:
		return domain.Refuse("An account cannot sit under itself or one of its own sub-accounts.")
	case parent.Type != account.Type:
		return domain.Refuse("An account has the same type as its parent, which is %s.", parent.Type)
	case parent.Archived && !account.Archived && (before.Archived || before.ParentID != parent.ID):
		return domain.Refuse("That parent account is archived. Restore it first.")
	case before.ParentID != parent.ID && c.stepsUpTo(parent, uuid.Nil)+1+c.levelsBelow(account.ID) > MaxAccountDepth:
		return domain.Refuse("Accounts can be at most %d levels deep.", MaxAccountDepth)
	default:
		return nil
	}
}

func (c Chart) checkChildren(v *domain.Validation, account Account) {
	var otherType, hasActiveChild bool
	for _, child := range c {
		if child.ParentID == account.ID {
			otherType, hasActiveChild = otherType || child.Type != account.Type, hasActiveChild || !child.Archived
		}
	}
	if otherType {
		v.Check("type", domain.Refuse("Its sub-accounts must have the same type. Move them out first."))
	}
	if hasActiveChild && account.Archived && !c[account.ID].Archived {
		v.Check("archived", domain.Refuse("Archive its sub-accounts first."))
	}
}

// stepsUpTo counts the levels from the account up to the ancestor, and returns zero if it is not an ancestor. With
// uuid.Nil, it returns the account's depth.
func (c Chart) stepsUpTo(account Account, ancestor uuid.UUID) int {
	for steps := 1; ; steps++ {
		switch account.ParentID {
		case ancestor:
			return steps
		case uuid.Nil:
			return 0
		}
		account = c[account.ParentID]
	}
}

func (c Chart) levelsBelow(id uuid.UUID) (levels int) {
	for _, account := range c {
		levels = max(levels, c.stepsUpTo(account, id))
	}
	return levels
}
