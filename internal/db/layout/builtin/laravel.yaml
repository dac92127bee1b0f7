# Laravel with stancl/tenancy's schema manager and spatie/laravel-permission.
name: laravel
new_tenants: application

users:
  table: users
  email: email
  full_name: name
  password_hash: password
  created_at: created_at
  updated_at: updated_at
  no_name: ""
  no_hash: ""
  # Adoption leaves such people out. A table need not have these columns.
  shut_out_by: [deleted_at, banned_at]
  when_inactive:
    remember_token: null

roles:
  table: roles
  where:
    guard_name: web
  new_row:
    created_at: { sql: now() }
    updated_at: { sql: now() }
  permissions_query: >
    SELECT r.role_id, p.name
    FROM {schema}.role_has_permissions r JOIN {schema}.permissions p ON p.id = r.permission_id
  for_people_with_none: No role

user_roles:
  table: model_has_roles
  user_id: model_id
  role_id: role_id
  where:
    model_type: App\Models\User

passwords:
  form: bcrypt-2y

old_records:
  tenants: >
    SELECT data->>'name' AS name, coalesce(data->>'tenancy_db_name', 'tenant' || id) AS schema_name, created_at, updated_at
    FROM public.tenants ORDER BY created_at, id
