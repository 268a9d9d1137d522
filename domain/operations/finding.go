package operations

// Finding is the result of one check of a deployment.
type Finding struct {
	Subject string
	Verdict Verdict
	Detail  string
	// Fix says what the operator should do. It is empty if the check passed.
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
func Warning(subject, detail, fix string) Finding {
	return Finding{subject, VerdictWarning, detail, fix}
}

// Fault reports something that does not work.
func Fault(subject, detail, fix string) Finding { return Finding{subject, VerdictFault, detail, fix} }
