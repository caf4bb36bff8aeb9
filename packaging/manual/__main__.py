"""Write and check the manual. Each command follows `uv run python packaging/manual`.

check [PAGE...]      translations, links, pictures, and the names of controls
stamp PAGE...        record that a Russian page says what the English one says
reference            write the pages of keys, columns and parameters
pictures [NAME...]   take these pictures of the window, or all, in both languages
"""

import os
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))  # for this folder as the package `manual`
sys.path.insert(0, str(Path(__file__).parents[2]))  # for the tests' small runs
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtWidgets import QApplication

from app.state.collector import Collector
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
    elif command == "reference":
        from manual.reference import write_reference

        Collector(QApplication([]))
        faults = write_reference()
    elif command == "pictures":
        from manual.pictures import take_pictures

        Collector(QApplication([]))
        faults = take_pictures(names)
    else:
        return __doc__
    return "\n".join(faults) or None


sys.exit(main(*sys.argv[1:]))
