package web

import (
	"bytes"
	"compress/gzip"
	"net/http"
	"path"
	"strconv"
	"strings"
	"sync"
)

// kinds is fixed here because the host's MIME table may lack or misname an extension, and browsers
// refuse a module script with the wrong type.
var kinds = map[string]struct {
	contentType string
	compress    bool
	hashed      bool
}{
	".css":   {"text/css; charset=utf-8", true, true},
	".js":    {"text/javascript; charset=utf-8", true, true},
	".svg":   {"image/svg+xml", true, true},
	".txt":   {"text/plain; charset=utf-8", true, false},
	".woff2": {"font/woff2", false, true},
}

// assets are the built files by URL path.
type assets map[string]asset

type asset struct {
	file string
	// compressed does its work when first called, so a server whose console nobody opens spends
	// neither time nor memory on it.
	compressed func() []byte
}

func loadAssets() assets {
	entries, err := build.ReadDir("dist/assets")
	if err != nil {
		panic(err)
	}
	all := assets{}
	for _, entry := range entries {
		file := "dist/assets/" + entry.Name()
		all["/assets/"+entry.Name()] = asset{file, sync.OnceValue(func() []byte { return compress(mustRead(file)) })}
	}
	return all
}

func (a assets) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	found, ok := a[r.URL.Path]
	if !ok {
		http.NotFound(w, r)
		return
	}
	kind := kinds[path.Ext(found.file)]
	header := w.Header()
	header.Set("Content-Type", kind.contentType)
	header.Add("Vary", "Accept-Encoding")
	if kind.hashed {
		header.Set("Cache-Control", "public, max-age=31536000, immutable")
	}
	if !kind.compress || !acceptsGzip(r) {
		http.ServeFileFS(w, r, build, found.file)
		return
	}
	header.Set("Content-Encoding", "gzip")
	header.Set("Content-Length", strconv.Itoa(len(found.compressed())))
	_, _ = w.Write(found.compressed())
}

func acceptsGzip(r *http.Request) bool {
	for coding := range strings.SplitSeq(r.Header.Get("Accept-Encoding"), ",") {
		name, parameter, _ := strings.Cut(coding, ";")
		if strings.EqualFold(strings.TrimSpace(name), "gzip") {
			weight, err := strconv.ParseFloat(strings.TrimPrefix(strings.TrimSpace(parameter), "q="), 64)
			return err != nil || weight > 0
		}
	}
	return false
}

// compress ignores errors because the level is valid and a bytes.Buffer never refuses a write.
func compress(content []byte) []byte {
	var out bytes.Buffer
	writer, _ := gzip.NewWriterLevel(&out, gzip.BestCompression)
	_, _ = writer.Write(content)
	_ = writer.Close()
	return out.Bytes()
}
