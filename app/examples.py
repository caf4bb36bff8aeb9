"""The scenarios that ship with the program. The first comment line of each is its title."""

from pathlib import Path

import resources

FOLDER = resources.ROOT / "examples"
FIRST = FOLDER / "overlap-published.toml"


def examples() -> dict[Path, str]:
    return {
        path: path.read_text(encoding="utf-8").partition("\n")[0].removeprefix("# ")
        for path in sorted(FOLDER.glob("*.toml"))
    }
