import functools

import argon2
import pytest

from db import passwords
from db.accounts import sign_in
from db.opening import open_database
from db.workspace import Workspace
from tests.db.samples import PASSWORD


@pytest.fixture(autouse=True)
def _cheap_hashes(monkeypatch):
    cheap = functools.partial(argon2.PasswordHasher, time_cost=1, memory_cost=8, parallelism=1)
    monkeypatch.setattr(passwords, "hasher", cheap)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "рабочая папка #1 100%" / "workspace.sqlite"


@pytest.fixture
def database(path):
    with open_database(path) as opened:
        opened.pragma("synchronous = OFF")
        yield opened


@pytest.fixture
def admin(database):
    return Workspace(sign_in(database))


@pytest.fixture
def join(admin):
    """Add a user and sign them in."""
    admin.users.change_password("", PASSWORD)

    def joined(name, role):
        admin.users.add(name, role, PASSWORD)
        return Workspace(sign_in(admin.database, name, PASSWORD))

    return joined
