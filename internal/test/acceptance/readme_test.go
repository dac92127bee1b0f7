package acceptance

import (
	"context"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/db/localpg"
	"example.com/tenantd/internal/test/apitest"
)

// readmePath is the README's script that assigns a user, and the answer shown below it.
var readmePath = regexp.MustCompile("(?s)```sh\n([^`]*assignUser[^`]*)```\\s*```json\n([^`]*)```")

func TestReadmesPathLeadsToAnAssignedUser(t *testing.T) {
	t.Parallel()
	readme, err := os.ReadFile("../../../README.md")
	require.NoError(t, err)
	match := readmePath.FindStringSubmatch(string(readme))
	require.NotNil(t, match, "the README has no script that calls assignUser, followed by its answer")
	script, shown := match[1], match[2]

	// The tests need only Go and make, so this binary stands in where curl is not installed.
	self, err := os.Executable()
	require.NoError(t, err)
	standIn := t.TempDir()
	require.NoError(t, os.Symlink(self, filepath.Join(standIn, "curl")))

	for name, path := range map[string]string{
		"with the system's curl": os.Getenv("PATH") + ":" + standIn,
		"with the stand-in":      standIn + ":" + os.Getenv("PATH"),
	} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			server := apitest.Serve(t, apitest.Command(t, []string{"TENANTD_DATA_DIR=" + dir}, "serve"))
			shell := exec.CommandContext(t.Context(), "sh", "-euc", script)
			shell.Env = []string{
				"PATH=" + path, "PASSWORD=" + passwordIn(t, server.Output()), "TENANTD_ADDR=" + strings.TrimPrefix(server.URL, "http://"),
			}
			require.JSONEq(t, shown, run(t, shell))

			database, err := localpg.Attach(t.Context(), localpg.Options{Dir: dir})
			require.NoError(t, err)
			defer func() { require.NoError(t, database.Stop()) }()
			conn, err := pgx.Connect(t.Context(), database.URL())
			require.NoError(t, err)
			defer conn.Close(t.Context())
			var mirrored string
			require.NoError(t, conn.QueryRow(t.Context(), "SELECT email FROM tenant_1.users WHERE is_active").Scan(&mirrored))
			require.Contains(t, shown, strconv.Quote(mirrored))
		})
	}
}

// actAsCurl is as much of curl as the README uses.
func actAsCurl(args []string) {
	var target, body string
	header := http.Header{}
	for i := 0; i < len(args); i++ {
		switch args[i] {
		case "-sS":
		case "-d":
			i++
			body = args[i]
		case "-H":
			i++
			name, value, _ := strings.Cut(args[i], ":")
			header.Set(name, strings.TrimSpace(value))
		default:
			target = args[i]
		}
	}
	request, err := http.NewRequestWithContext(context.Background(), http.MethodPost, target, strings.NewReader(body))
	if err != nil {
		panic(err)
	}
	request.Header = header
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		panic(err)
	}
	defer response.Body.Close()
	_, _ = io.Copy(os.Stdout, response.Body)
}
