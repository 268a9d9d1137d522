// Package email writes our mail as text and HTML, and sends it over SMTP.
package email

import (
	_ "embed"
	"fmt"
	htmltemplate "html/template"
	"strings"
	texttemplate "text/template"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

var (
	//go:embed templates/mail.txt
	textSource string
	//go:embed templates/mail.html
	htmlSource string

	textLayout = texttemplate.Must(texttemplate.New("text").Parse(textSource))
	htmlLayout = htmltemplate.Must(htmltemplate.New("html").Funcs(htmltemplate.FuncMap{
		"wrapped": wrapped,
		"outlook": forOutlook,
	}).Parse(htmlSource))
)

// message is a mail, ready to send.
type message struct{ subject, text, html string }

func render(mail domain.Mail, supportAddress string) (message, error) {
	l, ok := compose(mail)
	if !ok {
		return message{}, fmt.Errorf("no wording for the mail template %q", mail.Template)
	}
	content := struct {
		letter
		Link, Support string
	}{l, mail.Link, supportAddress}
	var text, html strings.Builder
	if err := textLayout.Execute(&text, content); err != nil {
		return message{}, err
	}
	if err := htmlLayout.Execute(&html, content); err != nil {
		return message{}, err
	}
	return message{
		subject: l.Subject,
		text:    domain.WithoutBidiControls(text.String()),
		html:    domain.WithoutBidiControls(html.String()),
	}, nil
}

// forOutlook returns markup that only Outlook for Windows reads. html/template drops the comments of a template.
func forOutlook(markup string) htmltemplate.HTML {
	return htmltemplate.HTML("<!--[if mso]>" + markup + "<![endif]-->") //nolint:gosec // Only the layout calls it.
}
