"""What the builds share, chiefly which of the libraries' files a bundle does without."""

import re
import subprocess
from pathlib import Path

ROOT = Path(__file__).parents[1]

_QT_MODULES = "Core|Gui|Widgets|Svg|OpenGL|OpenGLWidgets|Test"  # pyqtgraph asks for the last three
_QT_PLATFORMS = "DBus|XcbQpa|WaylandClient|WlShellIntegration"
_QT = "PySide6/(Qt/)?"
# Paths within site-packages. Each is matched from its start.
_UNUSED = (
    # Tests, and what only a compiler or a type checker reads.
    r"(?!astropy/tests/)(.*/)?tests/",
    r"(?!spacepy/lib|spacepy/irbempy/lib).*\.a$",  # on Windows, those are spacepy's DLLs
    r".*\.(lib|c|cpp|h|hpp|pxd|pyx|pxi|f|f90)$",
    r"(PySide6|shiboken6|numpy|scipy|matplotlib)/.*\.pyi$",
    "bin/",
    # Qt's tools, QML, software OpenGL and other languages.
    r"PySide6/[^/]*\.exe$",
    "PySide6/opengl32sw",
    "(PySide6|shiboken6)/(concrt|vcamp|vccorlib|vcomp)",
    _QT + "(qml|metatypes|typesystems|glue|include|doc|resources|scripts)/",
    _QT + r"translations/(?!qtbase_ru\.)",
    _QT + r"(lib/lib)?Qt6?+(?!(" + f"{_QT_MODULES}|{_QT_PLATFORMS}" + r")\.)\w+\.",
    "PySide6/(lib)?pyside6qml",
    _QT + "plugins/(designer|egl|generic|network|qml|sql|tls|vector|wayland-graphics)",
    _QT + "plugins/platforms/(lib)?q(direct2d|eglfs|linuxfb|minimal|vkkhr|vnc)",
    _QT + "plugins/platformthemes/libqgtk",  # it would bring all of GTK
    _QT + "plugins/.*(pdf|virtualkeyboard)",
    "pyqtgraph/examples/",
    "spacepy/irbempy/irbem-lib",
    # The Earth's orientation comes from astropy's finals2000A.all alone.
    "skyfield_data/data/finals",
    "astropy_iers_data/data/eopc04",
    # Maps are drawn from the shipped coastlines.
    "cartopy/data/",
    "matplotlib/mpl-data/sample_data/",
    # Parts of libraries that serve the program alone, and that it does not use.
    "docx/templates/default-docx-template/",
    r"lxml/(html|isoschematron|objectify)",
    "pydantic/v1/",
    r"pygments/lexers/(?!(__init__|_mapping|diff|python|special)\b|$)",
    "pyqtgraph/icons/peegee/",
    r"resources/translations/.*\.ts$",
    "sqlalchemy/(orm|testing)/",
    r"PIL/_(avif|imagingtk)\.",
    # Kernels run on Python's threads.
    "numba/np/ufunc/(omp|tbb)pool",
)
is_unused = re.compile("|".join(f"(?:{pattern})" for pattern in _UNUSED)).match


def uv(*arguments: str | Path) -> None:
    subprocess.run(["uv", "--quiet", *arguments], cwd=ROOT, check=True)


def write_icon(path: Path) -> None:
    """As a PNG of 512 pixels."""
    from PySide6.QtCore import QSize
    from PySide6.QtGui import QImageReader

    reader = QImageReader(str(ROOT / "resources/icons/vectorm.svg"))
    reader.setScaledSize(QSize(512, 512))
    reader.read().save(str(path))
