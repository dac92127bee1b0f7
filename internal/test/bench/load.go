package main

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"example.com/tenantd/internal/base/socket"
)

// endpoint is a GraphQL server on loopback.
type endpoint struct{ url, token string }

type request struct {
	query     string
	variables map[string]any
	// body, if set, is the two above as JSON.
	body []byte
	// get, if set, is a path to ask for in place of the query.
	get string
	// token, if set, replaces the endpoint's.
	token string
	// correct judges the response. If it is nil, any response without errors will do.
	correct func(response []byte) bool
}

// encoded is for a request that is sent many times.
func (r request) encoded() request {
	r.body = must(json.Marshal(struct {
		Query     string         `json:"query"`
		Variables map[string]any `json:"variables"`
	}{r.query, r.variables}))
	return r
}

func containing(format string, args ...any) func([]byte) bool {
	part := fmt.Appendf(nil, format, args...)
	return func(response []byte) bool { return bytes.Contains(response, part) }
}

// connection is a bare HTTP client. It shares the machine with the server, and net/http's would
// take a good part of it.
type connection struct {
	net.Conn
	target   *url.URL
	token    string
	reader   *bufio.Reader
	response bytes.Buffer
}

func (e endpoint) dial() *connection {
	target := must(url.Parse(e.url))
	conn := must(net.Dial("tcp", target.Host))
	return &connection{Conn: socket.Direct(conn), target: target, token: e.token, reader: bufio.NewReaderSize(conn, 32<<10)}
}

// post returns a response that is valid until the next call.
func (c *connection) post(contentType string, body []byte) ([]byte, error) {
	return c.exchange("POST "+c.target.Path, c.token, contentType, body)
}

func (c *connection) exchange(methodAndPath, token, contentType string, body []byte) ([]byte, error) {
	_ = c.SetDeadline(time.Now().Add(5 * time.Minute))
	authorization := ""
	if token != "" {
		authorization = "Authorization: Bearer " + token + "\r\n"
	}
	if _, err := fmt.Fprintf(c, "%s HTTP/1.1\r\nHost: %s\r\n%sContent-Type: %s\r\nContent-Length: %d\r\n\r\n%s",
		methodAndPath, c.target.Host, authorization, contentType, len(body), body); err != nil {
		return nil, err
	}
	response, err := http.ReadResponse(c.reader, nil)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	c.response.Reset()
	_, err = c.response.ReadFrom(response.Body)
	return c.response.Bytes(), err
}

func (c *connection) send(r request) ([]byte, error) {
	body := r.body
	if body == nil {
		body = r.encoded().body
	}
	methodAndPath := "POST " + c.target.Path
	if r.get != "" {
		methodAndPath, body = "GET "+r.get, nil
	}
	response, err := c.exchange(methodAndPath, cmp.Or(r.token, c.token), "application/json", body)
	if err == nil && (r.correct == nil && bytes.Contains(response, []byte(`"errors":`)) || r.correct != nil && !r.correct(response)) {
		err = fmt.Errorf("wrong response to %s %s: %.500s", methodAndPath, body, response)
	}
	return response, err
}

func (e endpoint) ask(r request) []byte {
	conn := e.dial()
	defer conn.Close()
	return must(conn.send(r))
}

// outcome is the requests per second, and their median latency in milliseconds.
type outcome struct{ rate, latency float64 }

// load sends count requests over that many connections, each waiting for its last response.
func (e endpoint) load(connections, count int, nth func(i int) request) outcome {
	latencies := make([]float64, count)
	var next atomic.Int64
	var senders errgroup.Group
	start := time.Now()
	for range connections {
		conn := e.dial()
		senders.Go(func() error {
			defer conn.Close()
			for i := int(next.Add(1)) - 1; i < count; i = int(next.Add(1)) - 1 {
				r, sent := nth(i), time.Now()
				if _, err := conn.send(r); err != nil {
					return err
				}
				latencies[i] = time.Since(sent).Seconds() * 1000
			}
			return nil
		})
	}
	check(senders.Wait())
	return outcome{rate: float64(count) / time.Since(start).Seconds(), latency: median(latencies)}
}
