package sheets

import (
	"bytes"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const (
	byteOrderMark = "\ufeff"
	saveAsUTF8    = "Save the file again as “CSV UTF-8”, or as an Excel workbook."
)

var newlines = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// decode returns the file as UTF-8 with \n line ends, and a note if it had to guess.
func decode(file []byte) (text string, notes []string, err error) {
	if wide := wideEncoding(file); wide != nil {
		decoded, err := wide.NewDecoder().Bytes(file)
		if err != nil || bytes.ContainsRune(decoded, utf8.RuneError) {
			return "", nil, unreadable(1, "The file is cut short or damaged. %s", saveAsUTF8)
		}
		file = decoded
	}
	bom := []byte(byteOrderMark)
	file = bytes.TrimPrefix(bytes.TrimPrefix(file, bom), bom)
	// DOS ends a file with Ctrl-Z, and some programs pad it.
	file = bytes.TrimRight(file, "\x1a\x00")
	if bytes.IndexByte(file, 0) >= 0 {
		return "", nil, unreadable(1, "This is not a spreadsheet that we can read. Use CSV, TSV, XLSX or IIF.")
	}
	text = newlines.Replace(string(file))
	if utf8.ValidString(text) {
		return text, nil, nil
	}

	page, name := charmap.Windows1252, "Windows-1252"
	if !bytes.Contains(file, []byte("\n")) {
		// Only classic Mac programs end lines with a bare carriage return.
		if _, err := decodeLines(text, page); err != nil || macLetters.MatchString(decodeWindows1252(text)) {
			page, name = charmap.Macintosh, "Mac Roman"
		}
	}
	text, err = decodeLines(text, page)
	note := "The file does not say how its accents are encoded, so it is read as " + name +
		". Check that names look right."
	return text, []string{note}, err
}

// wideEncoding detects UTF-16 and UTF-32 by their byte-order mark, or UTF-16 by the zero bytes in
// its first two characters.
func wideEncoding(file []byte) encoding.Encoding {
	starts := func(prefix string) bool { return bytes.HasPrefix(file, []byte(prefix)) }
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xff\xfe"), starts("\xfe\xff"), len(file) >= 4 && file[0] != 0 && file[1] == 0 && file[3] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case len(file) >= 4 && file[0] == 0 && file[1] != 0 && file[2] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	default:
		return nil
	}
}

var (
	// garbled matches text that was decoded with the wrong code page: unassigned bytes, symbols
	// inside a word, or a run with no ASCII letter.
	garbled = regexp.MustCompile(
		`[\x{80}-\x{9f}\x{fffd}]|\pL[‚ƒ„†‡ˆ‰‹›˜¤¢¥¦¨¬¯±¸]|[‚ƒ†‡ˆ‰˜¤¦¨¬¯¸£¡]\p{Ll}{2}|\p{Ll}[ŽŠŒŸ]|` +
			`[¡-¶¸-ÿ]{4}|\p{Ll}[¹³¡£]\p{Ll}|[ÂÃ][¡-¿]|[À-ÿ][¡³´µ¶¹¼½¾¿]|[³´µ¶¹¼½¾][À-ÿ]`)
	// macLetters matches how á, í, ñ, ó and ú, and the dot after an account's number, look when read as Windows-1252.
	macLetters = regexp.MustCompile(`\pL[–—œ]\p{Ll}|\d á `)
)

func decodeWindows1252(text string) string {
	decoded, _ := charmap.Windows1252.NewDecoder().String(text)
	return decoded
}

// decodeLines leaves a line alone if it is UTF-8 already, as happens when two files have been pasted together.
func decodeLines(text string, page *charmap.Charmap) (string, error) {
	var decoded strings.Builder
	number := 0
	for line := range strings.Lines(text) {
		if number++; !utf8.ValidString(line) {
			line, _ = page.NewDecoder().String(line)
			if garbled.MatchString(line) {
				return "", unreadable(number,
					"This row has letters in an encoding that we cannot be sure of. %s", saveAsUTF8)
			}
		}
		decoded.WriteString(line)
	}
	return decoded.String(), nil
}
