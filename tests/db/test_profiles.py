import math
from dataclasses import replace
from datetime import date, datetime, time

import pytest

from core.base.errors import InputError
from db.accounts import sign_in
from db.errors import Refused
from db.opening import open_database
from db.workspace import Workspace
from tests.db.samples import AWKWARD, DRAFT


def test_a_draft_comes_back_as_it_was_typed(admin, path):
    odd = [date(2025, 1, 2), time(3, 4), datetime.fromisoformat("2025-01-02"), math.inf, "\ud800"]
    draft = {**DRAFT, "odd": [*odd, 1, 1.0, 10**30]}
    profile = admin.profiles.create(AWKWARD, draft)
    with open_database(path) as restarted:
        found, kept = Workspace(sign_in(restarted)).profiles.open(profile.id)
    assert found.name == AWKWARD
    assert repr(kept) == repr(draft)


def test_create_copy_rename_delete(admin):
    profiles = admin.profiles
    first = profiles.create("Весна", DRAFT)
    second = profiles.copy(first.id, "Осень")
    profiles.store(second, {"format": 1})
    profiles.rename(first.id, "ВЕСНА")
    assert [each.name for each in profiles.all()] == ["ВЕСНА", "Осень"]
    assert profiles.open(first.id)[1] == DRAFT
    assert profiles.create("осень", DRAFT, number=True).name == "осень (2)"
    profiles.delete(second.id)
    with pytest.raises(Refused, match="deleted"):
        profiles.open(second.id)


@pytest.mark.parametrize("name", ["", " \n\0", "x" * 101, "весна  "])
def test_a_bad_name_is_refused(admin, name):
    admin.profiles.create("Весна", DRAFT)
    with pytest.raises(InputError) as caught:
        admin.profiles.create(name, DRAFT)
    assert caught.value.problems[0].path == ("name",)


@pytest.mark.parametrize("role", ["viewer", "planner", "administrator"])
def test_no_one_changes_anothers_profile(join, role):
    owner, other = join("Анна", "planner"), join("Борис", role)
    profile = owner.profiles.create("Plan", DRAFT)
    for act in (
        lambda: other.profiles.store(profile, {}),
        lambda: other.profiles.rename(profile.id, "Mine"),
        lambda: other.profiles.delete(profile.id),
    ):
        with pytest.raises(Refused):
            act()
    if role != "viewer":
        claimed = replace(profile, owner_id=other.users.me().id)
        assert other.profiles.store(claimed, {}).id != profile.id
        assert other.profiles.copy(profile.id, "Copy").owner == "Борис"
    assert owner.profiles.open(profile.id) == (profile, DRAFT)


def test_two_copies_that_edit_one_profile_keep_both_drafts(admin, path):
    profile = admin.profiles.create("Plan", DRAFT)
    with open_database(path) as second:
        Workspace(sign_in(second)).profiles.store(profile, {"typed": "there"})
    fork = admin.profiles.store(profile, {"typed": "here"})
    admin.profiles.store(fork, {"typed": "here, more"})
    drafts = {each.name: admin.profiles.open(each.id)[1] for each in admin.profiles.all()}
    assert drafts == {"Plan": {"typed": "there"}, "Plan (2)": {"typed": "here, more"}}


def test_a_profile_deleted_elsewhere_comes_back_with_the_next_edit(admin):
    profile = admin.profiles.create("Plan", DRAFT)
    admin.profiles.delete(profile.id)
    assert admin.profiles.open(admin.profiles.store(profile, DRAFT).id)[1] == DRAFT
