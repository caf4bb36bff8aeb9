# The PyInstaller recipe. Tried on Linux only; on Windows and macOS it is untried.
#
#     uv run --group bundle pyinstaller --noconfirm packaging/vectorm.spec

import shutil
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_dynamic_libs, copy_metadata
from PySide6.QtGui import QImageReader
from PySide6.QtCore import QSize

HERE = Path(SPECPATH)
ROOT = HERE.parent
OURS = ("app", "core", "db", "resources")

icon = Path(workpath) / "vectorm.png"  # PyInstaller turns it into .ico or .icns
reader = QImageReader(str(ROOT / "resources/icons/vectorm.svg"))
reader.setScaledSize(QSize(512, 512))
reader.read().save(str(icon))

# Studies, pages and migrations are imported by name, so they are all listed.
modules = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for package in OURS
    for path in (ROOT / package).rglob("*.py")
]
data = [(str(ROOT / "docs"), "resources/manual"), (str(ROOT / "LICENSE"), ".")]
for package in ("db", "resources", "astropy_iers_data", "pymsis", "spacepy", "docx"):
    data += collect_data_files(package)
data += collect_data_files("skyfield_data", includes=["**/de421.bsp"])
for package in ("spacepy", "pymsis"):
    data += copy_metadata(package)

analysis = Analysis(
    [str(HERE / "launcher.py")],
    pathex=[str(ROOT)],
    datas=data,
    binaries=collect_dynamic_libs("spacepy", search_patterns=["*.so*", "*.dll", "*.dylib", "*.pyd"]),
    hiddenimports=[
        *modules,
        "skyfield_data",
        "spacepy.irbempy",
        *(f"geopack.{model}" for model in ("t89", "t96", "t01", "t04")),
        *(f"matplotlib.backends.backend_{kind}" for kind in ("agg", "svg", "pdf")),
    ],
    excludes=["tkinter", "pytest", "hypothesis", "mypy", "satkit", "skyfield"],
    # Numba caches a kernel only if it can see the source file, and python-docx finds its
    # templates through the folders of its own.
    module_collection_mode=dict.fromkeys((*OURS, "docx"), "py"),
)
program = EXE(
    PYZ(analysis.pure),
    analysis.scripts,
    exclude_binaries=True,
    name="vectorm",
    icon=None if sys.platform == "linux" else str(icon),
    hide_console="hide-early" if sys.platform == "win32" else None,  # unless started from one
)
folder = COLLECT(program, analysis.binaries, analysis.datas, name="vectorm")

if sys.platform == "darwin":
    BUNDLE(folder, name="Vector-M Planner.app", icon=str(icon))
elif sys.platform == "linux":
    for extra in (icon, HERE / "vectorm.desktop", HERE / "add-to-menu.sh"):
        shutil.copy(extra, folder.name)
