import hashlib
import re
import tomllib

import resources
from app.window.help import notices as module
from app.window.help.notices import FILE_NAME, library_list, notices


def install(folder, name, *about, files=None):
    info = folder / f"{name}-1.0.dist-info"
    info.mkdir()
    (info / "METADATA").write_text("\n".join([f"Name: {name}", "Version: 1.0", *about]), "utf-8")
    (info / "RECORD").write_text("".join(f"{path},,\n" for path in files or ()), "utf-8")
    for path, text in (files or {}).items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_text(text, "utf-8")


def test_any_folder_gives_its_libraries_with_their_texts(tmp_path):
    files = {
        "new-1.0.dist-info/licenses/hdf5.txt": "© Иван",
        "new/fonts/LICENSE_FONT": "The font's terms",
        "new/licenses.py": "mere code",
    }
    install(tmp_path, "new", "License-Expression: MIT", files=files)
    install(tmp_path, "old", "Classifier: License :: OSI Approved :: BSD License")
    install(tmp_path, "wordy", "License: Use it", "        as you like")
    text = notices(tmp_path)
    assert "new 1.0: MIT\nold 1.0: BSD License\nwordy 1.0: its own terms\n" in text
    assert all(each in text for each in ("© Иван", "The font's terms", "Use it\nas you like"))
    assert "mere code" not in text
    assert "numba 0." not in text


def test_only_what_the_program_needs_is_listed(tmp_path):
    install(tmp_path, "vector_m_planner", "Requires-Dist: Used.One>=1")
    install(tmp_path, "used_one", "Requires-Dist: deep", "Requires-Dist: tool; extra == 'test'")
    for name in ("deep", "tool"):
        install(tmp_path, name)
    assert re.findall(r"^(\w+) 1\.0:", notices(tmp_path), re.MULTILINE) == ["deep", "used_one"]


def test_ours_name_every_dependency_and_hold_the_terms_that_wheels_leave_out():
    text = notices()
    project = tomllib.loads((resources.ROOT.parent / "pyproject.toml").read_text("utf-8"))
    for requirement in project["project"]["dependencies"]:
        name = re.match(r"[\w-]+", requirement)[0].replace("-", "[-_]")
        assert re.search(rf"^{name} \S+: \w", text, re.MULTILINE | re.IGNORECASE), name
    for kind in ("GNU LESSER GENERAL", "GNU GENERAL"):
        assert re.search(rf"{kind} PUBLIC LICENSE\s+Version 3", text)
    assert all(each in text for each in ("NRLMSIS 2.0", "Credit: ESA", "IRBEM", "egm2008.npz"))


def test_the_agreement_of_nrlmsis_is_given_whole():
    """The digest is that of the file in NRL's release of 2.1, which is in Windows-1252."""
    agreement = (resources.ROOT / "licences/nrlmsis2.1_license.txt").read_text("utf-8")
    assert hashlib.sha256(agreement.encode("cp1252")).hexdigest().startswith("46352d9b1303b64d")
    assert agreement.strip() in notices()


def test_a_bundle_shows_those_that_it_was_built_with(tmp_path, monkeypatch):
    install(tmp_path, "frozen", "License: MIT")
    (tmp_path / FILE_NAME).write_text(notices(tmp_path), "utf-8")
    monkeypatch.setattr(module.resources, "ROOT", tmp_path)
    assert library_list() == "frozen 1.0: MIT"
