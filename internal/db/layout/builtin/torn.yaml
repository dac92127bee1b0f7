# Torn, which has global plans, tenants, accounts and assignments of its own.
name: torn
new_tenants: application

users:
  table: users
  email: email
  full_name: full_name
  password_hash: password_hash
  role: role
  role_id: role_id
  is_active: is_active
  created_at: created_at
  updated_at: updated_at
  # A freshly provisioned schema requires these, and tenantd knows neither.
  allow_null: [rut, razon_social]
  when_removed:
    pin: null
    is_owner: false
  when_erased:
    rut: null
    razon_social: null

roles:
  table: roles
  description: description
  permissions: permissions
  # Torn closes a page only when its key is false.
  withdrawn_is_false: true
  new_row:
    can_manage_users: false
    can_view_reports: false
    can_edit_products: false
    can_perform_sales: false
    can_perform_returns: false
  for_people_with_none: SIN ROL

passwords:
  form: bcrypt-2b

old_records:
  plans: SELECT id, name, description, max_users FROM public.saas_plans
  tenants: SELECT id, name, schema_name, is_active, plan_id, max_users_override, created_at, updated_at FROM public.tenants
  accounts: >
    SELECT id, email, full_name, hashed_password AS password_hash, is_active, is_superuser, created_at, updated_at
    FROM public.saas_users
  assignments: SELECT id, tenant_id, user_id AS account_id, role_name, is_active, created_at FROM public.tenant_users
