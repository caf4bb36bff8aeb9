"""Conjugation matrices beside tracing each pixel, and the time that the viewer takes to point.

    uv run python benchmarks/conjugation.py

A matrix here is the whole set: conjugates by field line and by overlay, places and angles. The peer
is the program's own general tracer, on every pixel of the small image and a sample of the others.
Vector-M itself is not available. The window needs a screen, or QT_QPA_PLATFORM=offscreen.
"""

import statistics
import time
from collections.abc import Callable
from typing import Any

import numpy as np
from PySide6.QtWidgets import QApplication

from app.pages.common.page import page_of
from app.state.examples import FOLDER
from app.state.session import Session
from core.base.parallel import thread_count
from core.base.progress import Progress
from core.formats.scenario import read_scenario_data
from core.results.result import Result
from core.studies.conjugation.matrices import matrices
from core.studies.conjugation.replay import Replay
from core.studies.registry import parse_scenario
from core.studies.runner import run

MOST_TRACED = 586**2
REPEATS = 5


def timed(work: Callable[[], Any], repeats: int) -> tuple[float, float, Any]:
    """The median wall and CPU seconds, and the answer."""
    walls, cpus = [], []
    for _ in range(repeats):
        wall_s, cpu_s = time.perf_counter(), time.process_time()
        answer = work()
        walls.append(time.perf_counter() - wall_s)
        cpus.append(time.process_time() - cpu_s)
    return statistics.median(walls), statistics.median(cpus), answer


def example(name: str, size: int) -> Result:
    data = read_scenario_data(FOLDER / f"conjugation-{name}.toml")
    section = data["conjugation"]
    section.pop("third", None)
    section["source"]["shape"] = [size, size]
    section["source"].get("lens", {}).pop("min_elevation_deg", None)  # down to the horizon
    return run(parse_scenario(data))


def compare(title: str, result: Result, target_s: float) -> None:
    scene = Replay(result).scene
    wall_s, cpu_s, found = timed(lambda: matrices(scene, Progress()), REPEATS)
    shape = found["status"].shape
    chosen = np.random.default_rng(0).permutation(shape[0] * shape[1])[:MOST_TRACED]
    rows, cols = np.unravel_index(chosen, shape)
    traced_s, _, exact = timed(lambda: scene.along_field("source", "target", rows, cols), 1)
    fast = np.array([found["target_row"][rows, cols], found["target_col"][rows, cols]])
    error_px = np.nanmax(np.hypot(*(fast - exact.pixels)))
    masked = np.count_nonzero(np.isnan(fast[0]) != np.isnan(exact.pixels[0]))
    print(
        f"{title:22}{wall_s:6.3f} s (target {target_s:g}; CPU {cpu_s:.3f}), "
        f"tracing each pixel {traced_s * shape[0] * shape[1] / len(rows):6.2f} s, "
        f"apart {error_px:.4f} px (target 0.05), masks differ at {masked} pixels"
    )


def point(title: str, result: Result, application: Any) -> None:
    """From the pointer's move to the repainted window, over both images."""
    session = Session()
    page = page_of(session, "conjugation")
    page.resize(1206, 710)
    page.show()
    session.set_result(result)
    while session.jobs.is_busy:
        application.processEvents()
        time.sleep(0.01)
    page.grab()
    viewer, size = page.viewer, len(result.arrays["status"])

    def move(index: int, pixel: Any) -> None:
        viewer.point(viewer.panes[index % 2], *pixel)
        application.processEvents()
        application.processEvents()  # the scene asks for its repaint a turn later

    pixels = np.random.default_rng(0).uniform(0.25 * size, 0.75 * size, (200, 2))
    times_s = [timed(lambda job=job: move(*job), 1)[:2] for job in enumerate(pixels)]
    (wall_ms, cpu_ms), (slow_ms, slow_cpu_ms) = 1000 * np.percentile(times_s, [50, 99], axis=0)
    print(
        f"{title:22}{wall_ms:6.1f} ms (target 16; CPU {cpu_ms:.1f}), "
        f"99th percentile {slow_ms:.1f} ms (CPU {slow_cpu_ms:.1f})"
    )
    page.close()


def main() -> None:
    application = QApplication([])
    print(f"threads: {thread_count()}")
    for size, target_s in ((586, 0.1), (2832, 3.0)):
        compare(f"orbital {size}²", example("orbital", size), target_s)
        result = example("synthetic", size)
        compare(f"all-sky {size}²", result, target_s)
        point(f"pointing {size}²", result, application)


if __name__ == "__main__":
    main()
