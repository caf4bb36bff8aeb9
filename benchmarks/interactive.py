"""Planners' questions beside release 0.1.0, by CPU time on one core, each in its own process.

    uv run python benchmarks/interactive.py [--rounds N] [--tenfold] [JOB ...]

The release is taken from this repository's history. A job is timed after a short run of the same
kind in another year, so its kernels are loaded. From the second round on, the lattice is in the
cache. A rerun has the orbits at hand too, as in the window after an edit of a condition.
`--tenfold` instead compares today's time and peak memory on each job with those on one of ten times
the span. Linux or macOS.
"""

import argparse
import json
import os
import resource
import subprocess
import sys
import tempfile
import time
import tomllib
from collections.abc import Callable
from datetime import timedelta
from pathlib import Path
from typing import Any

import numpy as np

ROOT, RELEASE = Path(__file__).parents[1], "ac836c7"
_EXACT = {"method": "exact"}
_FEET = [f"foot_{end}_{angle}_deg" for end in ("north", "south") for angle in ("lat", "lon")]
_BOTH_FEET = {"ephemeris": {"step_s": 1, "parameters": _FEET}}
_QUIET = {"magnetic": {"external": {"model": "t96"}}}
_STORMY = {
    "magnetic": {"external": {"model": "t96", "dst_nt": -40, "imf_by_nt": 3, "imf_bz_nt": -5}}
}
# The example, its span in days, what is changed in its sections, and the gain that is wanted.
JOBS: dict[str, tuple[str, float, dict[str, Any], float]] = {
    "exact": ("overlap-published", 365, {"overlap": _EXACT}, 3),
    "oval": ("overlap-published", 365, {"overlap": _EXACT | {"oval": "oval"}}, 6),
    "situations": ("situations-midnight-oval", 14, {}, 10),
    "ephemeris": ("ephemeris-meteor", 1, {"ephemeris": {"step_s": 1}}, 5),
    "t96": ("ephemeris-meteor", 0.07, _BOTH_FEET | _QUIET, 10),  # a revolution
    "t96-storm": ("ephemeris-meteor", 0.07, _BOTH_FEET | _STORMY, 10),
    "xlsx": ("ephemeris-meteor", 1, {"ephemeris": {"step_s": 1}}, 5),
    "loading": ("overlap-published", 1, {}, 1.5),  # the whole process of a command that is brief
}


def scenario_data(job: str, scale: float, earlier_days: int = 0) -> dict[str, Any]:
    example, days, changes, _ = JOBS[job]
    data = tomllib.loads((ROOT / "resources" / "examples" / f"{example}.toml").read_text("utf-8"))
    for section, keys in changes.items():
        data[section] = data.get(section, {}) | keys
    start = data["span"]["start"] - timedelta(earlier_days)
    data["span"] = {"start": start, "days": days * scale}
    for satellite in data["satellites"]:
        satellite["epoch"] = start
    return data


def work_of(job: str, data: dict[str, Any], folder: Path) -> Callable[[], object]:
    from app.export import export
    from core.api import parse_scenario, run

    scenario = parse_scenario(data)
    if job != "xlsx":
        return lambda: run(scenario)
    result = run(scenario)
    return lambda: export(result, folder / "out.xlsx")


def in_this_process(job: str, scale: float, folder: Path) -> None:
    """Print the job's CPU seconds, what it adds to the peak in MB, and a rerun's seconds."""
    if is_today := Path(os.environ["PYTHONPATH"]) == ROOT:
        from core.orbit.shelf import SHELF, WINDOW_ROOM_BYTES

        SHELF.room_bytes = WINDOW_ROOM_BYTES
    work_of(job, scenario_data(job, 0.03, earlier_days=730), folder)()
    unit = 2**20 if sys.platform == "darwin" else 2**10
    before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    work = work_of(job, scenario_data(job, scale), folder)
    first_s = cpu_seconds(work)
    added_mb = (resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before) / unit
    print(json.dumps([first_s, added_mb, cpu_seconds(work) if is_today and scale == 1 else 0]))


def cpu_seconds(work: Callable[[], object]) -> float:
    started_s = time.process_time()
    work()
    return time.process_time() - started_s


def measure(job: str, checkout: Path, folder: Path, scale: float = 1) -> list[float]:
    environment = os.environ | {"PYTHONPATH": str(checkout), "VECTORM_DATA": str(folder / "data")}
    environment["VECTORM_THREADS"] = "1"
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed program has its bytecode
    command = [__file__, "--inside", job, str(scale), str(folder)]
    if job == "loading":
        import tomlkit

        (folder / "brief.toml").write_text(tomlkit.dumps(scenario_data(job, scale)), "utf-8")
        command = ["-c", "from app.cli import main; main()", "run", "brief.toml", "--out=out.csv"]
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run([sys.executable, *command], cwd=folder, env=environment, text=True,
                          capture_output=True)  # fmt: skip
    if done.returncode:
        raise SystemExit(done.stderr)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    whole_s = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return [whole_s, 0.0, whole_s] if job == "loading" else json.loads(done.stdout)


def beside_the_release(jobs: list[str], rounds: int, folder: Path) -> None:
    release = folder / "release"
    release.mkdir()
    subprocess.run(f"git archive {RELEASE} | tar -xC '{release}'", shell=True, cwd=ROOT, check=True)
    for job in jobs:
        if job == "loading":  # it has no short run before it to compile for it
            measure(job, release, folder), measure(job, ROOT, folder)
        pairs = [[measure(job, each, folder) for each in (release, ROOT)] for _ in range(rounds)]
        (old_s, _, _), (new_s, _, rerun_s) = np.median(pairs, axis=0)
        print(
            f"{job:12}0.1.0 {old_s:5.2f} s, now {new_s:5.2f} s: {old_s / new_s:4.1f} times as fast "
            f"(target {JOBS[job][3]}); a rerun {rerun_s:5.2f} s: {old_s / rerun_s:4.1f} times",
            flush=True,
        )


def tenfold(jobs: list[str], folder: Path) -> None:
    for job in (each for each in jobs if each != "loading"):
        (once_s, once_mb, _), (ten_s, ten_mb, _) = (measure(job, ROOT, folder, k) for k in (1, 10))
        print(
            f"{job:12}{once_s:6.2f} s and {once_mb:4.0f} MB; ten times the span {ten_s:6.2f} s "
            f"({ten_s / once_s:.1f} times) and {ten_mb:4.0f} MB",
            flush=True,
        )


if __name__ == "__main__":
    if sys.argv[1:2] == ["--inside"]:
        in_this_process(sys.argv[2], float(sys.argv[3]), Path(sys.argv[4]))
        sys.exit()
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("jobs", nargs="*", default=list(JOBS), help=", ".join(JOBS))
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--tenfold", action="store_true")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        if given.tenfold:
            tenfold(given.jobs, Path(scratch))
        else:
            beside_the_release(given.jobs, given.rounds, Path(scratch))
