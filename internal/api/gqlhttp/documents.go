package gqlhttp

import (
	"errors"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"
	"github.com/vektah/gqlparser/v2/validator"

	"example.com/tenantd/internal/api/querylimit"
	"example.com/tenantd/internal/base/fault"
)

// The cache is bounded by the length of its queries, to which their trees are proportional.
const (
	maxCacheBytes       = 128 << 10
	maxCachedQueryBytes = 8 << 10
)

// documents parses and validates queries, and remembers the valid ones.
type documents struct {
	schema *ast.Schema
	// parsing has a slot for each processor. More at once would finish no sooner, and each can
	// take megabytes.
	parsing chan struct{}

	mu     sync.RWMutex
	cached map[string]*ast.QueryDocument
	bytes  int
}

func newDocuments(schema *ast.Schema) *documents {
	return &documents{schema: schema, parsing: make(chan struct{}, runtime.GOMAXPROCS(0)), cached: map[string]*ast.QueryDocument{}}
}

func (d *documents) load(query string) (*ast.QueryDocument, gqlerror.List) {
	d.mu.RLock()
	doc := d.cached[query]
	d.mu.RUnlock()
	if doc != nil {
		return doc, nil
	}

	d.parsing <- struct{}{}
	defer func() { <-d.parsing }()
	query = strings.Clone(query) // it may be a slice of a much longer URL
	if hasLoneSurrogate([]byte(query)) {
		return nil, gqlerror.List{present(notUnicode("query"))}
	}
	doc, err := querylimit.Parse(query)
	if limit, ok := errors.AsType[*fault.Error](err); ok {
		return nil, gqlerror.List{present(limit)}
	} else if err != nil {
		return nil, gqlerror.List{syntaxError(err)}
	}
	if errs := validate(d.schema, doc); errs != nil {
		return nil, errs
	}
	d.ignoreDefer(doc)
	if len(query) <= maxCachedQueryBytes {
		d.remember(query, doc)
	}
	return doc, nil
}

// ignoreDefer has deferred fields sent with the rest, as a server may. Otherwise gqlgen would hold
// them for a second response that this transport never sends.
func (d *documents) ignoreDefer(doc *ast.QueryDocument) {
	isDefer := func(directive *ast.Directive) bool { return directive.Name == "defer" }
	var events validator.Events
	events.OnInlineFragment(func(_ *validator.Walker, fragment *ast.InlineFragment) {
		fragment.Directives = slices.DeleteFunc(fragment.Directives, isDefer)
	})
	events.OnFragmentSpread(func(_ *validator.Walker, spread *ast.FragmentSpread) {
		spread.Directives = slices.DeleteFunc(spread.Directives, isDefer)
	})
	validator.Walk(d.schema, doc, &events)
}

// remember evicts at random, which spares every hit the write lock that an LRU list would take.
func (d *documents) remember(query string, doc *ast.QueryDocument) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.cached[query] != nil {
		return
	}
	d.bytes += len(query)
	for victim := range d.cached {
		if d.bytes <= maxCacheBytes {
			break
		}
		delete(d.cached, victim)
		d.bytes -= len(victim)
	}
	d.cached[query] = doc
}
