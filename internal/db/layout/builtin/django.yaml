# django-tenants, with django.contrib.auth in each tenant. A role is a group.
name: django
new_tenants: application

users:
  table: auth_user
  email: email
  username: username
  first_name: first_name
  last_name: last_name
  password_hash: password
  is_active: is_active
  created_at: date_joined
  no_name: ""
  no_hash: "!"
  new_row:
    is_superuser: false
    is_staff: false
  when_removed:
    is_superuser: false
    is_staff: false

roles:
  table: auth_group
  permissions_query: >
    SELECT g.group_id, t.app_label || '.' || p.codename
    FROM {schema}.auth_group_permissions g
    JOIN {schema}.auth_permission p ON p.id = g.permission_id
    JOIN {schema}.django_content_type t ON t.id = p.content_type_id
  for_people_with_none: No role

user_roles:
  table: auth_user_groups
  user_id: user_id
  role_id: group_id

passwords:
  form: django-pbkdf2
  # The rest of the default PASSWORD_HASHERS.
  also_verified: [pbkdf2_sha1$, argon2$, bcrypt_sha256$, scrypt$]

old_records:
  # Put your TENANT_MODEL's table here.
  tenants: SELECT id, name, schema_name, created_on AS created_at FROM public.customers_client
