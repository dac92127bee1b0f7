-- +goose Up

CREATE TABLE tenantd_settings (
    id      text PRIMARY KEY,
    value   text NOT NULL,
    version bigint NOT NULL DEFAULT 1
);

CREATE TABLE tenantd_adopted_records (
    id     text PRIMARY KEY,
    new_id bigint NOT NULL
);

ALTER TABLE tenants ADD COLUMN was_adopted boolean NOT NULL DEFAULT false;
UPDATE tenants SET was_adopted = true WHERE schema_name <> 'tenant_' || id;

ALTER TABLE mirror_leftovers ADD COLUMN table_oid bigint;
UPDATE mirror_leftovers SET table_oid = c.oid::bigint
FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
WHERE c.relname = 'users' AND n.nspname = schema_name;
