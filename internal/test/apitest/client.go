package apitest

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"

	"github.com/Khan/genqlient/graphql"
)

// Client calls one server as one caller. It is safe for concurrent use, and is a [graphql.Client]
// for the functions of package gql.
type Client struct {
	// Token is sent as the bearer token, unless it is empty.
	Token string

	ctx    context.Context
	url    string
	header http.Header
}

// NewClient returns a client, not signed in, of the server at a URL such as http://127.0.0.1:8080.
func NewClient(ctx context.Context, url string) *Client {
	return &Client{ctx: ctx, url: url, header: http.Header{}}
}

// WithToken returns a copy that sends another token or API key.
func (c *Client) WithToken(token string) *Client {
	next := *c
	next.Token = token
	return &next
}

// WithHeader returns a copy that sends one more header.
func (c *Client) WithHeader(name, value string) *Client {
	next := *c
	next.header = c.header.Clone()
	next.header.Set(name, value)
	return &next
}

// Vars are the variables of an untyped operation.
type Vars = map[string]any

// Query sends any document as it is written. The result's value is the response's data, as JSON.
func (c *Client) Query(document string, vars Vars) Result[string] {
	var data json.RawMessage
	err := c.post(c.ctx, map[string]any{"query": document, "variables": vars}, &graphql.Response{Data: &data})
	return Result[string]{string(data), err}
}

// MakeRequest sends a typed operation. A nil pointer leaves its field out; to send null, use
// [Client.Query].
func (c *Client) MakeRequest(ctx context.Context, request *graphql.Request, response *graphql.Response) error {
	encoded, err := json.Marshal(request)
	if err != nil {
		return err
	}
	var body map[string]any
	if err := json.Unmarshal(encoded, &body); err != nil {
		return err
	}
	dropNulls(body)
	return c.post(ctx, body, response)
}

func dropNulls(object map[string]any) {
	for key, value := range object {
		switch value := value.(type) {
		case nil:
			delete(object, key)
		case map[string]any:
			dropNulls(value)
		}
	}
}

func (c *Client) post(ctx context.Context, body any, into *graphql.Response) error {
	encoded, err := json.Marshal(body)
	if err != nil {
		return err
	}
	return c.exchange(ctx, "application/json", bytes.NewReader(encoded), into)
}

// exchange reads the answer whatever its HTTP status, so that every refusal is judged by its code.
func (c *Client) exchange(ctx context.Context, contentType string, body io.Reader, into *graphql.Response) error {
	status, answer, err := c.send(ctx, http.MethodPost, "/graphql", contentType, body)
	if err != nil {
		return err
	}
	if err := json.Unmarshal(answer, into); err != nil {
		return fmt.Errorf("HTTP %d with the body %q: %w", status, answer, err)
	}
	if len(into.Errors) > 0 {
		return into.Errors
	}
	if status != http.StatusOK {
		return fmt.Errorf("HTTP %d with the body %q", status, answer)
	}
	return nil
}

// Get fetches a path. Any status but 200 is an error.
func (c *Client) Get(path string) Result[string] {
	status, body, err := c.send(c.ctx, http.MethodGet, path, "", nil)
	if err == nil && status != http.StatusOK {
		err = fmt.Errorf("HTTP %d with the body %q", status, body)
	}
	return Result[string]{string(body), err}
}

func (c *Client) send(ctx context.Context, method, path, contentType string, body io.Reader) (int, []byte, error) {
	request, err := http.NewRequestWithContext(ctx, method, c.url+path, body)
	if err != nil {
		return 0, nil, err
	}
	request.Header = c.header.Clone()
	if contentType != "" {
		request.Header.Set("Content-Type", contentType)
	}
	if c.Token != "" {
		request.Header.Set("Authorization", "Bearer "+c.Token)
	}
	response, err := httpClient.Do(request)
	if err != nil {
		return 0, nil, err
	}
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	return response.StatusCode, answer, err
}

// httpClient is not the default one, whose idle connections every closing test server drops.
var httpClient = &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: 64}}
