package imports

import (
	"fmt"
	"strings"
)

const (
	unitLabel term = iota
	building
	lot
	block
	parcel
	houseNumber
	streetDirection
	street
	streetName
	streetType
	mailingAddress
	occupant
	streetLine2
	city
	secondCity
	state
	zip
	firstOwner
)

// Each owner has these terms, counted from firstOwner.
const (
	ownerName term = iota
	ownerFirstName
	ownerLastName
	ownerEmail
	termsPerOwner
	mostOwners = 4
)

func ownerTerm(owner int, t term) term { return firstOwner + term(owner)*termsPerOwner + t }

// rosterWords covers the templates of association software, county lists, our own export, and rosters typed by hand.
var rosterWords = newVocabulary([][]term{{unitLabel, lot, parcel, street, streetName}}, rosterHeadings())

func rosterHeadings() map[term][]string {
	headings := map[term][]string{
		unitLabel: words(`unit unitnumber unitno unitnum unitnbr unitlabel label unitid unitname unitcode units
			unitlot lotunit unitlotnumber apt aptnumber aptno aptunit unitapt apartment apartmentnumber suite condo
			condonumber`),
		building: words(`building buildingnumber buildingno buildingname bldg bldgnumber bldgno tower phase`),
		lot:      words(`lot lotnumber lotno lotid`),
		block:    words(`block blocknumber`),
		parcel: words(`apn parcel parcelnumber parcelno parcelnum parcelid parcelidnumber assessorparcelnumber
			assessorsparcelnumber assessorparcelno taxparcel taxparcelid taxparcelnumber taxmapnumber taxlot pin pid
			ain folio folionumber`),
		houseNumber: words(`housenumber houseno streetnumber streetno stnumber stno house number no
			situsnumber situsno situsnum situsstreetnumber situshousenumber`),
		street: words(`unitaddress propertyaddress siteaddress streetaddress address address1 addressline1
			streetaddress1 homeaddress physicaladdress fulladdress situsaddress situs situsaddr`),
		streetName:      words(`street streetname situsstreet situsstreetname`),
		streetDirection: words(`situsdir situsdirection situspredir`),
		streetType:      words(`situssuffix situsstreetsuffix situsstreettype`),
		mailingAddress:  words(`mailingaddress owneraddress ownermailingaddress billingaddress mailingaddress1`),
		occupant: words(`ownertenant ownerrenter ownerortenant ownerorrenter residenttype occupanttype contacttype
			membertype relationship role residentstatus type status`),
		streetLine2: words(`addressline2 address2 streetaddress2`),
		city:        words(`propertycity situscity city town`),
		secondCity:  words(`city2`),
		state:       words(`propertystate situsstate state province st`),
		zip:         words(`propertyzip situszip zip zipcode postalcode postcode`),
	}
	// ~ stands for whose it is, as in "Owner 2 email", and % for the number, as in "Owner email 2".
	wordings := map[term]string{
		ownerName:      `~name ~fullname ~names ~ ~s ownername% fullname% name%`,
		ownerFirstName: `~firstname ~first ownerfirstname% firstname% first%`,
		ownerLastName:  `~lastname ~last ownerlastname% lastname% surname% last%`,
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
		for t, list := range wordings {
			key := ownerTerm(owner, t)
			for _, wording := range words(list) {
				mark, fillers := "~", whose
				if strings.Contains(wording, "%") {
					mark, fillers = "%", numbers
				}
				for _, filler := range fillers {
					headings[key] = append(headings[key], strings.Replace(wording, mark, filler, 1))
				}
			}
		}
	}
	return headings
}
