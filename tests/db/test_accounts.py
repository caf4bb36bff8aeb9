from datetime import timedelta

import pytest

from core.base.errors import InputError
from db import accounts
from db.accounts import sign_in, sign_in_names
from db.actions import Filter
from db.errors import Refused
from db.opening import open_database
from db.workspace import Workspace
from tests.db.samples import AWKWARD, DRAFT, PASSWORD, sample_result

STATION = {"lat_deg": 1, "lon_deg": 2}


def shared_id(workspace):
    return workspace.catalogue.all("stations")[0].id


PLANNING = {
    "run": lambda w, _: w.runs.authorise("overlap"),
    "save a run": lambda w, _: w.runs.save("run", sample_result()),
    "delete runs": lambda w, _: w.runs.delete([]),
    "create a profile": lambda w, _: w.profiles.create("profile", DRAFT),
    "keep an entry": lambda w, _: w.catalogue.save("stations", "Mine", STATION),
}
ADMINISTRATION = {
    "list users": lambda w, _: w.users.all(),
    "add a user": lambda w, _: w.users.add("new", "viewer", PASSWORD),
    "change a role": lambda w, _: w.users.change(2, "other", "administrator"),
    "remove a user": lambda w, _: w.users.remove(2),
    "reset a password": lambda w, _: w.users.reset_password(2, PASSWORD),
    "share an entry": lambda w, _: w.catalogue.put("stations", None, "S", STATION, shared=True),
    "take over a shared entry": lambda w, _: w.catalogue.put(
        "stations", shared_id(w), "S", STATION, shared=False
    ),
    "delete a shared entry": lambda w, _: w.catalogue.delete(shared_id(w)),
    "read the log": lambda w, _: w.actions.table(Filter()),
    "list the log's users": lambda w, _: w.actions.user_names(),
    "back up": lambda w, folder: w.backups.make(folder / "new.sqlite"),
    "restore": lambda w, folder: w.backups.restore(folder / "old.sqlite"),
}


@pytest.mark.parametrize(
    ("role", "allowed"),
    [("viewer", {}), ("planner", PLANNING), ("administrator", PLANNING | ADMINISTRATION)],
)
def test_a_role_may_do_its_own_and_nothing_more(admin, join, path, tmp_path, role, allowed):
    join("other", "viewer")
    user = join("user", role)
    admin.backups.make(tmp_path / "old.sqlite")
    for name, act in (PLANNING | ADMINISTRATION).items():
        before = path.read_bytes()
        if name in allowed:
            act(user, tmp_path)
            admin.backups.restore(tmp_path / "old.sqlite")
        else:
            with pytest.raises(Refused):
                act(user, tmp_path)
            assert path.read_bytes() == before, name


def test_a_viewer_reads_exports_and_keeps_settings(admin, join, tmp_path):
    run = admin.runs.save("run", sample_result())
    profile = admin.profiles.create("profile", DRAFT)
    viewer = join("guest", "viewer")
    assert len(viewer.runs.open(run.id).table()) == 3
    assert viewer.profiles.open(profile.id)[1] == DRAFT
    viewer.actions.note_export(tmp_path / "events.csv")
    viewer.settings.update({"theme": "dark"})
    assert (viewer.settings.all(), admin.settings.all()) == ({"theme": "dark"}, {})


def test_a_lone_user_signs_in_only_while_there_is_a_password(database, admin):
    assert sign_in_names(database) == []
    assert admin.users.me().role == "administrator"
    admin.users.change_password("", PASSWORD)
    assert sign_in_names(database) == [admin.users.me().name]
    with pytest.raises(Refused):
        sign_in(database)
    admin.users.change_password(PASSWORD, "")
    assert sign_in_names(database) == []


def test_no_account_is_open_once_there_are_two(database, admin):
    with pytest.raises(Refused, match="your own password"):
        admin.users.add("Анна", "planner", PASSWORD)
    admin.users.change_password("", PASSWORD)
    with pytest.raises(InputError, match="8 to"):
        admin.users.add("Анна", "planner", "")
    admin.users.add("Анна", "planner", PASSWORD)
    with pytest.raises(InputError, match="8 to"):
        admin.users.change_password(PASSWORD, "")
    with pytest.raises(InputError, match="taken"):
        admin.users.add(" АННА ", "viewer", PASSWORD)
    for name in (None, "nobody"):
        with pytest.raises(Refused):
            sign_in(database, name, PASSWORD)
    assert Workspace(sign_in(database, "анна", PASSWORD)).users.me().name == "Анна"


def test_only_salted_argon2_hashes_are_stored(join, database, path):
    join("Анна", "planner")
    first, second = (row[0] for row in database.raw.execute("SELECT password_hash FROM users"))
    assert first != second
    assert first.startswith("$argon2id$")
    assert PASSWORD.encode() not in path.read_bytes()


def test_wrong_passwords_bring_a_growing_delay_that_survives_a_restart(join, path, monkeypatch):
    join("Анна", "planner")
    clock = [accounts.now()]
    monkeypatch.setattr(accounts, "now", lambda: clock[0])

    def attempt(password):
        with open_database(path) as restarted:
            try:
                sign_in(restarted, "Анна", password)
            except Refused as error:
                return error.problems[0].text
        return "in"

    assert all("wrong." in attempt("guess") for _ in range(3))
    assert "in 5 s" in attempt(PASSWORD)
    clock[0] += timedelta(seconds=5)
    assert "wrong." in attempt("guess")
    assert "in 10 s" in attempt(PASSWORD)
    clock[0] -= timedelta(days=1)
    assert attempt(PASSWORD) == "in"
    assert "wrong." in attempt("guess")
    assert attempt(PASSWORD) == "in"


def test_changing_a_password_needs_the_current_one(admin, join):
    with pytest.raises(Refused):
        admin.users.change_password("guess", "new password")
    with pytest.raises(Refused):
        admin.users.reset_password(admin.users.me().id, "new password")


def test_the_last_administrator_stays(admin, join):
    me = admin.users.me()
    join("Анна", "planner")
    with pytest.raises(Refused, match="last administrator"):
        admin.users.remove(me.id)
    with pytest.raises(Refused, match="last administrator"):
        admin.users.change(me.id, me.name, "planner")
    second = join("Борис", "administrator")
    admin.users.change(me.id, me.name, "planner")
    with pytest.raises(Refused, match="last administrator"):
        second.users.change(second.users.me().id, "Борис", "viewer")


def test_a_change_of_an_account_holds_in_a_running_copy(admin, join):
    anna = join("Анна", "planner")
    id = anna.users.me().id
    admin.users.change(id, "Анна", "viewer")
    with pytest.raises(Refused):
        anna.runs.authorise("overlap")
    admin.users.reset_password(id, "new password")
    with pytest.raises(Refused, match="Sign in again"):
        anna.runs.all()


def test_a_removed_users_work_stays(admin, join):
    anna = join("Анна", "planner")
    anna.profiles.create("Plan", DRAFT)
    anna.runs.save("Run", sample_result())
    anna.catalogue.save("stations", "Mine", STATION)
    anna.settings.update({"theme": "dark"})
    admin.users.remove(anna.users.me().id)
    assert [(p.name, p.owner_id) for p in admin.profiles.all()] == [("Plan (Анна)", 1)]
    assert [(run.author, run.owner_id) for run in admin.runs.all()] == [("Анна", None)]
    assert admin.catalogue.entries("stations")["Mine (Анна)"]["name"] == "Mine (Анна)"
    assert not admin.database.raw.execute("SELECT * FROM settings").fetchall()


def test_the_log_is_filtered_by_user_action_time_and_text(admin, join):
    anna = join(AWKWARD, "planner")
    anna.profiles.create("Весна 100%", DRAFT)
    middle = accounts.now()
    anna.runs.authorise("overlap")
    admin.profiles.create("Осень", DRAFT)

    def subjects(**wanted):
        return admin.actions.table(Filter(**wanted))["subject"].tolist()

    assert subjects(user=AWKWARD) == ["Imager overlaps", "Весна 100%", ""]
    assert subjects(action="profile-create") == ["Осень", "Весна 100%"]
    assert subjects(action="profile-create", end=middle) == ["Весна 100%"]
    assert subjects(start=middle) == ["Осень", "Imager overlaps"]
    assert subjects(text="вЕСНА") == subjects(text="%") == ["Весна 100%"]
    assert subjects(text="nothing") == []
    assert len(admin.actions.table(Filter(), most=2)) == 2
