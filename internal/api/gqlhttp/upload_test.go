package gqlhttp

import (
	"bytes"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
)

const fileMap = `{"0":["variables.file"]}`

func upload(t *testing.T, paths, content string) (*http.Request, *bytes.Buffer) {
	t.Helper()
	body := &bytes.Buffer{}
	form := multipart.NewWriter(body)
	require.NoError(t, form.WriteField("operations", operation(`mutation($file:Upload!){load(file:$file)}`, `{"file":null,"list":[]}`)))
	require.NoError(t, form.WriteField("map", paths))
	file, err := form.CreateFormFile("0", "staff.csv")
	require.NoError(t, err)
	_, err = io.WriteString(file, content)
	require.NoError(t, err)
	require.NoError(t, form.Close())

	r := httptest.NewRequestWithContext(t.Context(), http.MethodPost, "/", body)
	r.Header.Set("Content-Type", form.FormDataContentType())
	r.Header.Set("Authorization", "Bearer token")
	return r, body
}

func TestTheUploadLimitIsExact(t *testing.T) {
	t.Parallel()
	r, _ := upload(t, fileMap, strings.Repeat("x", maxUploadBytes))
	require.Equal(t, "staff.csv 20971520 xxxxxxxxxx", send(t, r).Data["file"])

	r, _ = upload(t, fileMap, strings.Repeat("x", maxUploadBytes+1))
	send(t, r).requireRefusal(t, http.StatusRequestEntityTooLarge, fault.RequestTooLarge, nil)
}

func TestAnUnauthenticatedUploadIsNotRead(t *testing.T) {
	t.Parallel()
	r, body := upload(t, fileMap, "email")
	r.Header.Del("Authorization")
	size := body.Len()
	send(t, r).requireRefusal(t, http.StatusOK, fault.Unauthenticated, nil)
	require.Equal(t, size, body.Len())
}

func TestAMapWithABadPathIsRefused(t *testing.T) {
	t.Parallel()
	for _, paths := range []string{
		`[]`, `{"1":["variables.file"]}`, `{"0":["file"]}`, `{"0":["variables.list.3"]}`, `{"0":["variables.list.-1"]}`,
		`{"0":["variables.file.a.b"]}`, `{"0":["variables.list"]}`, `{"0":["variables.file"],"1":["variables.other"]}`,
	} {
		r, _ := upload(t, paths, "email")
		send(t, r).requireRefusal(t, http.StatusBadRequest, fault.InvalidInput, "map")
	}
}
