"""The third-party notices, made from what is installed. It needs no Qt."""

import functools
import inspect
import platform
import re
import sys
import sysconfig
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

import resources
from core.base.version import VERSION

FILE_NAME = "THIRD-PARTY-NOTICES.txt"
_OURS = "vector-m-planner"
_RULE = "=" * 80
_LIBRARIES = "Libraries"
_LONGEST_NAME = 60  # some put a licence's whole text where its name belongs
# In a line of RECORD, which is far quicker to search than `Distribution.files`.
_LICENCE_FILE = re.compile(
    r"^([^,\n]*?(?:\.dist-info/licenses/|licen[cs]e|copying|notice)[^,\n]*),", re.I | re.M
)
_CODE = (".py", ".pyc", ".pyi", ".so", ".pyd", ".dll")


def notices_in_use() -> str:
    """A bundle keeps no metadata, and has the notices that were made when it was built."""
    shipped = resources.ROOT / FILE_NAME
    return _read(shipped) if shipped.is_file() else notices()


def library_list() -> str:
    """A line for each library in use: its name, version and licence."""
    return notices_in_use().partition(_heading(_LIBRARIES))[2].partition(_RULE)[0].strip()


def notices(site_packages: Path | None = None) -> str:
    """For the libraries in a folder, of any platform; by default for those of this Python."""
    libraries = _libraries(site_packages)
    texts = resources.ROOT / "licences"
    sections = [
        (f"Vector-M Planner {VERSION}: third-party notices", _read(texts / "README.md")),
        (_LIBRARIES, "\n".join(f"{_title(each)}: {_licence(each)}" for each in libraries)),
        ("Data", _read(resources.ROOT / "README.md")),
        *((path.name, _read(path)) for path in sorted(texts.glob("*.txt"))),
        *_python(),
        *((_title(each), "\n\n".join(_terms(each))) for each in libraries),
    ]
    return "\n\n".join(f"{_heading(title)}\n{text}" for title, text in sections) + "\n"


def _libraries(site_packages: Path | None) -> list[metadata.Distribution]:
    """Those that the program needs; all of them where it is not installed among them."""
    path = [str(site_packages)] if site_packages else sys.path
    found = {
        _key(_about(each)["Name"]): each for each in [*metadata.distributions(path=path)][::-1]
    }
    needed, waiting = set[str](), [_OURS] if _OURS in found else list(found)
    while waiting:
        if (name := waiting.pop()) in found and name not in needed:
            needed.add(name)
            required = _about(found[name]).get_all("Requires-Dist", [])
            waiting += (_key(each) for each in required if "extra ==" not in each)
    return [found[name] for name in sorted(needed - {_OURS})]


@functools.lru_cache(maxsize=256)
def _about(library: metadata.Distribution) -> metadata.PackageMetadata:
    """Each of a distribution's own attributes would parse it again."""
    return library.metadata


def _key(requirement: str) -> str:
    return re.sub(r"[-_.]+", "-", re.split(r"[^\w.-]", requirement)[0]).lower()


def _title(library: metadata.Distribution) -> str:
    return f"{_about(library)['Name']} {_about(library)['Version']}"


def _licence(library: metadata.Distribution) -> str:
    about = _about(library)
    named = [*about.get_all("License-Expression", []), *about.get_all("License", [])]
    classes = [
        each.rpartition(" :: ")[2]
        for each in about.get_all("Classifier", [])
        if each.startswith("License ::")
    ]
    short = [each for each in named if len(each) <= _LONGEST_NAME and "\n" not in each]
    return next(iter(short), "") or ", ".join(classes) or "its own terms"


def _terms(library: metadata.Distribution) -> Iterator[str]:
    about = _about(library)
    addresses = [*about.get_all("Home-page", []), *about.get_all("Project-URL", [])]
    yield "\n".join([f"Licence: {_licence(library)}", *addresses])
    texts: dict[str, str] = {}
    for name in _LICENCE_FILE.findall(library.read_text("RECORD") or ""):
        path = Path(str(library.locate_file(name)))
        if path.suffix not in _CODE and path.is_file():
            texts.setdefault(_read(path), name)
    yield from (f"--- {name}\n\n{text}" for text, name in texts.items())
    if not texts:
        yield from (inspect.cleandoc(each) for each in about.get_all("License", []) if "\n" in each)


def _python() -> list[tuple[str, str]]:
    folders = (sysconfig.get_path("stdlib"), sys.base_prefix)
    paths = [path for each in folders if (path := Path(each, "LICENSE.txt")).is_file()]
    return [(platform.python_implementation(), _read(path)) for path in paths[:1]]


def _heading(title: str) -> str:
    return f"{_RULE}\n{title}\n{_RULE}\n"


def _read(path: Path) -> str:
    return path.read_text("utf-8", "replace").replace("\f", "").strip("\n")
