package lean

// Stock switches the whole process to gqlgen's own steps, so no test here runs in parallel.
var Stock = &stock
