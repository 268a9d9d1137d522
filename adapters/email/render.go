// Package email writes our mail as text and HTML, and sends it over SMTP.
package email

import (
	_ "embed"
	"fmt"
	htmltemplate "html/template"
	"strings"
	texttemplate "text/template"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

var (
	//go:embed templates/mail.txt
	textSource string
	//go:embed templates/mail.html
	htmlSource string

	textLayout = texttemplate.Must(texttemplate.New("text").Parse(textSource))
	htmlLayout = htmltemplate.Must(htmltemplate.New("html").Parse(htmlSource))
)

// letter is the wording of one mail, as plain text. Both layouts are filled from it, so they cannot disagree.
type letter struct {
	Subject string
	Before  []string
	Action  string
	Link    string
	After   []string
}

// message is a mail, ready to send.
type message struct{ subject, text, html string }

func render(mail domain.Mail) (message, error) {
	l, ok := compose(mail)
	if !ok {
		return message{}, fmt.Errorf("no wording for the mail template %q", mail.Template)
	}
	l.Link = mail.Link
	var text, html strings.Builder
	if err := textLayout.Execute(&text, l); err != nil {
		return message{}, err
	}
	if err := htmlLayout.Execute(&html, l); err != nil {
		return message{}, err
	}
	return message{subject: l.Subject, text: text.String(), html: html.String()}, nil
}

func durationInWords(d time.Duration) string {
	count, unit := int(d.Minutes()), "minute"
	if d%time.Hour == 0 {
		count, unit = int(d.Hours()), "hour"
	}
	if count > 72 && count%24 == 0 && unit == "hour" {
		count, unit = count/24, "day"
	}
	if count != 1 {
		unit += "s"
	}
	return fmt.Sprintf("%d %s", count, unit)
}
