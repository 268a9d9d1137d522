package main

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"reflect"
	"regexp"
	"strings"
	"text/tabwriter"
	"time"
	"unicode"
)

// printer writes a command's result: as JSON for scripts, or else as a table with the same names.
type printer struct {
	JSON bool `help:"Print JSON, for scripts."`
}

// print takes a struct, or a slice of them.
func (p printer) print(result any) error {
	if p.JSON {
		encoder := json.NewEncoder(os.Stdout)
		encoder.SetIndent("", "  ")
		encoder.SetEscapeHTML(false)
		return encoder.Encode(result)
	}
	w := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	if value := reflect.ValueOf(result); value.Kind() == reflect.Slice {
		writeTable(w, value)
	} else {
		writeRecord(w, value)
	}
	return w.Flush()
}

// printDone confirms a change.
func (p printer) printDone(format string, args ...any) error {
	if message := fmt.Sprintf(format, args...); p.JSON {
		return p.print(map[string]any{"done": true, "message": message})
	} else if _, err := fmt.Println(message); err != nil {
		return err
	}
	return nil
}

// eachField visits the fields of a struct, embedded ones included. It skips those tagged `table:"-"`.
func eachField(record reflect.Value, visit func(name string, value reflect.Value)) {
	for _, field := range reflect.VisibleFields(record.Type()) {
		if !field.Anonymous && field.Tag.Get("table") != "-" {
			name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
			visit(strings.ToUpper(wordStart.ReplaceAllString(name, " $0")), record.FieldByIndex(field.Index))
		}
	}
}

var wordStart = regexp.MustCompile(`[A-Z]`)

func writeTable(w io.Writer, rows reflect.Value) {
	if rows.Len() == 0 {
		fmt.Fprintln(w, "None.")
		return
	}
	var header []string
	eachField(rows.Index(0), func(name string, _ reflect.Value) { header = append(header, name) })
	fmt.Fprintln(w, strings.Join(header, "\t"))
	for _, row := range rows.Seq2() {
		var cells []string
		eachField(row, func(_ string, value reflect.Value) { cells = append(cells, cell(value)) })
		fmt.Fprintln(w, strings.Join(cells, "\t"))
	}
}

func writeRecord(w io.Writer, record reflect.Value) {
	eachField(record, func(name string, value reflect.Value) {
		if value.Kind() == reflect.Slice {
			fmt.Fprintf(w, "\n%s\n", name)
			writeTable(w, value)
		} else {
			fmt.Fprintf(w, "%s\t%s\n", name, cell(value))
		}
	})
}

// cell formats a value for a table. It replaces control characters, because users and other servers choose some of this
// text, and a terminal would interpret them.
func cell(value reflect.Value) string {
	if value.Kind() == reflect.Pointer && !value.IsNil() {
		return fmt.Sprint(value.Elem())
	}
	switch v := value.Interface().(type) {
	case bool:
		if v {
			return "yes"
		}
		return "no"
	case int, int64:
		return fmt.Sprint(v)
	case time.Time:
		if !v.IsZero() {
			return v.UTC().Format("2006-01-02 15:04Z")
		}
	}
	if value.IsZero() {
		return "-"
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			return ' '
		}
		return r
	}, fmt.Sprint(value.Interface()))
}

func cellOf(value any) string { return cell(reflect.ValueOf(value)) }

// convertAll never returns nil, so that an empty list is [] in JSON.
func convertAll[From, To any](items []From, view func(From) To) []To {
	list := make([]To, len(items))
	for i, item := range items {
		list[i] = view(item)
	}
	return list
}
