package operations

// Finding is the result of one check of a deployment.
type Finding struct {
	Subject string
	Verdict Verdict
	Detail  string
	// Fix says what to do, unless all is well.
	Fix string
}

// Verdict is how a check came out.
type Verdict string

// The verdicts.
const (
	VerdictOK      Verdict = "ok"
	VerdictWarning Verdict = "warning"
	VerdictFault   Verdict = "fault"
)

// Passed reports that a check passed.
func Passed(subject, detail string) Finding { return Finding{subject, VerdictOK, detail, ""} }

// Warning reports something that works, but is probably not meant for production.
func Warning(subject, detail, mend string) Finding {
	return Finding{subject, VerdictWarning, detail, mend}
}

// Fault reports something that does not work.
func Fault(subject, detail, mend string) Finding { return Finding{subject, VerdictFault, detail, mend} }
