// Package test holds what proves the product and is no part of it: the end-to-end suites, the
// benchmark and their harnesses. It may import anything, and only tests import it.
package test
