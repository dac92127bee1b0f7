package gqlhttp

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"mime"
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/vektah/gqlparser/v2/gqlerror"

	"example.com/tenantd/internal/api/telemetry"
	"example.com/tenantd/internal/base/fault"
)

const (
	plainJSON    = "application/json"
	responseJSON = "application/graphql-response+json"

	drainTime  = 5 * time.Second
	drainBytes = 128 << 20
)

// reply is a GraphQL response. It has no data if the request was refused before execution.
type reply struct {
	data       json.RawMessage
	errors     gqlerror.List
	extensions map[string]any
	// status overrides the HTTP status, which otherwise depends on the errors and the media type.
	status int
	// unread says that the client may still be sending.
	unread bool
}

func present(err *fault.Error, at ...gqlerror.Location) *gqlerror.Error {
	return &gqlerror.Error{Message: err.Message, Locations: at, Extensions: err.Extensions()}
}

func refuse(err *fault.Error) *reply { return &reply{errors: gqlerror.List{present(err)}} }

func malformed(status int, err *fault.Error) *reply {
	return &reply{errors: gqlerror.List{present(err)}, status: status, unread: true}
}

func (h *handler) refuseError(ctx context.Context, err error) *reply {
	if visible, ok := errors.AsType[*fault.Error](err); ok {
		return refuse(visible)
	}
	h.logger.ErrorContext(ctx, "request failed", "error", err)
	return refuse(telemetry.Internal(ctx))
}

// write sends data as the executor encoded it, without a second pass.
func (a reply) write(w http.ResponseWriter, r *http.Request) {
	head := []byte{'{'}
	if len(a.errors) > 0 {
		head = appendMember(head, "errors", a.errors)
	}
	if len(a.extensions) > 0 {
		head = appendMember(head, "extensions", a.extensions)
	}
	if len(a.data) > 0 {
		head = append(head, `"data":`...)
	} else if len(head) > 1 {
		head = head[:len(head)-1]
	}

	mediaType, header := negotiate(r.Header.Get("Accept")), w.Header()
	header.Set("Content-Type", mediaType+"; charset=utf-8")
	header.Set("Content-Length", strconv.Itoa(len(head)+len(a.data)+1))
	header.Set("Cache-Control", "no-store")
	if a.unread {
		_ = http.NewResponseController(w).EnableFullDuplex()
		header.Set("Connection", "close")
		defer drainBody(w, r)
	}
	w.WriteHeader(a.httpStatus(mediaType))
	_, _ = w.Write(head)
	_, _ = w.Write(a.data)
	_, _ = io.WriteString(w, "}")
}

func appendMember(object []byte, name string, value any) []byte {
	encoded, err := json.Marshal(value)
	if err != nil {
		panic(err) // only a resolver that puts a function or a channel in a detail gets here
	}
	return append(append(append(strconv.AppendQuote(object, name), ':'), encoded...), ',')
}

func (a reply) httpStatus(mediaType string) int {
	switch {
	case a.status != 0:
		return a.status
	case len(a.data) > 0 || len(a.errors) == 0 || mediaType == plainJSON:
		return http.StatusOK
	}
	if status, ok := a.errors[0].Extensions["status"].(int); ok {
		return status
	}
	return http.StatusBadRequest
}

// negotiate picks the newer media type if the client lists it with no lower a quality than the older.
func negotiate(accept string) string {
	if !strings.Contains(accept, responseJSON) {
		return plainJSON
	}
	quality := map[string]float64{}
	for entry := range strings.SplitSeq(accept, ",") {
		mediaType, params, _ := mime.ParseMediaType(entry)
		quality[mediaType] = 1
		if q, err := strconv.ParseFloat(params["q"], 64); err == nil {
			quality[mediaType] = q
		}
	}
	if quality[responseJSON] > 0 && quality[responseJSON] >= quality[plainJSON] {
		return responseJSON
	}
	return plainJSON
}

// drainBody discards the rest of a refused body for a moment. Many clients read nothing until they
// have sent everything, and would see a reset connection in place of the refusal.
func drainBody(w http.ResponseWriter, r *http.Request) {
	controller := http.NewResponseController(w)
	if controller.Flush() == nil && controller.SetReadDeadline(time.Now().Add(drainTime)) == nil {
		_, _ = io.CopyN(io.Discard, r.Body, drainBytes)
	}
}
