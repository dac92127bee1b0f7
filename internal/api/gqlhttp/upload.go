package gqlhttp

import (
	"bytes"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/99designs/gqlgen/graphql"

	"example.com/tenantd/internal/base/fault"
)

const (
	multipartForm = "multipart/form-data"

	maxUploadBytes = 20 << 20
	// maxMultipartBytes leaves room for the operation and the framing beside the largest file.
	maxMultipartBytes = maxUploadBytes + 2*maxBodyBytes
	uploadTime        = 5 * time.Minute
)

var errUploadTooLarge = fault.New(fault.RequestTooLarge,
	"The upload is over the limit of 20 MiB. Split the file.").With("limit", maxUploadBytes)

// readMultipart follows the GraphQL multipart request specification: the parts are "operations",
// "map", and then the files that the map names.
func readMultipart(w http.ResponseWriter, r *http.Request) (*graphql.RawParams, *fault.Error) {
	if r.ContentLength > maxMultipartBytes {
		return nil, errUploadTooLarge
	}
	_, header, _ := mime.ParseMediaType(r.Header.Get("Content-Type"))
	_ = http.NewResponseController(w).SetReadDeadline(time.Now().Add(uploadTime))
	parts := multipart.NewReader(http.MaxBytesReader(w, r.Body, maxMultipartBytes), header["boundary"])

	params := &graphql.RawParams{}
	var paths map[string][]string
	if err := readJSONPart(parts, "operations", params); err != nil {
		return nil, err
	}
	if err := readJSONPart(parts, "map", &paths); err != nil {
		return nil, err
	}
	for room := int64(maxUploadBytes); len(paths) > 0; {
		part, err := parts.NextPart()
		if errors.Is(err, io.EOF) || (err == nil && len(paths[part.FormName()]) == 0) {
			return nil, fault.Invalid("map", "After the map, send one part for each of its keys, and no other.")
		} else if err != nil {
			return nil, readFailure(err)
		}
		content, err := io.ReadAll(io.LimitReader(part, room+1))
		if err != nil {
			return nil, readFailure(err)
		}
		if room -= int64(len(content)); room < 0 {
			return nil, errUploadTooLarge
		}
		for _, path := range paths[part.FormName()] {
			file := graphql.Upload{
				File: bytes.NewReader(content), Size: int64(len(content)),
				Filename: part.FileName(), ContentType: part.Header.Get("Content-Type"),
			}
			if path, ok := strings.CutPrefix(path, "variables."); !ok || !place(params.Variables, path, file) {
				return nil, fault.Invalid("map", "Point each path in the map at a null variable, as in variables.file.")
			}
		}
		delete(paths, part.FormName())
	}
	return params, nil
}

func readJSONPart(parts *multipart.Reader, name string, target any) *fault.Error {
	part, err := parts.NextPart()
	if err != nil || part.FormName() != name {
		return fault.Invalid(name, "Begin a multipart request with the parts operations and map, in that order.")
	}
	return readJSONInto(part, name, target)
}

// place puts file at a dotted path, if the value there is null or missing.
func place(parent any, path string, file graphql.Upload) bool {
	key, rest, nested := strings.Cut(path, ".")
	switch parent := parent.(type) {
	case map[string]any:
		if nested || parent == nil || parent[key] != nil {
			return nested && place(parent[key], rest, file)
		}
		parent[key] = file
		return true
	case []any:
		index, err := strconv.Atoi(key)
		if err != nil || index < 0 || index >= len(parent) {
			return false
		}
		if nested || parent[index] != nil {
			return nested && place(parent[index], rest, file)
		}
		parent[index] = file
		return true
	}
	return false
}
