"""Uses a schema as a Django project does: SCHEMA migrate, or SCHEMA EMAIL PASSWORD."""

import os
import sys

import django
from django.conf import settings
from django.core.management import call_command

schema, *arguments = sys.argv[1:]
settings.configure(
    USE_TZ=True,
    INSTALLED_APPS=["django.contrib.contenttypes", "django.contrib.auth"],
    DATABASES={
        "default": {
            "ENGINE": "django.db.backends.postgresql",
            "NAME": os.environ["PGDATABASE"],
            "OPTIONS": {"options": f"-c search_path={schema}"},
        }
    },
)
django.setup()


def migrate():
    from django.contrib.auth.models import Group, Permission, User

    call_command("migrate", verbosity=0)
    editors = Group.objects.create(name="Editors")
    editors.permissions.add(Permission.objects.get(codename="view_group"))
    User.objects.create_user("old", "old@example.com", "an old password").groups.add(editors)


def sign_in(username, password):
    from django.contrib.auth import authenticate
    from django.db import transaction

    # Django would replace a hash of another cost than its own.
    with transaction.atomic():
        user = authenticate(username=username, password=password)
        print(",".join(group.name for group in user.groups.order_by("name")) if user else "refused")
        transaction.set_rollback(True)


if arguments == ["migrate"]:
    migrate()
else:
    sign_in(*arguments)
