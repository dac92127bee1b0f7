package graph

// These adapt what a use case takes and returns to what gqlgen passes and expects.

// one presents a row that may be missing.
func one[Row, Model any](present func(...*Row) []*Model, row *Row, err error) (*Model, error) {
	if err != nil || row == nil {
		return nil, err
	}
	return present(row)[0], nil
}

// orNull makes a nullable result.
func orNull[T any](value T, err error) (*T, error) {
	if err != nil {
		return nil, err
	}
	return &value, nil
}
