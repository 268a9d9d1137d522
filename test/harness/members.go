package harness

import (
	"bytes"
	"mime/multipart"
	"net/http"
	"slices"
	"strings"

	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/inbox"
)

// Invite sends an invitation, and returns its mailed token.
func (w *World) Invite(by Visitor, email, role string) string {
	w.T.Helper()
	w.AwaitJobs()
	by.Post("/api/org/invitations", JSON{"email": email, "role": role}).Want(http.StatusCreated)
	return w.LinkToken(email)
}

// AcceptAsNew submits an invitation with a good name and password.
func (w *World) AcceptAsNew(token string) Reply {
	w.T.Helper()
	return w.Visitor().Post("/api/invitations/accept", JSON{
		"token":    token,
		"password": Password,
		"fullName": "Board Member",
	})
}

// Member brings a new person into an organisation, and returns their session.
func (w *World) Member(by Visitor, email, role string) Reply {
	w.T.Helper()
	return w.AcceptAsNew(w.Invite(by, email, role)).OK()
}

// RecordLapses runs the scheduled job that follows end dates, and waits for its mail.
func (w *World) RecordLapses() { w.T.Helper(); w.runScheduled("note_lapses") }

// Remind runs the hourly job that sends reminders and syncs stale customers, and waits for what follows.
func (w *World) Remind() { w.T.Helper(); w.runScheduled("remind_buyers"); w.Settle() }

// CleanUp runs the hourly job that notes the month's figures and deletes what has expired.
func (w *World) CleanUp() { w.T.Helper(); w.runScheduled("cleanup") }

func (w *World) runScheduled(kind string) {
	w.T.Helper()
	w.Exec("INSERT INTO river.river_job (kind, args, max_attempts) VALUES ($1, '{}', 1)", kind)
	w.AwaitJobs()
	require.Zero(w.T, w.Count("river.river_job WHERE kind = $1 AND state <> 'completed'", kind))
}

// MailAbout returns the address's mail whose subject has these words.
func (w *World) MailAbout(to, words string) []inbox.Message {
	w.T.Helper()
	return slices.DeleteFunc(w.Mail(to), func(m inbox.Message) bool { return !strings.Contains(m.Subject, words) })
}

// Upload posts a file. Further fields come in pairs of name and value.
func (v Visitor) Upload(path, file string, fields ...string) Reply {
	v.t.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	must(must(form.CreateFormFile("file", "upload")).Write([]byte(file)))
	for i := 0; i < len(fields); i += 2 {
		must(0, form.WriteField(fields[i], fields[i+1]))
	}
	must(0, form.Close())
	return v.With("Content-Type", form.FormDataContentType()).Post(path, &body)
}

// Patch sends a PATCH.
func (v Visitor) Patch(path string, body any) Reply { return v.Do(http.MethodPatch, path, body) }

// Delete sends a DELETE.
func (v Visitor) Delete(path string) Reply { return v.Do(http.MethodDelete, path, nil) }

// Operator makes an operator, and returns their session, in which they have given a second factor.
func (w *World) Operator(email string) (Reply, App) {
	w.T.Helper()
	session := w.Person(email)
	return session, w.Promote(session)
}

// Promote is Operator for someone who has a session.
func (w *World) Promote(session Reply) App {
	w.T.Helper()
	w.Operate("operator", "add", session.Text("user.email"))
	return w.EnrolApp(w.As(session))
}
