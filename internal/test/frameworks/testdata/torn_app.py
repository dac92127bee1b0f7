"""Signs in as Torn does, from its global tables: SCHEMA EMAIL PASSWORD."""

import sys

import psycopg2
from passlib.context import CryptContext

schema, email, password = sys.argv[1:]
cursor = psycopg2.connect("").cursor()
cursor.execute(
    """SELECT u.hashed_password, m.role_name FROM public.saas_users u
    JOIN public.tenant_users m ON m.user_id = u.id JOIN public.tenants t ON t.id = m.tenant_id
    WHERE t.schema_name = %s AND u.email = %s AND u.is_active AND m.is_active AND t.is_active""",
    (schema, email),
)
row = cursor.fetchone()
print(row[1] if row and CryptContext(schemes=["bcrypt"]).verify(password, row[0]) else "refused")
