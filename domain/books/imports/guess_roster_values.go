package imports

import (
	"cmp"
	"slices"
	"strings"
)

// These match a heading that we do not know, by what it might be about.
var (
	aboutUnits = newPattern(`unit|^lot|apt|apart|flat|suite|condo|villa|cabin|cottage|slip|berth|door|^site|` +
		`homesite|^space|^home(number|no)?$|^house|dwelling|residence|townho|premises|` +
		`^property(number|no|id|code|ref)?$`)
	aboutParcels = newPattern(`parcel|^parid|apn|^map|^tax(id|map|key)|^tms|^strap|^sbl|^schedule|^roll`)
	// aboutPlaces is for a column that could tell two units with one number apart.
	aboutPlaces = newPattern(`wing|property|building|bldg|section|court|communit|village|tract|subdivision|` +
		`complex|cluster|block|neighbou?rhood|association|project|development|house$`)
	aboutOwners = newPattern(`owner|member|titleholder|taxpayer|grantee|deed|proprietor|shareholder|` +
		`household|^(resident|contact|account|customer|party|display|legal)(s|names?)?$`)
	aboutDetails = newPattern(
		`addr|mail|city|state|phone|type|status|occup|note|comment|since|date|^(coowner|second)`)
	aboutMail = newPattern(`mail(?:ing|to|addr|str)|owner|billto|postal|correspond`)
)

func (g *guess) inferEmail(found positions) {
	as := inference{field: FieldOwnerEmail, meaning: "the owner's email address"}
	if email := ownerTerm(0, ownerEmail); !found.has(email) {
		g.infer(found, email, as, func(key string, values []string) bool {
			return !aboutOthers.MatchString(key) && !strings.Contains(key, "note") &&
				mostly(values, anAddress.MatchString)
		})
	}
}

// anyStreet matches a house number and the words after it.
var anyStreet = newPattern(`^\d+\S* (\S+ )*\pL{2,}\.?( |,|$)`)

func (g *guess) inferAddress(found positions) {
	if as := (inference{field: FieldAddress, meaning: "the address"}); !found.has(street, streetName) {
		g.infer(found, street, as, func(key string, values []string) bool {
			headed := strings.Contains(key, "addr") || strings.Contains(key, "location")
			return !aboutOthers.MatchString(key) && !aboutMail.MatchString(key) && !aboutAmounts.MatchString(key) &&
				(holdsStreets(values) || headed && mostly(values, anyStreet.MatchString))
		})
	}
}

func holdsStreets(values []string) bool {
	return mostly(values, func(value string) bool {
		return anyStreet.MatchString(value) && slices.ContainsFunc(wordsIn(value), streetSuffix.MatchString)
	})
}

func (g *guess) inferOwner(found positions) {
	if name := ownerTerm(0, ownerName); !found.has(name, ownerTerm(0, ownerFirstName), ownerTerm(0, ownerLastName)) {
		as := inference{field: FieldOwnerName, meaning: "the owner's name"}
		g.infer(found, name, as, func(key string, values []string) bool {
			return aboutOwners.MatchString(key) && !aboutOthers.MatchString(key) &&
				!aboutDetails.MatchString(key) && holdsText(key, values) && mostly(values, isName)
		})
	}
}

// inferLabel looks for the units' numbers under a heading that we do not know, if nothing else could label them or if
// the column that would is another program's key.
func (g *guess) inferLabel(found positions, exists func(string) bool) {
	as := inference{field: FieldLabel, meaning: "the unit"}
	codes := func(key string, values []string) bool {
		return !aboutOthers.MatchString(key) && holdsCodes(key, values)
	}
	labels := func(key string, values []string) bool {
		return aboutUnits.MatchString(key) && !aboutOthers.MatchString(key) && !aboutDetails.MatchString(key) &&
			!aboutAmounts.MatchString(key) && len(setOf(values))*2 > len(values) && !holdsStreets(values)
	}
	if column, has := found[unitLabel]; has && g.header.key(column) == "unitid" {
		ids := g.values[column]
		g.infer(found, unitLabel, as, func(key string, values []string) bool {
			better := key == "unitname" && mostly(ids, amount.MatchString) || countsRows(ids) && codes(key, values)
			return better && labels(key, values) && len(values) == len(ids) && (exists(values[0]) || !exists(ids[0]))
		})
	}
	if found.has(unitLabel, lot, parcel, street, streetName) || g.infer(found, parcel, as, holdsParcels) {
		return
	}
	// With no street, a column headed "No." or "House" is not a house number.
	delete(found, houseNumber)
	ofOwners := found.has(ownerTerm(0, ownerEmail), ownerTerm(0, ownerLastName)) ||
		slices.ContainsFunc(g.header.keys, aboutOwners.MatchString)
	_ = g.infer(found, unitLabel, as, labels) || ofOwners && (g.infer(found, unitLabel, as, codes) ||
		g.infer(found, unitLabel, as, func(key string, values []string) bool {
			return slices.Contains(rosterWords.headings[houseNumber], key) && countsRows(values)
		}))
}

func holdsParcels(key string, values []string) bool {
	return aboutParcels.MatchString(key) && mostly(values, hasDigit) && len(setOf(values))*2 > len(values)
}

// inferParcel reports whether some column gives a parcel for every street address.
func (g *guess) inferParcel(found positions, streets Columns) bool {
	if !found.has(parcel) && !g.infer(found, parcel, inference{field: FieldLabel, meaning: "the unit"}, holdsParcels) {
		return false
	}
	return !slices.ContainsFunc(g.body, func(row Row) bool {
		return found.text(row, parcel) == "" && numberedStreet.MatchString(streets.text(row, FieldLabel))
	})
}

// inferBuilding looks for a column such as "Wing" that differs between rows with one label.
func (g *guess) inferBuilding(cols Columns, found positions) {
	for column, key := range g.header.keys {
		if aboutPlaces.MatchString(key) && !aboutDetails.MatchString(key) && !cols.reads(column) &&
			(!found.uses(column) || key == "block") && len(g.values[column]) > 1 && g.tellsApart(cols, column) {
			cols.add(FieldBuilding, column)
			g.inferred = append(g.inferred, inference{column, FieldBuilding, "the building"})
			return
		}
	}
}

func (g *guess) tellsApart(cols Columns, column int) bool {
	places, place, heading := map[string]string{}, "", g.header.title(column)
	for _, row := range g.body {
		label := cols.text(row, FieldLabel)
		if len(row.cells) < 2 || label == "" || row.text(column) == heading {
			continue
		}
		if place = cmp.Or(row.text(column), place); differ(places[label], place) {
			return true
		}
		places[label] = place
	}
	return false
}
