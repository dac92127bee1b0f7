# The tables that tenantd creates itself.
name: default
new_tenants: tenantd

users:
  table: users
  id: id
  account_id: saas_user_id
  email: email
  full_name: full_name
  password_hash: password_hash
  role: role
  role_id: role_id
  is_active: is_active
  created_at: created_at
  updated_at: updated_at

roles:
  table: roles
  id: id
  name: name
  description: description
  permissions: permissions
