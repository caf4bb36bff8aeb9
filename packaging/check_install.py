"""Check an installed program as a new user meets it: elsewhere, offline, with an empty home.

    uv run python packaging/check_install.py wheel           build the wheel and install that
    uv run python packaging/check_install.py git             install from this repository's HEAD
    uv run python packaging/check_install.py PATH/TO/vectorm  a bundle that is built already

It runs every shipped example, writes maps and reports, and opens the window. Linux only; it needs
xvfb-run and xdotool. The network is cut off where `unshare` is allowed.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).parents[1]
_FORMATS = ("png", "svg", "xlsx", "docx", "pdf", "tex", "geojson", "kml", "ics")
_FAULTS = ("Traceback", "models do not load")
# Opens the window, presses Run and then Quit; the program must end well and log no error.
_DRIVE_WINDOW = """
"$0" & program=$!
window=$(timeout 60 xdotool search --sync --onlyvisible --name 'Vector-M Planner' | head -n 1)
sleep 2; xdotool windowfocus --sync "$window" key F5; sleep 20
[ -z "$1" ] || import -window root "$1"
xdotool key ctrl+q; wait $program
"""


def install(kind: str, folder: Path) -> Path:
    def uv(*arguments: str | Path) -> None:
        subprocess.run(["uv", "--quiet", *arguments], cwd=ROOT, check=True)

    source = f"git+{ROOT.as_uri()}"
    if kind == "wheel":
        uv("build", "--wheel", "--out-dir", folder / "dist")
        source = str(next((folder / "dist").glob("*.whl")))
    uv("venv", "--python", sys.executable, folder / "venv")
    uv("pip", "install", "--python", folder / "venv", source)
    return folder / "venv" / "bin" / "vectorm"


def check(program: Path, folder: Path) -> None:
    home, work = folder / "home", folder / "work"
    home.mkdir()
    work.mkdir()
    offline = ["unshare", "--net"]
    if subprocess.run([*offline, "true"], capture_output=True).returncode:
        print("The network cannot be cut off here.")
        offline = []
    environment = {"HOME": str(home), "PATH": os.defpath, "LANG": "C.UTF-8"}

    def call(*command: str | Path) -> None:
        done = subprocess.run(
            [*offline, *command],
            cwd=work,
            env=environment,
            capture_output=True,
            text=True,
            timeout=900,
        )
        if done.returncode or any(sign in done.stderr for sign in _FAULTS):
            raise SystemExit(f"{command} failed:\n{done.stdout}{done.stderr}")

    call(program, "examples", "--to", work)
    scenarios = sorted(work.glob("*.toml"))
    if len(scenarios) != len(list((ROOT / "resources" / "examples").glob("*.toml"))):
        raise SystemExit("Some examples were not installed.")
    for scenario in scenarios:
        call(program, "run", scenario, "--out", scenario.with_suffix(".out.csv"))
        print("ran", scenario.name)
    outputs = [f"--out=overlap.{suffix}" for suffix in _FORMATS]
    call(program, "run", "overlap-published.toml", "--language=ru", "--zone=MSK", *outputs)
    if "События" not in (work / "overlap.tex").read_text("utf-8"):
        raise SystemExit("The Russian translation was not installed.")
    screenshot = os.environ.get("SCREENSHOT", "")
    call(
        "xvfb-run",
        "-a",
        "-s",
        "-screen 0 1366x768x24",
        "sh",
        "-c",
        _DRIVE_WINDOW,
        program,
        screenshot,
    )
    for log in home.rglob("errors.log"):
        raise SystemExit(log.read_text(encoding="utf-8"))
    print("The window opened, ran and closed.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        (choice,), place = sys.argv[1:], Path(scratch)
        check(
            install(choice, place) if choice in ("wheel", "git") else Path(choice).resolve(), place
        )
