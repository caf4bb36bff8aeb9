"""Check an installed program as a new user meets it: offline, with an empty home, in Cyrillic.

    uv run python packaging/check_install.py wheel           build the wheel and install that
    uv run python packaging/check_install.py git             install from this repository's HEAD
    uv run python packaging/check_install.py PATH/TO/vectorm  a Linux bundle that is built already

The program, the home and the user's files lie in folders with Cyrillic letters and spaces. It
prepares the kernels, runs every shipped example, writes maps and reports, reads each format of
pictures, and opens the window. Linux only; it needs xvfb-run and xdotool. The network is cut off
where `unshare` is allowed. VECTORM_CACHE may name a folder of kernels that are compiled already.
SCREENSHOT may name a PNG for the window.
"""

import functools
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import tomlkit
from bundling import ROOT, uv

from tests.core.formats.images import written

USER = "Иван Петров"

_FORMATS = ("png", "svg", "xlsx", "docx", "pdf", "tex", "geojson", "kml", "ics")
_FAULTS = ("Traceback", "models do not load")
_COMPILING = "Compiling for this computer"
_GRAB = "import sys, PIL.ImageGrab as screen; screen.grab().save(sys.argv[1])"
# Opens the window, presses Run and then Quit; the program must end well and log no error.
_DRIVE_WINDOW = f"""
"$@" & program=$!
window=$(timeout 180 xdotool search --sync --onlyvisible --name 'Vector-M Planner' | head -n 1)
[ -n "$window" ] || {{ kill $program; echo "No window opened."; exit 1; }}
sleep 2; xdotool windowfocus --sync "$window" key F5; sleep 20
[ -z "$0" ] || {shlex.quote(sys.executable)} -c "{_GRAB}" "$0"
xdotool key ctrl+q; wait $program
"""


@dataclass(frozen=True)
class Installation:
    console: tuple[str | Path, ...]
    window: tuple[str | Path, ...]
    home: Path
    environment: dict[str, str]

    @property
    def work(self) -> Path:
        return self.home / "Планы съёмки"

    def call(self, *command: str | Path) -> str:
        """What it said on the way."""
        done = subprocess.run(
            [*offline(), *command],
            cwd=self.work,
            env=self.environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            errors="replace",
            timeout=3600,
        )
        if done.returncode or any(sign in done.stderr for sign in _FAULTS):
            raise SystemExit(f"{command} failed:\n{done.stdout}{done.stderr}")
        return done.stderr

    def vectorm(self, *arguments: str) -> str:
        return self.call(*self.console, *arguments)


@functools.cache
def offline() -> list[str]:
    if subprocess.run(["unshare", "--net", "true"], capture_output=True).returncode:
        print("The network cannot be cut off here.")
        return []
    return ["unshare", "--net"]


def install(choice: str, scratch: Path) -> Installation:
    home, folder = scratch / USER, scratch / "Мои программы"
    home.mkdir()
    if choice in ("wheel", "git"):
        source = f"git+{ROOT.as_uri()}"
        if choice == "wheel":
            uv("build", "--wheel", "--out-dir", scratch / "dist")
            source = str(next((scratch / "dist").glob("*.whl")))
        uv("venv", "--python", sys.executable, folder)
        uv("pip", "install", "--python", folder, source)
        console, window = folder / "bin/vectorm", folder / "bin/vectorm-gui"
    else:
        shutil.copytree(Path(choice).resolve().parent, folder, symlinks=True)
        console = window = folder / "vectorm"
    environment = {"HOME": str(home), "PATH": os.defpath, "LANG": "C.UTF-8"}
    if cache := os.environ.get("VECTORM_CACHE"):
        environment["VECTORM_CACHE"] = os.path.realpath(cache)
    return Installation((console,), (window,), home, environment)


def check(program: Installation) -> None:
    copy_examples(program)
    program.vectorm("prepare")
    run_examples(program)
    run_main_job(program)
    read_pictures(program)
    open_window(program)


def copy_examples(program: Installation) -> None:
    shutil.rmtree(program.work, ignore_errors=True)
    program.work.mkdir()
    program.vectorm("examples", "--to", ".")
    for shipped in (ROOT / "resources" / "examples").glob("*.toml"):
        if not (program.work / shipped.name).exists():
            raise SystemExit(f"The example {shipped.name} was not installed.")


def run_examples(program: Installation) -> None:
    def run(scenario: Path) -> str:
        said = program.vectorm("run", scenario.name, f"--out={scenario.stem} итог.csv")
        print("ran", scenario.name, flush=True)
        return said

    scenarios = sorted(program.work.glob("*.toml"))
    with ThreadPoolExecutor(2) as pool:
        said = dict(zip(scenarios, pool.map(run, scenarios), strict=True))
    if late := [scenario.name for scenario in scenarios if _COMPILING in said[scenario]]:
        raise SystemExit(f"`vectorm prepare` left kernels to compile for {', '.join(late)}.")


def run_main_job(program: Installation) -> None:
    shutil.copy(program.work / "overlap-published.toml", program.work / "Мой план.toml")
    outputs = [f"--out=Мой план.{suffix}" for suffix in _FORMATS]
    program.vectorm("run", "Мой план.toml", "--language=ru", "--zone=MSK", *outputs)
    if "События" not in (program.work / "Мой план.tex").read_text("utf-8"):
        raise SystemExit("The Russian translation was not installed.")
    print("The main job wrote its tables, maps and reports.")


def read_pictures(program: Installation) -> None:
    """Their libraries are loaded only on demand, and a bundle holds only parts of them."""
    frames, times = np.full((3, 40, 40), 100, np.uint16), written.stamps([0, 6, 12])
    cameras = []
    for name, write in written.WRITERS.items():
        path = write(program.work / f"Ночь {name}", frames, times)
        cameras.append({"file": path.name, "station": "Ловозеро", "lens": {"px_per_deg": 0.2}})
    scenario = {
        "format": 1,
        "study": "series",
        "stations": [{"name": "Ловозеро", "lat_deg": 67.97, "lon_deg": 35.02}],
        "series": {"source": cameras[0], "others": cameras[1:]},
    }
    (program.work / "Ночь.toml").write_text(tomlkit.dumps(scenario), "utf-8")
    program.vectorm("run", "Ночь.toml", "--out=Ночь.fits", "--out=Ночь.npz", "--out=Ночь.pdf")
    print("Each format of pictures was read.")


def open_window(program: Installation) -> None:
    screen = ("xvfb-run", "-a", "-s", "-screen 0 1366x768x24")
    screenshot = os.environ.get("SCREENSHOT", "")
    program.call(*screen, "sh", "-c", _DRIVE_WINDOW, screenshot, *program.window)
    for log in program.home.rglob("vector-m-planner/*.log"):  # the tests leave some elsewhere
        if text := log.read_text(encoding="utf-8"):
            raise SystemExit(text)
    print("The window opened, ran and closed.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        (choice,) = sys.argv[1:]
        check(install(choice, Path(scratch)))
