# Rails with Apartment and Devise, which has no names, no roles and no active flag.
name: devise
new_tenants: application

users:
  table: users
  email: email
  password_hash: encrypted_password
  role_id: tenantd_role_id
  created_at: created_at
  updated_at: updated_at
  no_hash: ""
  # Adoption leaves such people out. A table need not have these columns.
  shut_out_by: [locked_at, deleted_at, discarded_at]
  shut_out_without: [confirmed_at]
  when_inactive:
    reset_password_token: null
    remember_created_at: null

roles:
  table: tenantd_roles
  added_by_tenantd: true
  description: description
  permissions: permissions
  for_people_with_none: member

passwords:
  form: bcrypt

old_records:
  # Put the table behind your tenant_names here.
  tenants: SELECT id, name, subdomain AS slug, subdomain AS schema_name, created_at, updated_at FROM public.tenants
