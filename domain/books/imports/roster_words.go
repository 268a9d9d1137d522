package imports

import (
	"fmt"
	"regexp"
	"strings"
)

const (
	unitLabel field = iota
	building
	lot
	block
	houseNumber
	street
	streetName
	mailingAddress
	occupant
	streetLine2
	city
	secondCity
	state
	zip
	firstOwner
)

// Each owner has these fields, counted from firstOwner.
const (
	ownerName field = iota
	ownerFirstName
	ownerLastName
	ownerEmail
	fieldsPerOwner
	mostOwners = 4
)

func ownerField(owner int, f field) field { return firstOwner + field(owner)*fieldsPerOwner + f }

// RosterLayout covers the templates of association software, our own export, and rosters typed by hand.
var RosterLayout = newLayout(
	"We found no header with a unit or an address. Add one, such as Unit, Address, Owner name, Owner email.",
	[][]field{{unitLabel, lot, street, streetName}},
	rosterHeadings(),
)

func rosterHeadings() map[field][]string {
	headings := map[field][]string{
		unitLabel: words(`unit unitnumber unitno unitnum unitnbr unitlabel label unitid unitname unitcode units
			unitlot lotunit unitlotnumber apt aptnumber aptno aptunit unitapt apartment apartmentnumber suite condo
			condonumber`),
		building:    words(`building buildingnumber buildingno buildingname bldg bldgnumber bldgno tower phase`),
		lot:         words(`lot lotnumber lotno lotid`),
		block:       words(`block blocknumber`),
		houseNumber: words(`housenumber houseno streetnumber streetno stnumber stno house number no`),
		street: words(`unitaddress propertyaddress siteaddress streetaddress address address1 addressline1
			streetaddress1 homeaddress physicaladdress fulladdress`),
		streetName:     words(`street streetname`),
		mailingAddress: words(`mailingaddress owneraddress ownermailingaddress billingaddress mailingaddress1`),
		occupant: words(`ownertenant ownerrenter ownerortenant ownerorrenter residenttype occupanttype contacttype
			membertype relationship role residentstatus type status`),
		streetLine2: words(`addressline2 address2 streetaddress2`),
		city:        words(`propertycity city town`),
		secondCity:  words(`city2`),
		state:       words(`propertystate state province st`),
		zip:         words(`propertyzip zip zipcode postalcode postcode`),
	}
	// ~ stands for whose it is, as in "Owner 2 email", and % for the number, as in "Owner email 2".
	patterns := map[field]string{
		ownerName:      `~name ~fullname ~names ~ ~s ownername% fullname% name%`,
		ownerFirstName: `~firstname ownerfirstname% firstname% first%`,
		ownerLastName:  `~lastname ownerlastname% lastname% surname% last%`,
		ownerEmail: `~email ~emailaddress ~emails owneremail% email% emails% emailaddress% primaryemail%
			contactemail% mail%`,
	}
	for owner := range mostOwners {
		number := fmt.Sprint(owner + 1)
		whose, numbers := []string{"owner" + number, "homeowner" + number}, []string{number}
		switch owner {
		case 0:
			whose = append(whose,
				words(`owner homeowner currentowner primaryowner unitowner propertyowner ownerofrecord`)...)
			numbers = append(numbers, "")
		case 1:
			whose = append(whose, words(`coowner secondowner secondaryowner`)...)
		}
		for f, list := range patterns {
			key := ownerField(owner, f)
			for _, pattern := range words(list) {
				mark, fillers := "~", whose
				if strings.Contains(pattern, "%") {
					mark, fillers = "%", numbers
				}
				for _, filler := range fillers {
					headings[key] = append(headings[key], strings.Replace(pattern, mark, filler, 1))
				}
			}
		}
	}
	return headings
}

var (
	// personalHeading matches the heading of a column in which two owners of one unit may differ.
	personalHeading = regexp.MustCompile(`phone|mobile|cell|fax|mail|` +
		`^(first|middle|last|full|sur|nick|given|family|display|preferred|legal|user|account)?name|` +
		`spouse|member|tenant|renter|owner|resident|occupant|contact|primary|percent|share|date|since|` +
		`note|comment|balance|dues|city|state|zip`)
	anAddress = regexp.MustCompile(`[^\s,;/&<>]+@[^\s,;/&<>]+`)
)
