package sheets

import (
	"errors"
	"io"
	"os"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Spool implements ports.SheetWriter. The file loses its name as soon as it is made, so that not even a crash leaves it
// behind.
func (Files) Spool(write func(io.Writer) error) (_ io.ReadCloser, size int64, err error) {
	file, err := os.CreateTemp("", "ledgeriq-export-")
	if err != nil {
		return nil, 0, domain.ErrUnavailable.Because(err)
	}
	spooled := &spoolFile{file: file, named: os.Remove(file.Name()) != nil}
	whole := false
	defer func() {
		if !whole {
			_ = spooled.Close()
		}
	}()
	if err := write(spooled); err != nil {
		// A full disk is no fault of the database, whose error would otherwise carry it.
		if spooled.failure != nil {
			err = domain.ErrUnavailable.Because(spooled.failure)
		}
		return nil, 0, err
	}
	if _, err := file.Seek(0, io.SeekStart); err != nil {
		return nil, 0, domain.ErrUnavailable.Because(err)
	}
	whole = true
	return spooled, spooled.size, nil
}

type spoolFile struct {
	file *os.File
	// named is true where the system cannot remove an open file.
	named   bool
	size    int64
	failure error
}

func (f *spoolFile) Read(p []byte) (int, error) { return f.file.Read(p) }

func (f *spoolFile) Write(p []byte) (n int, err error) {
	n, f.failure = f.file.Write(p)
	f.size += int64(n)
	return n, f.failure
}

func (f *spoolFile) Close() error {
	err := f.file.Close()
	if f.named {
		return errors.Join(err, os.Remove(f.file.Name()))
	}
	return err
}
