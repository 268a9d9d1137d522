package domain_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

func TestEveryWrongFieldIsReportedAtOnce(t *testing.T) {
	var v domain.Validation
	assert.Equal(t, domain.Name("Ann"), domain.Parse(&v, "name", " Ann ", domain.ParseName))
	require.NoError(t, v.Err())

	domain.Parse(&v, "label", "", domain.LineParser("label"))
	domain.Parse(&v, "email", "", domain.ParseEmail)
	err := domain.AsError(v.Err())
	assert.Equal(t, "Some details need correcting.", err.Detail)
	assert.Equal(t, []domain.FieldError{
		{Field: "label", Message: "Enter a label."},
		{Field: "email", Message: "Enter an email address."},
	}, err.Fields)
}

func TestASingleWrongFieldGivesTheErrorItsMessage(t *testing.T) {
	_, err := domain.ParseField("name", "", domain.ParseName)
	assert.EqualError(t, err, "invalid_input: Enter a name.")
	assert.Equal(t, []domain.FieldError{{Field: "name", Message: "Enter a name."}}, domain.AsError(err).Fields)
}

func TestAFieldThatIsLeftOutKeepsItsValue(t *testing.T) {
	var v domain.Validation
	name := domain.Name("Ann")
	domain.ParseIfSet(&v, "name", nil, &name, domain.ParseName)
	assert.Equal(t, domain.Name("Ann"), name)
	domain.ParseIfSet(&v, "name", new("Bo"), &name, domain.ParseName)
	assert.Equal(t, domain.Name("Bo"), name)
	assert.NoError(t, v.Err())
}

func TestAChoiceMustMatchExactly(t *testing.T) {
	choices := []string{"red", "green"}
	got, err := domain.OneOf("green", choices)
	require.NoError(t, err)
	assert.Equal(t, "green", got)
	for _, raw := range []string{"", "Red", " red"} {
		_, err := domain.OneOf(raw, choices)
		assert.EqualError(t, err, "invalid_input: Choose one of: red, green.", raw)
	}
}
