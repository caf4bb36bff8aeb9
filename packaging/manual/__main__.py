"""Write and check the manual.

uv run python packaging/manual check [PAGE...]   translations, links, pictures, names of controls
uv run python packaging/manual stamp PAGE...     record that a Russian page is up to date
"""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))  # for this folder as the package `manual`

from app.window.manual.pages import manual_folder
from manual.checks import faults_of
from manual.twins import stamp


def main(command: str = "", *given: str) -> str | None:
    docs, names = manual_folder(), [Path(each).stem for each in given]
    unknown = [name for name in names if not (docs / f"{name}.md").exists()]
    if command in ("check", "stamp") and unknown:
        return f"No such page: {', '.join(unknown)}"
    if command == "check":
        faults = list(faults_of(docs, names))
    elif command == "stamp" and names:
        faults = [f"{name}: {fault}" for name in names for fault in stamp(docs / f"{name}.md")]
    else:
        return __doc__
    return "\n".join(faults) or None


sys.exit(main(*sys.argv[1:]))
