-- +goose Up

-- It has no foreign key, whose check would wait for a change of the account's email.
CREATE TABLE tenantd_account_locks (
    id bigint PRIMARY KEY
);

-- API keys

ALTER TABLE api_keys ADD COLUMN parent_id bigint CONSTRAINT api_keys_api_keys_children REFERENCES api_keys ON DELETE CASCADE;
CREATE INDEX tenantd_api_keys_by_parent ON api_keys (parent_id);

-- The audit log says which key made a key, by its name.
UPDATE api_keys child SET parent_id = (
    SELECT max(parent.id) FROM api_keys parent
    WHERE parent.owner_id = child.owner_id AND parent.id < child.id AND starts_with(made.actor, 'API key "' || parent.name || '" of '))
FROM audit_events made
WHERE made.action = 'api_key.created' AND made.changes #>> '{id,to}' = child.id::text;

WITH RECURSIVE expiries AS (
    SELECT id, expires_at FROM api_keys WHERE parent_id IS NULL
    UNION ALL
    SELECT child.id, least(child.expires_at, parent.expires_at) FROM api_keys child JOIN expiries parent ON parent.id = child.parent_id
)
UPDATE api_keys SET expires_at = expiries.expires_at FROM expiries WHERE api_keys.id = expiries.id AND parent_id IS NOT NULL;

WITH revoked AS (
    DELETE FROM api_keys k USING saas_users u
    WHERE u.id = k.owner_id AND NOT (u.is_active AND u.is_superuser)
    RETURNING k.id, k.name, k.owner_id, u.is_active
)
INSERT INTO audit_events (at, action, actor, user_id, changes)
SELECT now(), 'api_key.revoked', 'tenantd', owner_id, jsonb_build_object(
    'id', jsonb_build_object('from', id::text, 'to', NULL),
    'name', jsonb_build_object('from', name, 'to', NULL),
    'reason', jsonb_build_object('from', NULL, 'to', CASE WHEN is_active THEN 'owner demoted' ELSE 'owner deactivated' END))
FROM revoked ORDER BY id;

-- Signing keys. One without a private half was rotated out, or else given as a file; of those, the newest is in use.

ALTER TABLE signing_keys ADD COLUMN retired_at timestamptz;
UPDATE signing_keys SET retired_at = now()
WHERE private_key IS NULL AND id IS DISTINCT FROM (
    SELECT id FROM signing_keys k
    WHERE private_key IS NULL
        AND NOT EXISTS (SELECT FROM audit_events WHERE action = 'signing_key.rotated' AND changes #>> '{keyId,from}' = k.id)
    ORDER BY created_at DESC LIMIT 1);

-- Sign-in counters. Their digests get a salt, and those of an email that no account has now are deleted.

INSERT INTO tenantd_settings (id, value) VALUES ('sign_in_salt', gen_random_uuid()::text);

ALTER TABLE sign_in_counters
    ADD COLUMN user_id bigint CONSTRAINT sign_in_counters_saas_users_user REFERENCES saas_users ON DELETE CASCADE;
CREATE INDEX tenantd_sign_in_counters_by_user ON sign_in_counters (user_id);

WITH unsalted AS (
    DELETE FROM sign_in_counters
    RETURNING attempts, expires_at, id LIKE 'familiar/%' AS familiar, split_part(id, '/', -2) AS email, split_part(id, '/', -1) AS address
)
INSERT INTO sign_in_counters (id, attempts, expires_at, user_id)
SELECT concat(
        CASE WHEN c.familiar THEN 'familiar/' END,
        left(encode(sha256(convert_to(salt.value || nullif(c.email, ''), 'UTF8')), 'hex'), 32), '/',
        left(encode(sha256(convert_to(salt.value || nullif(c.address, ''), 'UTF8')), 'hex'), 32)),
    c.attempts, c.expires_at, CASE WHEN c.familiar THEN u.id END
FROM unsalted c
JOIN tenantd_settings salt ON salt.id = 'sign_in_salt'
LEFT JOIN saas_users u ON left(encode(sha256(convert_to(u.email, 'UTF8')), 'hex'), 32) = c.email
WHERE c.expires_at > now() AND (c.email = '' OR u.id IS NOT NULL);
