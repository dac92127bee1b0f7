// Package base holds the parts that need no database: errors, text, passwords, spreadsheets,
// sockets and concurrency limits.
//
// It imports no other folder.
package base
