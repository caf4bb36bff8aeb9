# The PyInstaller recipe for Linux. On macOS it is untried; build_windows.py serves Windows.
#
#     uv run --group bundle pyinstaller --noconfirm packaging/vectorm.spec

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_dynamic_libs, copy_metadata

HERE = Path(SPECPATH)
sys.path.insert(0, str(HERE))
from bundling import ROOT, is_unused, write_icon
from launcher import EMPTY
from linux_libraries import needed, smaller

from app.window.help.notices import FILE_NAME

OURS = ("app", "core", "db", "resources")
# No script of the user's runs in this bundle, so it holds only what the program itself can reach.
EXCLUDED = {
    "": "distutils hypothesis mypy pandas pydoc_data pytest readline satkit setuptools skyfield "
    "ssl tkinter _hashlib _ssl",
    "astropy.": "convolution coordinates cosmology modeling nddata samp stats timeseries "
    "uncertainty visualization wcs",
    "matplotlib.": "_qhull",
    "PIL.": "_imagingcms _imagingft",
    "PySide6.": "QtDBus QtTest",
    "scipy.": "io._fast_matrix_market._fmm_core optimize._highspy signal",
    "spacepy.": "pycdf",
}
is_unreached = re.compile(
    r"(PySide6/Qt/lib/)?libQt6(OpenGL|Test)|PySide6/.*/libq(icns|tga|tiff|wbmp|webp)\."
    r"|matplotlib/mpl-data/(images|fonts/(?!ttf/(DejaVuSans(-Bold)?\.|LastResort)))"
    r"|astropy/(coordinates|cosmology|samp|stats|wcs)/|spacepy/libcdf"
).match

icon = Path(workpath) / "vectorm.png"  # PyInstaller turns it into .icns
write_icon(icon)
notices = Path(workpath) / FILE_NAME
subprocess.run([sys.executable, HERE / "notices.py", workpath], check=True)

# Studies, pages and migrations are imported by name, so they are all listed.
modules = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for package in OURS
    for path in (ROOT / package).rglob("*.py")
]
data = [(str(ROOT / "docs"), "resources/manual"), (str(notices), "resources")]
for package in ("db", "resources", "astropy_iers_data", "cdflib", "pymsis", "spacepy", "docx"):
    data += collect_data_files(package)
data += collect_data_files("skyfield_data", includes=["**/de421.bsp"])
data += collect_data_files("scipy.stats", includes=["_sobol_*.npz"])
for package in ("spacepy", "pymsis"):
    data += copy_metadata(package)

analysis = Analysis(
    [str(HERE / "launcher.py")],
    pathex=[str(ROOT)],
    datas=data,
    binaries=collect_dynamic_libs("spacepy", search_patterns=["*.so*", "*.dll", "*.dylib", "*.pyd"]),
    hiddenimports=[
        *modules,
        "isal.igzip_lib",
        "skyfield_data",
        "spacepy.irbempy",
        *(f"geopack.{model}" for model in ("t89", "t96", "t01", "t04")),
        *(f"matplotlib.backends.backend_{kind}" for kind in ("agg", "svg", "pdf")),
    ],
    excludes=[*EMPTY, *(at + name for at, names in EXCLUDED.items() for name in names.split())],
    # Kernels are cached under a digest of their sources, Alembic reads migrations as files, and
    # python-docx finds its templates through the folders of its own.
    module_collection_mode=dict.fromkeys(("core", "db", "docx"), "pyz+py"),
)
analysis.pure[:] = [each for each in analysis.pure if not is_unused(f"{each[0].replace('.', '/')}/")]


def used(entries):
    return [each for each in entries if not is_unused(each[0]) and not is_unreached(each[0])]


binaries, files = used(analysis.binaries), used(analysis.datas)
entries = binaries + files
if sys.platform == "linux":
    entries = [smaller(each, Path(workpath, "smaller")) for each in needed(binaries) + files]
present = {name for name, _, _ in entries}
contents = [
    (name, source, kind)
    for name, source, kind in entries
    if kind != "SYMLINK" or os.path.normpath(Path(name).parent / source) in present
]

program = EXE(
    PYZ(analysis.pure),
    analysis.scripts,
    exclude_binaries=True,
    name="vectorm",
    icon=None if sys.platform == "linux" else str(icon),
)
folder = COLLECT(program, contents, name="vectorm")

if sys.platform == "darwin":
    BUNDLE(folder, name="Vector-M Planner.app", icon=str(icon))
elif sys.platform == "linux":
    for extra in (icon, ROOT / "LICENSE", HERE / "vectorm.desktop", HERE / "add-to-menu.sh"):
        shutil.copy(extra, folder.name)
    Path(folder.name, FILE_NAME).symlink_to(Path("_internal/resources", FILE_NAME))
