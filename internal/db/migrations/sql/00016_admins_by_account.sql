-- +goose Up

CREATE INDEX tenantd_tenant_users_admins ON tenant_users (user_id, tenant_id) WHERE is_admin AND is_active;
