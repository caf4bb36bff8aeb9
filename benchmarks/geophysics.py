"""A whole day along an orbit, and the window with a million rows.

Run it from the project's root: python benchmarks/geophysics.py
"""

import os
import time
from collections.abc import Callable
from datetime import UTC, datetime
from typing import Any

from core.api import Scenario, parse_scenario, run
from core.parameters.catalogue import CATALOGUE

START = datetime(2020, 3, 1, tzinfo=UTC)


def ephemeris(days: float, step_s: float, parameters: list[str]) -> Scenario[Any]:
    elements = {"a_km": 7198.137, "e": 0.001, "i_deg": 98.8}
    data = {
        "format": 1,
        "study": "ephemeris",
        "span": {"start": START, "days": days},
        "satellites": [{"name": "Meteor-MP", "epoch": START, "elements": elements}],
        "ephemeris": {"step_s": step_s, "parameters": parameters},
    }
    return parse_scenario(data)


def whole_day() -> None:
    untraced = [id for id, each in CATALOGUE.items() if not (each.trace or "air" in each.needs)]
    for name, target_s, parameters in (
        ("all", 15, [*CATALOGUE]),
        ("no tracing or air", 1, untraced),
    ):
        run(ephemeris(1, 3600, parameters))
        scenario = ephemeris(1, 1, parameters)
        wall_s, cpu_s = time.perf_counter(), time.process_time()
        run(scenario)
        wall_s, cpu_s = time.perf_counter() - wall_s, time.process_time() - cpu_s
        print(
            f"a day at 1 s, {len(parameters)} parameters ({name}): {wall_s:.2f} s "
            f"(target {target_s}), {cpu_s:.2f} s of CPU"
        )


def million_rows() -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from PySide6.QtCore import Qt
    from PySide6.QtWidgets import QApplication

    from app.pages.common.page import page_of
    from app.state.session import Session

    application, session = QApplication([]), Session()
    result = run(ephemeris(12, 1, ["lat_deg", "lon_deg", "b_total_nt", "dipole_mlt_h", "shadow"]))
    page = page_of(session, "ephemeris")
    page.resize(1206, 710)
    page.show()

    def timed(name: str, target_ms: int, act: Callable[[int], Any], repeats: int = 20) -> None:
        started = time.thread_time()
        for k in range(1, repeats + 1):
            act(k)
            application.processEvents()
        each_ms = (time.thread_time() - started) / repeats * 1e3
        print(f"{len(result.table())} rows, {name}: {each_ms:.0f} ms (target {target_ms})")
        while session.jobs.is_busy:
            time.sleep(0.05)
            application.processEvents()

    timed("showing the result", 1000, lambda _: session.set_result(result), 1)
    table, first_s = page.tabs.views[0].view, page.rows.unix_s[0]
    timed("a jump of the scroll bar", 33, lambda k: table.verticalScrollBar().setValue(50_000 * k))
    timed("selecting a row", 100, lambda k: table.selectRow(50_000 * k))
    timed("sorting", 1000, lambda k: table.sortByColumn(k, Qt.SortOrder.AscendingOrder), 3)
    plot = page.plots.strips[0]
    timed("zooming the plots", 33, lambda k: plot.setXRange(first_s, first_s + 1e6 * 0.85**k))
    session.jobs.shut_down()


if __name__ == "__main__":
    whole_day()
    million_rows()
