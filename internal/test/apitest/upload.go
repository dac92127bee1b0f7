package apitest

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"maps"
	"mime/multipart"

	"github.com/Khan/genqlient/graphql"
)

// Upload is [Client.Query] as a GraphQL multipart request, with content as the variable $file.
func (c *Client) Upload(document string, vars Vars, filename string, content []byte) Result[string] {
	variables := Vars{"file": nil}
	maps.Copy(variables, vars)
	operations, err := json.Marshal(map[string]any{"query": document, "variables": variables})
	if err != nil {
		return Result[string]{Err: err}
	}
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	err = errors.Join(form.WriteField("operations", string(operations)), form.WriteField("map", `{"0": ["variables.file"]}`))
	var file io.Writer
	if err == nil {
		file, err = form.CreateFormFile("0", filename)
	}
	if err == nil {
		_, err = file.Write(content)
	}
	if err = errors.Join(err, form.Close()); err != nil {
		return Result[string]{Err: err}
	}
	var data json.RawMessage
	err = c.exchange(c.ctx, form.FormDataContentType(), &body, &graphql.Response{Data: &data})
	return Result[string]{string(data), err}
}
