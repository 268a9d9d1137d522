package domain

import (
	"fmt"
	"strings"

	"github.com/google/uuid"
)

// Refusals that concern a unit.
var (
	ErrUnitNotFound   = NewError(KindNotFound, "unit_not_found", "There is no such unit.")
	ErrUnitLabelTaken = NewError(KindConflict, "unit_label_taken", "Another unit has that number or name.")
	ErrUnitInUse      = NewError(KindConflict, "unit_in_use", "That unit has entries in the books, so it cannot be removed.")
)

// Unit is one home in an association. Only its label is required.
type Unit struct {
	ID         uuid.UUID
	Label      Name
	Address    Address
	OwnerName  Name
	OwnerEmail Email
}

// UnitChange is what someone typed about a unit. What is nil stays as it is.
type UnitChange struct{ Label, Address, OwnerName, OwnerEmail *string }

// Apply returns the unit as changed, or what is wrong with each field.
func (c UnitChange) Apply(unit Unit) (Unit, error) {
	var v Validation
	edit(&v, "label", c.Label, &unit.Label, lineOf("label"))
	edit(&v, "address", c.Address, &unit.Address, ParseAddress)
	edit(&v, "ownerName", c.OwnerName, &unit.OwnerName, orBlank(ParseName))
	edit(&v, "ownerEmail", c.OwnerEmail, &unit.OwnerEmail, orBlank(ParseEmail))
	return unit, v.Err()
}

// CheckUnits refuses to add units past the plan's limit. Adding none is always fine, even after a downgrade.
func (p Plan) CheckUnits(have, adding int) error {
	if p.UnitLimit == 0 || adding == 0 || have+adding <= p.UnitLimit {
		return nil
	}
	return NewError(KindForbidden, "unit_limit_reached", fmt.Sprintf(
		"The %s plan allows %d units, and this would make %d. Your president or treasurer can upgrade under Billing.", p.Name, p.UnitLimit, have+adding))
}

// Key is the same for names that differ only in case.
func (n Name) Key() string { return strings.ToLower(string(n)) }
