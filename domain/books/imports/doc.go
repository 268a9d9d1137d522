// Package imports reads a chart of accounts or a roster of units from a sheet of cells, in two steps.
//
// The files named guess_ work out a Mapping: where the header is, what each column holds, and which rows are not
// items. A person's Choices replace any part of that guess. The files named chart and roster then apply the mapping,
// and see nothing else of the guess. Whatever either step assumes or leaves out, it reports in a note.
package imports
