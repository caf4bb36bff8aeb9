"""Making the Linux bundle's libraries fewer and smaller. It needs binutils, gcc and icupkg.

An entry is PyInstaller's: the path in the bundle, the source or a link's target, and the kind.
"""

import contextlib
import re
import shutil
import sqlite3
import subprocess
from collections.abc import Iterator
from pathlib import Path

Entry = tuple[str, str, str]

# Every desktop has these, and Qt takes the system's libGL in any case. libmvec is a part of glibc.
_SYSTEM = re.compile(r"lib(X11|dbus-1|fontconfig|freetype|gcc_s|mvec|stdc\+\+)\.so")
_CURL = "pyproj.libs/libcurl"
# Of ICU's 30 MB of data, Qt asks for sorting and for time zones, in the window's two languages.
_ICU_ITEMS = re.compile(
    r"(coll/|zone/)?(root|pool|res_index|(en|ru)(_US|_RU)?)\.res|coll/ucadata\.icu|cnvalias\.icu"
    r"|\w+\.nrm|(keyTypeData|likelySubtags|metadata|metaZones|numberingSystems|supplementalData"
    r"|timezoneTypes|windowsZones|zoneinfo64)\.res"
)
_PROJ_REGISTERS = """alias_name compound_crs concatenated_operation concatenated_operation_step
    conversion_table coordinate_metadata deprecation extent grid_alternatives grid_transformation
    helmert_transformation_table other_transformation projected_crs usage"""


def _output(*command: str | Path) -> str:
    return subprocess.check_output(command, text=True)


def _name(entry: Entry) -> str:
    return Path(entry[0]).name


def _with_one_fortran(binaries: list[Entry]) -> Iterator[Entry]:
    """Four wheels bring GCC's Fortran library. A copy with the same symbols becomes a link."""
    first: dict[str, str] = {}
    for entry in binaries:
        path, source, kind = entry
        if kind != "SYMLINK" and _name(entry).startswith("libgfortran"):
            kept = first.setdefault(_output("nm", "-Dj", "--defined-only", source), path)
            if kept != path:
                entry = path, f"../{kept}", "SYMLINK"
        yield entry


def needed(binaries: list[Entry]) -> list[Entry]:
    """Without the system's libraries, and those that only something unused had brought."""
    binaries = list(_with_one_fortran(binaries))

    def is_library(entry: Entry) -> bool:
        folder = Path(entry[0]).parent.name
        return _name(entry).startswith("lib") and (not folder or folder.endswith(".libs"))

    wanted = {_name(each) for each in binaries if not is_library(each) or "libpython" in each[0]}
    waiting = set(wanted)
    while waiting:
        found = [each for each in binaries if _name(each) in waiting]
        files = [each[1] for each in found if each[2] != "SYMLINK" and _CURL not in each[0]]
        names = {Path(target).name for _, target, kind in found if kind == "SYMLINK"}
        if files:
            names.update(re.findall(r"NEEDED.*\[(.+)\]", _output("readelf", "-dW", *files)))
        waiting = {name for name in names - wanted if not _SYSTEM.match(name)}
        wanted |= waiting
    return [each for each in binaries if _name(each) in wanted]


def smaller(entry: Entry, scratch: Path) -> Entry:
    path, source, kind = entry
    if kind == "SYMLINK" or (kind == "DATA" and _name(entry) != "proj.db"):
        return entry
    target = scratch / path
    target.parent.mkdir(parents=True, exist_ok=True)
    if kind == "DATA":
        _cut_proj(source, target)
    elif path.startswith(_CURL):
        _empty_curl(source, target)
    elif _name(entry).startswith("libicudata"):
        _cut_icu(source, target)
    elif not _strip(source, target):
        return entry
    return path, str(target), kind


def _strip(source: str, target: Path) -> bool:
    """Whether it went well. `strip` spoils files that patchelf has changed, at times in silence."""
    done = subprocess.run(["strip", "-o", target, source], capture_output=True)
    if done.returncode or done.stderr:
        return False
    segments = re.findall(r"LOAD +(\w+) (\w+)", _output("readelf", "-lW", target))
    return all(int(offset, 16) % 4096 == int(address, 16) % 4096 for offset, address in segments)


def _cut_icu(source: str, target: Path) -> None:
    """The library is one package of data under one symbol."""
    version = target.suffix.removeprefix(".")
    package, symbol = target.with_name(f"icudt{version}l.dat"), f"icudt{version}_dat"
    icupkg = shutil.which("icupkg") or "/usr/sbin/icupkg"
    _output("objcopy", "-O", "binary", "--only-section=.rodata", source, package)
    items = _output(icupkg, "--list", package).split()
    unused, assembly = package.with_suffix(".txt"), package.with_suffix(".s")
    unused.write_text("\n".join(each for each in items if not _ICU_ITEMS.fullmatch(each)))
    _output(icupkg, "--ignore-deps", "--remove", unused, package)
    lines = (".section .rodata", ".balign 16", f".globl {symbol}", f".type {symbol}, @object")
    assembly.write_text("\n".join([*lines, f'{symbol}: .incbin "{package}"', ""]))
    _link(assembly, target)


def _empty_curl(source: str, target: Path) -> None:
    """PROJ would fetch grids with it. A null from `curl_easy_init` tells it that it cannot."""
    names = re.findall(r"^curl_\w+", _output("nm", "-Dj", "--defined-only", source), re.MULTILINE)
    code = target.with_suffix(".c")
    code.write_text("".join(f"void *{name}(void) {{ return 0; }}\n" for name in names))
    _link(code, target)


def _cut_proj(source: str, target: Path) -> None:
    """Maps give their projections by parameters, and need no register of the world's systems."""
    shutil.copyfile(source, target)
    with contextlib.closing(sqlite3.connect(target, isolation_level=None)) as database:
        for table in _PROJ_REGISTERS.split():
            database.execute(f"DELETE FROM {table}")
        database.execute("VACUUM")


def _link(source: Path, target: Path) -> None:
    options = ("-shared", "-nostdlib", f"-Wl,-z,noexecstack,-soname,{target.name}")
    _output("gcc", *options, source, "-o", target)
