// Package auth holds who a caller is and what they may do: sign-in, API keys, tokens, and in access
// the one rule that decides who may use which field.
//
// It may import directory and the folders below that.
package auth
