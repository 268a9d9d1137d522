// Package imports reads a chart of accounts or a roster of units from a table of cells, in the layouts that people and
// accounting programs use. Whatever it guesses or leaves out, it reports in a note.
package imports
