"""The script that the Linux bundle starts."""

import sys
from types import ModuleType

# pyqtgraph and SciPy import these 15 MB at once. The program draws with no OpenGL and solves no
# linear programmes, so the bundle has empty modules in their place.
EMPTY = (
    "PySide6.QtOpenGL",
    "PySide6.QtOpenGLWidgets",
    "scipy.optimize._highspy._core",
    "scipy.optimize._highspy._highs_wrapper",
)


class Empty(ModuleType):
    def __getattr__(self, name: str) -> type:
        """A class, since some are derived from."""
        if name.startswith("__"):
            raise AttributeError(name)
        setattr(self, name, empty := type(name, (), {}))
        return empty


if __name__ == "__main__":
    sys.modules.update({name: Empty(name) for name in EMPTY})

    from app.cli import main

    main()
