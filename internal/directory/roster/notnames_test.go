package roster

import (
	"testing"

	"github.com/stretchr/testify/require"
)

func TestWhatAProgramMadeOfANameIsNone(t *testing.T) {
	t.Parallel()
	for _, name := range []string{
		"Bo null", "Bo NULL", "Bo nan", "undefined Lind", "[object Object]", "System.Object[]", "Mu√±oz", "Mu├▒oz", "MUÃ‘OZ", "DvoÅ™Ã¡k",
		"Ð˜Ð²Ð°Ð½", "MU?OZ", "Jos?", "?lvaro Soto", `Bo\nLind`, `O\'Brien`, `Pe\xf1a`, "Pe%C3%B1a", "Bo_x000D_Lind", "b'Bo Lind'",
		"Jan 5, 2020", "1 Jan 2020", "5 de enero de 2020",
	} {
		require.NotEmpty(t, nameProblem(name), name)
	}
	for _, name := range []string{
		"Ana Null", "ANA NULL", "Li Nan", "li nan", "Ji NA", "JOÃO", "Muñoz", "JOSÉ’S", "D’élia", "Dvořák", "Иван", "李娜", "Nguyễn", "Þórður",
		"Weiß", "Åsa Öberg", "O'Brien", "May Lee", "Caja 1 2020", "3M",
	} {
		require.Empty(t, nameProblem(name), name)
	}
}
