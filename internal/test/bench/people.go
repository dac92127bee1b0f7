package main

import (
	"crypto/rand"
	"fmt"
	"strings"
)

var (
	givenNames = strings.Fields("Ana Bruno Chen Dagný Emeka Farah Goran Hana Iñigo José Kofi Lucía Mei Noor Olga Pablo Rui")
	syllables  = strings.Fields(`ba bel bor ca cor da del do fa fer ga gon gu ha her ja ki ko la len lo ma men mi mu na
		nes no pa per qui ra rez ri ro sa san si so ta ter ti to tu va vel vi wa win ya yu za zo bru cas dri fon gar`)
)

// surname makes a different name of each number up to about 195,000.
func surname(i int) string {
	n := len(syllables)
	i = i * 7919 % (n * n * n)
	name := syllables[i%n] + syllables[i/n%n] + syllables[i/n/n]
	return strings.ToUpper(name[:1]) + name[1:]
}

func person(i int) (email, name string) {
	return fmt.Sprintf("%s%d@example.com", strings.ToLower(surname(i)), i), givenNames[i%len(givenNames)] + " " + surname(i)
}

// uniquePeople is [person] with emails that no other call gives.
func uniquePeople() func(int) (email, name string) {
	mark := strings.ToLower(rand.Text()[:6])
	return func(i int) (string, string) {
		email, name := person(i)
		return mark + "." + email, name
	}
}
