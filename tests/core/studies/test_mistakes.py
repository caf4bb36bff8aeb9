"""Every study meets wrong and odd input with a result or a refusal that names the key."""

import random
import re
import tomllib
from datetime import UTC, datetime, timedelta
from pathlib import Path

import numpy as np
import pytest

from core.api import InputError, load_scenario, parse_scenario, run, save_scenario
from core.studies.registry import STUDIES
from tests.core.studies.mistakes import (
    EXAMPLES,
    all_keys,
    awkwardly_named,
    changed,
    odd_requests,
    small,
    wrong_values,
)

DOCS = Path(__file__).parents[3] / "docs"


def answer(work, data):
    """What `work` gives, or None for a refusal whose every problem lies in a known section."""
    try:
        return work(data)
    except InputError as error:
        problems = error.problems
    assert all(each.path and each.path[0] in (*data, "span", *STUDIES) for each in problems)
    return None


def first_snippet(page):
    text = (DOCS / f"{page}.md").read_text("utf-8")
    snippet = re.search(r"```toml\n(.*?)```", text, re.S)
    return tomllib.loads(snippet[1]) if snippet else None


def test_every_study_has_an_example():
    assert {small(each)["study"] for each in EXAMPLES} == set(STUDIES)


@pytest.mark.parametrize("example", EXAMPLES)
def test_a_mistake_gives_a_result_or_names_its_key(example):
    data, chance = small(example), random.Random(example)
    mistakes = list(wrong_values(parse_scenario(data)))
    tried = [changed(data, each) for each in chance.sample(mistakes, 100)]
    accepted = [each for each in tried if answer(parse_scenario, each)]
    assert len(accepted) < 50
    odd = [changed(data, changes) for _, changes in odd_requests(data)]
    for each in chance.sample(odd, min(len(odd), 2)) or accepted[:3]:
        if result := answer(lambda keys: run(parse_scenario(keys)), each):
            columns = [column for table in result.tables for column in table.columns]
            assert not any(np.isinf(c.values).any() for c in columns if c.kind == "number")


@pytest.mark.parametrize("example", EXAMPLES)
def test_any_valid_scenario_is_saved_and_opened_equal(example, tmp_path):
    data, chance, saved = awkwardly_named(small(example)), random.Random(example), 0

    def other(value, limits):
        if isinstance(value, datetime):
            return value + timedelta(microseconds=chance.randrange(10**9))
        if isinstance(value, bool):
            return not value
        if len(limits) == 2:
            return type(limits[0] if value is None else value)(chance.uniform(*limits))
        return value * chance.uniform(0.999, 1.001) if isinstance(value, float) else None

    for _ in range(6):
        fields = list(all_keys(parse_scenario(data)))
        for path, value, limits, *_ in chance.sample(fields, min(len(fields), 12)):
            if (new := other(value, limits)) is not None:
                trial = changed(data, {path: new})
                data = trial if answer(parse_scenario, trial) else data
                saved += data is trial
        save_scenario(scenario := parse_scenario(data), tmp_path / "saved.toml")
        assert load_scenario(tmp_path / "saved.toml") == scenario
    assert saved


@pytest.mark.parametrize(
    ("example", "changes", "message"),
    [
        (
            "sweep-start-dates",
            {("sweep", "starts", "count"): 2000, ("sweep", "starts", "step_days"): 0.01},
            "sweep: .* at most 1111 times",
        ),
        ("ensemble-drag", {("ensemble", "members"): 2000}, "members: .* at most 111 times"),
        ("ephemeris-meteor", {("ephemeris", "step_s"): 0.5}, "step_s: This would make"),
        ("orbit-comparison", {("orbit-comparison", "step_s"): 0.5}, "step_s: This step gives"),
        (
            "force-budget",
            {("satellites", 0, "epoch"): datetime(1925, 1, 1, tzinfo=UTC)},
            "satellites: The epoch of Meteor-MP is 36785 days",
        ),
    ],
)
def test_days_of_work_are_refused_before_they_start(example, changes, message):
    data = changed(small(example), {("span", "days"): 9000, **changes})
    with pytest.raises(InputError, match=message):
        run(parse_scenario(data))


def test_a_fleet_over_decades_is_refused():
    data = changed(
        small("ephemeris-meteor"), {("span", "days"): 5000, ("ephemeris", "step_s"): 1e7}
    )
    data["satellites"] = [data["satellites"][0] | {"name": str(k)} for k in range(101)]
    with pytest.raises(InputError, match=r"span: .* 505000 days in all"):
        run(parse_scenario(data))


def test_an_epoch_in_another_year_is_noted():
    epoch = {("satellites", 0, "epoch"): datetime(2024, 9, 8, tzinfo=UTC)}
    data = changed(small("ephemeris-meteor"), {**epoch, ("forces",): {"preset": "j2"}})
    assert run(parse_scenario(data)).notes[0].startswith("The epoch of Meteor-MP is 375 days")


@pytest.mark.parametrize("study", [each for each in STUDIES if first_snippet(each)])
def test_the_settings_in_the_manual_are_valid(study):
    assert parse_scenario({"format": 1, "study": study, **first_snippet(study)}).study == study


def test_the_whole_scenario_in_the_manual_runs():
    data = changed(first_snippet("scenarios"), {("span", "days"): 1})
    assert len(run(parse_scenario(data)).table("imagers")) == 2
