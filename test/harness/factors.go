package harness

import (
	"encoding/base64"
	"encoding/json"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/descope/virtualwebauthn"
	"github.com/pquerna/otp/totp"
	"github.com/stretchr/testify/require"
)

// Register creates an account whose address is not verified.
func (w *World) Register(email string) Reply {
	w.T.Helper()
	return w.Visitor().Post("/api/auth/register", JSON{
		"email":    email,
		"password": Password,
		"fullName": "New Neighbour",
	})
}

// Person creates a verified account that belongs to no organisation, and returns its session.
func (w *World) Person(email string) Reply {
	w.T.Helper()
	session := w.Register(email).OK()
	w.As(session).Post("/api/auth/verify-email", JSON{"token": w.LinkToken(email)}).OK()
	return session
}

// ResetToken asks for a password reset, and returns the mailed token.
func (w *World) ResetToken(email string) string {
	w.T.Helper()
	w.AwaitJobs()
	w.Visitor().Post("/api/auth/forgot-password", JSON{"email": email}).OK()
	return w.LinkToken(email)
}

// App is an authenticator app that has been enrolled.
type App struct {
	Secret        string
	RecoveryCodes []string
	w             *World
}

// EnrolApp turns a person's second factor on.
func (w *World) EnrolApp(me Visitor) App {
	w.T.Helper()
	app := App{Secret: me.Post("/api/auth/mfa/setup", nil).OK().Text("secret"), w: w}
	enabled := me.Post("/api/auth/mfa/enable", JSON{"token": app.Code(0)}).OK()
	for _, code := range enabled.Value("recoveryCodes").([]any) {
		app.RecoveryCodes = append(app.RecoveryCodes, code.(string))
	}
	return app
}

// Code is what the app shows if its clock is off by so much.
func (a App) Code(off time.Duration) string {
	return must(totp.GenerateCode(a.Secret, a.w.Now().Add(off)))
}

// NextCode waits, on the service's clock, for a code that has not been used.
func (a App) NextCode() string {
	a.w.Advance(30 * time.Second)
	return a.Code(0)
}

// Passkey is a software authenticator with one credential. Tests may tamper with it.
type Passkey struct {
	ID            string
	Site          virtualwebauthn.RelyingParty
	Authenticator virtualwebauthn.Authenticator
	Credential    virtualwebauthn.Credential
	w             *World
}

// NewPasskey makes a credential that the service has not seen.
func (w *World) NewPasskey() *Passkey {
	// The library drops a coordinate's leading zeros, which makes one key in a hundred malformed.
	const wellFormedKeySize = 77
	credential := virtualwebauthn.NewCredential(virtualwebauthn.KeyTypeEC2)
	for len(credential.Key.AttestationData()) != wellFormedKeySize {
		credential = virtualwebauthn.NewCredential(virtualwebauthn.KeyTypeEC2)
	}
	return &Passkey{
		Site:          virtualwebauthn.RelyingParty{ID: "localhost", Origin: w.URL},
		Authenticator: virtualwebauthn.NewAuthenticator(),
		Credential:    credential,
		w:             w,
	}
}

// Attest begins a registration, and returns the body that finishes it.
func (p *Passkey) Attest(me Visitor) JSON {
	p.w.T.Helper()
	options := me.Post("/api/auth/passkeys/register-options", nil).OK()
	p.Authenticator.Options.UserHandle = must(base64.RawURLEncoding.DecodeString(options.Text("user.id")))
	parsed := must(virtualwebauthn.ParseAttestationOptions(options.Body))
	response := virtualwebauthn.CreateAttestationResponse(p.Site, p.Authenticator, p.Credential, *parsed)
	return JSON{"response": json.RawMessage(response)}
}

// AddTo registers the passkey.
func (p *Passkey) AddTo(me Visitor) *Passkey {
	p.w.T.Helper()
	p.ID = me.Post("/api/auth/passkeys/register", p.Attest(me)).OK().Text("id")
	return p
}

// Assert begins a sign-in. It returns the visitor with the browser's cookie, and the body that finishes it.
func (p *Passkey) Assert(v Visitor) (Visitor, JSON) {
	p.w.T.Helper()
	options := v.Post("/api/auth/passkeys/login-options", nil).OK()
	parsed := must(virtualwebauthn.ParseAssertionOptions(options.Body))
	response := virtualwebauthn.CreateAssertionResponse(p.Site, p.Authenticator, p.Credential, *parsed)
	return v.inBrowserOf(options), JSON{"challenge": options.Text("challenge"), "response": json.RawMessage(response)}
}

// SignIn runs a whole ceremony.
func (p *Passkey) SignIn() Reply {
	p.w.T.Helper()
	browser, body := p.Assert(p.w.Visitor())
	return browser.Post("/api/auth/passkeys/login", body)
}

func (v Visitor) inBrowserOf(reply Reply) Visitor {
	return v.With("Cookie", "ledgeriq_browser="+reply.Cookie("ledgeriq_browser").Value)
}

// Return is a browser on its way back from a provider.
type Return struct {
	Browser Visitor
	// Path is the callback's, with its query.
	Path string
}

// Follow requests the callback.
func (r Return) Follow() Reply {
	r.Browser.t.Helper()
	return r.Browser.Get(r.Path).Want(http.StatusSeeOther)
}

// AtProvider fills in the page that a reply sends the browser to. The fields come in pairs of name and value.
func (w *World) AtProvider(start Reply, fields ...string) Return {
	w.T.Helper()
	page := start.Header.Get("Location") + start.Text("url")
	require.NotEmpty(w.T, page, start.Body)
	form := url.Values{}
	for i := 0; i < len(fields); i += 2 {
		form.Set(fields[i], fields[i+1])
	}
	browser := NewVisitor(w.T, page).With("Content-Type", "application/x-www-form-urlencoded")
	back := browser.Post("", form.Encode()).Want(http.StatusSeeOther)
	return Return{
		Browser: w.Visitor().inBrowserOf(start),
		Path:    must(url.Parse(back.Header.Get("Location"))).RequestURI(),
	}
}

// SSO signs in at a provider, and returns the callback's reply.
// The provider reports the address as verified, unless the fields say otherwise.
func (w *World) SSO(provider, email string, fields ...string) Reply {
	w.T.Helper()
	fields = append([]string{"email", email, "name", "Provider Person", "vouch", "on"}, fields...)
	return w.AtProvider(w.Visitor().Get("/api/auth/"+provider), fields...).Follow()
}

// Landing is the path of our own page that a redirect leads to.
func (w *World) Landing(reply Reply) string {
	w.T.Helper()
	path, ours := strings.CutPrefix(reply.Header.Get("Location"), w.URL)
	require.True(w.T, ours, path)
	return path
}

// Resume does what the page does after a provider's sign-in, and returns the session.
func (w *World) Resume(callback Reply) Reply {
	w.T.Helper()
	require.Equal(w.T, "/sso-callback", w.Landing(callback))
	return w.As(callback).Post("/api/auth/refresh", nil).OK()
}

// Subjects lists the subjects of an address's mail.
func (w *World) Subjects(to string) (subjects []string) {
	w.T.Helper()
	for _, message := range w.Mail(to) {
		subjects = append(subjects, message.Subject)
	}
	return subjects
}
