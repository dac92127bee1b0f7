-- +goose Up

ALTER TABLE migration_states ADD COLUMN applied jsonb;
