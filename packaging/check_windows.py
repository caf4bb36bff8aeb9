"""Check the Windows zip under Wine, as a user with a Cyrillic name would unpack and use it.

    uv run python packaging/check_windows.py ZIP [--only program|tests] [PYTEST ARGUMENTS]

It runs every example and the window, as check_install.py does, then a user's script on a network
path and on held files, and then the tests. It needs Debian's wine and wine64, besides what the
build and check_install.py need. The Wine prefix is kept between runs, and with it the kernels.
"""

import argparse
import os
import shutil
import subprocess
import zipfile
from pathlib import Path

import wine
from build_windows import NAME, PACKAGES, install_locked
from bundling import ROOT
from check_install import Installation, check, offline

_FONTS = Path("/usr/share/fonts/truetype/dejavu")


def unpack(archive: Path, prefix: Path) -> Path:
    place = wine.home(prefix) / "Мои программы"
    shutil.rmtree(place, ignore_errors=True)
    for log in wine.home(prefix).glob("AppData/Local/vector-m-planner/*.log"):
        log.unlink()
    wine.make_prefix(prefix)
    with zipfile.ZipFile(archive) as packed:
        packed.extractall(place)
    wine.add_stand_ins(prefix, place / NAME)
    return place / NAME


def run_tests(folder: Path, prefix: Path, arguments: list[str]) -> int:
    """With the folder's own Python and libraries, on a copy of the checkout."""
    tools, checkout = folder.parent / "tools", folder.parent / "checkout"
    install_locked(tools, "--only-dev", "--no-emit-package=ruff", "--no-emit-package=mypy")
    # This Python looks neither in the working folder nor in PYTHONPATH, and some tests start it.
    places = (os.path.relpath(each, folder / PACKAGES) for each in (tools, checkout))
    (folder / PACKAGES / "tools.pth").write_text("\n".join(places))
    shutil.copytree(ROOT, checkout, ignore=shutil.ignore_patterns(".*", "build", "dist", "__pyc*"))
    (folder.parent / "shared").symlink_to(ROOT.parent / "shared")
    # With no screen Qt finds no fonts there. Wine hands on a QT_ variable only under its prefix.
    (fonts := prefix / "drive_c/fonts").mkdir(exist_ok=True)
    for name in ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"):
        shutil.copy(_FONTS / name, fonts)
    command = [*offline(), "wine", folder / "python/python.exe", "-m", "pytest", *arguments]
    # Python under Wine cannot write to a file that it is handed, but can to a pipe.
    with subprocess.Popen(
        command,
        cwd=checkout,
        env=wine.environment(prefix) | {"WINEQT_QPA_FONTDIR": "C:/fonts"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    ) as tests:
        while text := tests.stdout.read1():
            print(text.decode(errors="replace"), end="", flush=True)
    return tests.returncode


def installation(folder: Path, prefix: Path) -> Installation:
    # A Wine that still runs has no screen, and would not take the new one.
    restart = 'wineserver --kill; wineserver --wait; exec wine "$0"'
    window = ("sh", "-c", restart, folder / f"{NAME}.exe")
    console = ("wine", folder / "vectorm.exe")
    return Installation(console, window, wine.home(prefix), wine.environment(prefix))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0], allow_abbrev=False)
    parser.add_argument("zip", type=Path)
    parser.add_argument("--only", choices=("program", "tests"))
    parser.add_argument("--prefix", type=Path, default=ROOT / "build/wine")
    options, for_pytest = parser.parse_known_args()
    prefix = options.prefix.resolve()
    folder = unpack(options.zip, prefix)
    if options.only != "tests":
        with wine.running(prefix):
            check(program := installation(folder, prefix))
        share = wine.share(prefix, program.work)
        script = ROOT / "packaging/windows_files.py"
        program.call("wine", folder / "python/python.exe", script, folder / "vectorm.exe", share)
        print("A script ran on a network path and on held files.")
    if options.only != "program":
        raise SystemExit(run_tests(folder, prefix, for_pytest))


if __name__ == "__main__":
    main()
