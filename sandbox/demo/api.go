package demo

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"mime/multipart"
	"net/http"
)

type fields map[string]string

// reply has the few fields that the demo reads, of any operation's answer or error.
type reply struct{ URL, AccessToken, Secret, Code, Detail string }

// api calls the service, as the holder of token if there is one.
type api struct{ url, token string }

func (a api) send(ctx context.Context, method, path string, body fields) (reply, error) {
	encoded, err := json.Marshal(body)
	if err != nil {
		return reply{}, err
	}
	return a.do(ctx, method, path, "application/json", bytes.NewReader(encoded))
}

func (a api) signOut(ctx context.Context) error {
	_, err := a.send(ctx, http.MethodPost, "/api/auth/logout", fields{})
	return err
}

func (a api) upload(ctx context.Context, path, content string) error {
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	// Writing to a buffer cannot fail.
	file, _ := form.CreateFormFile("file", "roster.csv")
	_, _ = io.WriteString(file, content)
	_ = form.Close()
	_, err := a.do(ctx, http.MethodPost, path, form.FormDataContentType(), &body)
	return err
}

func (a api) do(ctx context.Context, method, path, contentType string, body io.Reader) (answer reply, _ error) {
	request, err := http.NewRequestWithContext(ctx, method, a.url+path, body)
	if err != nil {
		return reply{}, err
	}
	request.Header.Set("Content-Type", contentType)
	request.Header.Set("User-Agent", "LedgerIQ demo")
	if a.token != "" {
		request.Header.Set("Authorization", "Bearer "+a.token)
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return reply{}, err
	}
	defer response.Body.Close()
	if response.StatusCode == http.StatusNoContent {
		return reply{}, nil
	}
	if err := json.NewDecoder(response.Body).Decode(&answer); err != nil {
		return reply{}, fmt.Errorf("%s %s answered %d: %w", method, path, response.StatusCode, err)
	}
	if response.StatusCode >= http.StatusBadRequest {
		return answer, fmt.Errorf("%s %s: %s", method, path, answer.Detail)
	}
	return answer, nil
}
