package sheets

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/net/html/charset"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// maxTokenBytes is several times a cell of Excel's longest text. Past it, one tag's attributes could exhaust memory.
const maxTokenBytes = 1 << 20

// tokens reads the XML of one part of a workbook.
type tokens struct {
	book    *workbook
	decoder *xml.Decoder
	// allowance is renewed before each token.
	allowance *io.LimitedReader
	count     int
}

// open reads a missing part as an empty one. The zip is in memory, so there is nothing to close.
func (book *workbook) open(part string, filter func(io.Reader) io.Reader) (*tokens, error) {
	var content io.Reader = strings.NewReader("")
	if entry := book.parts[partKey(part)]; entry != nil {
		var err error
		if content, err = entry.Open(); err != nil {
			return nil, errDamaged
		}
	}
	if filter != nil {
		content = filter(content)
	}
	t := &tokens{book: book, allowance: &io.LimitedReader{R: content}}
	t.decoder = xml.NewDecoder(t.allowance)
	t.decoder.CharsetReader = charset.NewReaderLabel
	return t, nil
}

// next returns io.EOF at the end of the part. Text is valid only until the next call.
func (t *tokens) next() (xml.Token, error) {
	if t.count++; t.count%4096 == 0 && t.book.stopped() != nil {
		return nil, domain.ErrUnavailable.Because(t.book.stopped())
	}
	t.allowance.N = maxTokenBytes
	token, err := t.decoder.RawToken()
	if err != nil && (!errors.Is(err, io.EOF) || t.allowance.N == 0) || t.allowance.N == 0 {
		return nil, errDamaged
	}
	return token, err
}

// textUntil collects the text of the <v> and <t> elements up to the end of the named one, without phonetic guides.
func (t *tokens) textUntil(end string) (string, error) {
	var text []byte
	wanted, phonetic := false, false
	for len(text) <= maxTokenBytes {
		token, err := t.next()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return "", err
		}
		switch e := token.(type) {
		case xml.StartElement:
			phonetic = phonetic || e.Name.Local == "rPh"
			if wanted = !phonetic && (e.Name.Local == "v" || e.Name.Local == "t"); e.Name.Local == "is" {
				text = nil
			}
		case xml.CharData:
			if wanted {
				text = append(text, e...)
			}
		case xml.EndElement:
			if wanted, phonetic = false, phonetic && e.Name.Local != "rPh"; e.Name.Local == end {
				return unescape(string(text)), nil
			}
		}
	}
	return "", errDamaged
}

// escaped matches how a workbook writes a character that XML cannot hold.
var escaped = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escaped.ReplaceAllStringFunc(text, func(match string) string {
		code, _ := strconv.ParseUint(match[2:6], 16, 16)
		return string(rune(code))
	})
}

func (book *workbook) eachElement(part string, visit func(xml.StartElement)) error {
	t, err := book.open(part, nil)
	for err == nil {
		var token xml.Token
		token, err = t.next()
		if e, starts := token.(xml.StartElement); starts {
			visit(e)
		}
	}
	if errors.Is(err, io.EOF) {
		return nil
	}
	return err
}

func attribute(e xml.StartElement, name string) string {
	for _, attr := range e.Attr {
		if attr.Name.Local == name {
			return attr.Value
		}
	}
	return ""
}

// sharedTexts is a workbook's table of texts. It is read only as far as the cells refer to it.
type sharedTexts struct {
	book   *workbook
	part   string
	tokens *tokens
	// all holds the texts end to end, and ends says where each stops.
	all  strings.Builder
	ends []uint32
}

func (s *sharedTexts) at(index int) (text string, err error) {
	if s.tokens == nil {
		if s.tokens, err = s.book.open(s.part, nil); err != nil {
			return "", err
		}
	}
	for index >= len(s.ends) {
		token, err := s.tokens.next()
		if errors.Is(err, io.EOF) {
			return "", errDamaged
		} else if err != nil {
			return "", err
		}
		if e, starts := token.(xml.StartElement); starts && e.Name.Local == "si" {
			if text, err = s.tokens.textUntil("si"); err != nil {
				return "", err
			}
			s.all.WriteString(text)
			s.ends = append(s.ends, uint32(s.all.Len()))
		}
	}
	start := uint32(0)
	if index > 0 {
		start = s.ends[index-1]
	}
	return s.all.String()[start:s.ends[index]], nil
}

// withoutEmptyCells drops the cells that hold only a style, which are most of a sheet with borders, before the far
// slower XML decoder sees them. It keeps the last of each run, since the next cell may not say where it is.
func withoutEmptyCells(sheet io.Reader) io.Reader {
	return &emptyCellFilter{source: bufio.NewReaderSize(sheet, 32<<10)}
}

type emptyCellFilter struct {
	source *bufio.Reader
	// lastEmpty is the latest of a run of empty cells.
	lastEmpty []byte
	ready     bytes.Buffer
	err       error
}

func (f *emptyCellFilter) Read(p []byte) (int, error) {
	for f.ready.Len() < len(p) && f.err == nil {
		tag, err := f.source.ReadSlice('>')
		if !errors.Is(err, bufio.ErrBufferFull) {
			f.err = err
		}
		isCell := err == nil && bytes.HasPrefix(tag, []byte(`<c r="`))
		if isCell && bytes.HasSuffix(tag, []byte(`"/>`)) || isCell && bytes.HasSuffix(tag, []byte(`" />`)) {
			f.lastEmpty = append(f.lastEmpty[:0], tag...)
			continue
		}
		const end = "</c>"
		if isCell && f.source.Buffered() >= len(end) {
			// Peeking at what is buffered moves nothing, so tag stays valid.
			if next, _ := f.source.Peek(len(end)); string(next) == end {
				f.lastEmpty = append(append(f.lastEmpty[:0], tag...), end...)
				_, _ = f.source.Discard(len(end))
				continue
			}
		}
		if !isCell {
			f.ready.Write(f.lastEmpty)
		}
		f.lastEmpty = f.lastEmpty[:0]
		f.ready.Write(tag)
	}
	if f.ready.Len() == 0 {
		return 0, f.err
	}
	return f.ready.Read(p)
}
