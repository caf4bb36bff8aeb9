"""Opening the workspace: the window, a list of 1,000 saved runs, and a year-long run.

The peers are the floors under those figures: an empty Qt window, and Python's own sqlite3 reading
the same rows. Run: python benchmarks/workspace.py
"""

import contextlib
import os
import sqlite3
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from PySide6.QtCore import QEventLoop
from PySide6.QtWidgets import QApplication

from app.state.examples import FIRST
from app.workspace.commands import Commands
from app.workspace.program import Program
from app.workspace.runs import RunsDialog
from core.api import parse_scenario, run
from core.formats.scenario import read_scenario_data
from db.accounts import sign_in
from db.opening import open_database
from db.workspace import Workspace

RUNS = 1000
REPEATS = 5
# In place of the event loop: draw the window, and tell how much CPU the process has used.
UNTIL_DRAWN = """
import os, time
from PySide6.QtWidgets import QApplication, QMainWindow

def drawn(*_):
    QApplication.processEvents()
    (window,) = (w for w in QApplication.topLevelWidgets() if isinstance(w, QMainWindow))
    window.repaint()
    print(time.process_time(), flush=True)
    os._exit(0)

QApplication.exec = drawn
"""
PROGRAM = "from app.cli import main; main([])"
EMPTY_WINDOW = "a = QApplication([]); w = QMainWindow(); w.show(); a.exec()"

Times = tuple[float, float]
"""Seconds on the clock, and of CPU."""


def report(name: str, measure: Callable[[], Times], target_s: float | None = None) -> None:
    found = [measure() for _ in range(REPEATS)]
    wall_s, cpu_s = map(statistics.median, zip(*found, strict=True))
    target = f"  target {target_s} s" if target_s else ""
    print(f"{name:50}{wall_s:7.3f} s ({cpu_s:.3f} s of CPU){target}")


def timed(work: Callable[[], object]) -> Times:
    wall_s, cpu_s = time.perf_counter(), time.process_time()
    work()
    return time.perf_counter() - wall_s, time.process_time() - cpu_s


def started(code: str, data: str) -> Times:
    environment = {**os.environ, "VECTORM_DATA": data, "VECTORM_DATABASE": ""}
    wall_s = time.perf_counter()
    cpu_s = subprocess.check_output([sys.executable, "-c", UNTIL_DRAWN + code], env=environment)
    return time.perf_counter() - wall_s, float(cpu_s)


def fill(path: Path) -> int:
    """Save the published experiment over a month 999 times, then over a year."""
    data = read_scenario_data(FIRST.with_name("overlap-published.toml"))
    month, year = (
        run(parse_scenario(data | {"span": data["span"] | {"days": days}})) for days in (30, 365)
    )
    with open_database(path) as database:
        database.pragma("synchronous = OFF")
        runs = Workspace(sign_in(database)).runs
        for number in range(1, RUNS):
            runs.save(f"Month {number}", month)
        saved = runs.save("Year", year)
    size_mb = path.stat().st_size / 2**20
    print(f"{RUNS} runs in {size_mb:.0f} MB; the year has {saved.row_count} events")
    return saved.id


def first_list_and_run(path: Path) -> tuple[Times, Times]:
    """Straight after a start, when no kernel is loaded yet, each until it is drawn."""
    program, loop = Program(QApplication([]), path), QEventLoop()
    program.begin()
    window = program.window
    assert window is not None
    window.grab()

    def list_runs() -> None:
        window.findChild(Commands).show_runs()
        window.findChildren(RunsDialog)[0].grab()

    def open_newest() -> None:
        dialog = window.findChildren(RunsDialog)[0]
        dialog.opened.connect(loop.quit)
        dialog.list.view.doubleClicked.emit(dialog.list.view.currentIndex())
        loop.exec()
        window.grab()

    times = timed(list_runs), timed(open_newest)
    program.end()
    return times


def read_rows(path: Path, query: str) -> Times:
    with contextlib.closing(sqlite3.connect(path)) as connection:
        return timed(lambda: connection.execute(query).fetchall())


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "workspace.sqlite")
        year_id = fill(path)
        print(f"Medians of {REPEATS}. A start is the whole process, until the window is drawn.")
        report("First start", lambda: started(PROGRAM, tempfile.mkdtemp(dir=folder)), 2)
        report(f"Later start, with {RUNS} runs", lambda: started(PROGRAM, folder), 2)
        report("  an empty Qt window", lambda: started(EMPTY_WINDOW, folder))
        with ProcessPoolExecutor(1, max_tasks_per_child=1) as processes:
            lists, years = zip(*processes.map(first_list_and_run, [path] * REPEATS), strict=True)
        report("List of runs", iter(lists).__next__, 0.5)
        report("  sqlite3 reading its rows", lambda: read_rows(path, "SELECT * FROM runs"))
        report("Year-long run, from the click", iter(years).__next__, 0.5)
        with open_database(path) as database:
            runs = Workspace(sign_in(database)).runs
            report("  of that, reading and unpacking", lambda: timed(lambda: runs.open(year_id)))
        parts = f"SELECT * FROM run_parts WHERE run_id = {year_id}"
        report("  sqlite3 reading its rows", lambda: read_rows(path, parts))


if __name__ == "__main__":
    main()
