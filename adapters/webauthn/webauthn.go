// Package webauthn runs passkey ceremonies through go-webauthn.
package webauthn

import (
	"cmp"
	"encoding/json"
	"errors"

	"github.com/go-webauthn/webauthn/protocol"
	"github.com/go-webauthn/webauthn/webauthn"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Config names the relying party.
type Config struct {
	ID      string
	Origins []string
}

// RelyingParty implements ports.WebAuthn.
// The caller must enforce a challenge's expiry and single use, because the library enforces neither.
type RelyingParty struct{ lib *webauthn.WebAuthn }

// New checks the configuration.
func New(config Config) (*RelyingParty, error) {
	lib, err := webauthn.New(&webauthn.Config{
		RPID:          config.ID,
		RPDisplayName: "LedgerIQ",
		RPOrigins:     config.Origins,
		AuthenticatorSelection: protocol.AuthenticatorSelection{
			ResidentKey:        protocol.ResidentKeyRequirementRequired,
			RequireResidentKey: protocol.ResidentKeyRequired(),
			UserVerification:   protocol.VerificationRequired,
		},
		// Password managers add outputs, such as credProps, that nobody asked for.
		ExtensionsUnsolicitedOutputPolicy: protocol.UnsolicitedOutputPolicyIgnore,
	})
	return &RelyingParty{lib}, err
}

// BeginRegistration implements ports.WebAuthn.
func (rp *RelyingParty) BeginRegistration(
	owner identity.UserRecord, existing []identity.Passkey,
) (ports.Ceremony, error) {
	exclusions := make([]protocol.CredentialDescriptor, len(existing))
	for i, passkey := range existing {
		exclusions[i] = protocol.CredentialDescriptor{
			Type:         protocol.PublicKeyCredentialType,
			CredentialID: passkey.CredentialID,
		}
	}
	creation, session, err := rp.lib.BeginRegistration(user{owner: owner}, webauthn.WithExclusions(exclusions))
	if err != nil {
		return ports.Ceremony{}, err
	}
	return toCeremony(creation.Response, session)
}

// RegistrationChallenge implements ports.WebAuthn.
func (*RelyingParty) RegistrationChallenge(response []byte) string {
	parsed, err := protocol.ParseCredentialCreationResponseBytes(response)
	if err != nil {
		return ""
	}
	return parsed.Response.CollectedClientData.Challenge
}

// FinishRegistration implements ports.WebAuthn.
func (rp *RelyingParty) FinishRegistration(
	owner identity.UserRecord, state, response []byte,
) (credentialID, record []byte, err error) {
	var session webauthn.SessionData
	parsed, err := protocol.ParseCredentialCreationResponseBytes(response)
	if err = errors.Join(err, json.Unmarshal(state, &session)); err != nil {
		return nil, nil, err
	}
	credential, err := rp.lib.CreateCredential(user{owner: owner}, session, parsed)
	if err != nil {
		return nil, nil, err
	}
	record, err = json.Marshal(passkeyRecord{
		Credential: *credential,
		Flags:      credential.Flags.ProtocolValue(),
		RPID:       rp.lib.Config.RPID,
	})
	return credential.ID, record, err
}

// Usable implements ports.WebAuthn.
func (rp *RelyingParty) Usable(passkey identity.Passkey) bool {
	var record passkeyRecord
	return json.Unmarshal(passkey.Record, &record) == nil && record.RPID == rp.lib.Config.RPID
}

// BeginSignIn implements ports.WebAuthn.
func (rp *RelyingParty) BeginSignIn() (ports.Ceremony, error) {
	verifyUser := webauthn.WithUserVerification(protocol.VerificationRequired)
	assertion, session, err := rp.lib.BeginDiscoverableLogin(verifyUser)
	if err != nil {
		return ports.Ceremony{}, err
	}
	return toCeremony(assertion.Response, session)
}

// SignInCredential implements ports.WebAuthn.
func (*RelyingParty) SignInCredential(response []byte) []byte {
	parsed, err := protocol.ParseCredentialRequestResponseBytes(response)
	if err != nil {
		return nil
	}
	return parsed.RawID
}

// FinishSignIn implements ports.WebAuthn.
func (rp *RelyingParty) FinishSignIn(
	owner identity.UserRecord, passkey identity.Passkey, state, response []byte,
) (identity.PasskeyUse, error) {
	var (
		session webauthn.SessionData
		record  passkeyRecord
	)
	parsed, err := protocol.ParseCredentialRequestResponseBytes(response)
	if err = errors.Join(err, json.Unmarshal(state, &session), json.Unmarshal(passkey.Record, &record)); err != nil {
		return identity.PasskeyUse{}, err
	}
	// The library rejects a changed backup-eligible flag. WebAuthn requires that check only if policy depends on the
	// flag, and we accept both kinds of key. So the change is accepted, and reported to the owner.
	wasEligible := record.Flags.HasBackupEligible()
	eligible := parsed.Response.AuthenticatorData.Flags & protocol.FlagBackupEligible
	record.Credential.Flags = webauthn.NewCredentialFlags(record.Flags&^protocol.FlagBackupEligible | eligible)
	// The library never clears CloneWarning, and we want the result for this sign-in alone.
	record.Credential.Authenticator.CloneWarning = false

	findUser := func(_, _ []byte) (webauthn.User, error) {
		return user{owner, []webauthn.Credential{record.Credential}}, nil
	}
	_, credential, err := rp.lib.ValidatePasskeyLogin(findUser, session, parsed)
	if err != nil {
		return identity.PasskeyUse{}, err
	}
	if wasEligible != credential.Flags.BackupEligible {
		// The passkey has moved to another authenticator, which has its own signature counter.
		credential.Authenticator.SignCount = parsed.Response.AuthenticatorData.Counter
	}
	record.Credential, record.Flags = *credential, credential.Flags.ProtocolValue()
	updated, err := json.Marshal(record)
	return identity.PasskeyUse{
		Record:      updated,
		Synced:      wasEligible || credential.Flags.BackupEligible,
		Moved:       wasEligible != credential.Flags.BackupEligible,
		CounterFell: credential.Authenticator.CloneWarning,
	}, err
}

// toCeremony takes the options without their publicKey wrapper, as @simplewebauthn/browser expects them.
func toCeremony(options any, session *webauthn.SessionData) (ports.Ceremony, error) {
	optionsJSON, optionsErr := json.Marshal(options)
	state, stateErr := json.Marshal(session)
	err := errors.Join(optionsErr, stateErr)
	return ports.Ceremony{Challenge: session.Challenge, Options: optionsJSON, State: state}, err
}

// passkeyRecord is the stored form of a passkey. It adds the raw flags, which the library's own JSON leaves out.
type passkeyRecord struct {
	Credential webauthn.Credential         `json:"credential"`
	Flags      protocol.AuthenticatorFlags `json:"flags"`
	RPID       string                      `json:"rpId"`
}

type user struct {
	owner       identity.UserRecord
	credentials []webauthn.Credential
}

func (u user) WebAuthnID() []byte   { return u.owner.PasskeyHandle }
func (u user) WebAuthnName() string { return string(u.owner.Email) }
func (u user) WebAuthnDisplayName() string {
	return cmp.Or(string(u.owner.FullName), u.WebAuthnName())
}
func (u user) WebAuthnCredentials() []webauthn.Credential { return u.credentials }
