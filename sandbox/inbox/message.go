package inbox

import (
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"net/mail"
	"regexp"
	"strings"
	"time"
)

var linkLine = regexp.MustCompile(`(?m)^https?://\S+$`)

// Message is a received mail, decoded.
type Message struct {
	ID         string    `json:"id"`
	MessageID  string    `json:"messageId"`
	ReceivedAt time.Time `json:"receivedAt"`
	From       string    `json:"from"`
	ReplyTo    string    `json:"replyTo,omitempty"`
	To         string    `json:"to"`
	Subject    string    `json:"subject"`
	Text       string    `json:"text"`
	HTML       string    `json:"html"`
	// Link is the first address that has a line of the text to itself.
	Link string `json:"link"`
}

// parse reads a multipart/alternative mail, the only kind that LedgerIQ sends.
func parse(r io.Reader) (Message, error) {
	raw, err := mail.ReadMessage(r)
	if err != nil {
		return Message{}, err
	}
	header := func(name string) string {
		decoded, _ := new(mime.WordDecoder).DecodeHeader(raw.Header.Get(name))
		return decoded
	}
	message := Message{
		MessageID:  header("Message-Id"),
		ReceivedAt: time.Now(),
		From:       header("From"),
		ReplyTo:    header("Reply-To"),
		Subject:    header("Subject"),
	}

	_, params, err := mime.ParseMediaType(raw.Header.Get("Content-Type"))
	if err != nil {
		return Message{}, err
	}
	parts := multipart.NewReader(raw.Body, params["boundary"])
	for {
		part, err := parts.NextPart()
		if errors.Is(err, io.EOF) {
			message.Link = linkLine.FindString(message.Text)
			return message, nil
		} else if err != nil {
			return Message{}, err
		}
		body, err := io.ReadAll(part)
		if err != nil {
			return Message{}, err
		}
		content := strings.ReplaceAll(string(body), "\r\n", "\n")
		if strings.HasPrefix(part.Header.Get("Content-Type"), "text/html") {
			message.HTML = content
		} else {
			message.Text = content
		}
	}
}
