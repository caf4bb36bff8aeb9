"""The generated pages: every key and column, from the models, a fresh window and small runs."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from app.pages.common.page import page_of
from app.state.language import shown
from app.state.session import Session
from app.state.translation import LANGUAGES
from app.window.manual.pages import manual_folder
from core.base.model import label_of
from core.optics.imager import Imager
from core.orbit.forces import PRESETS
from core.orbit.spacecraft import Spacecraft
from core.scenario.model import SHARED_SECTIONS, Shared
from core.scenario.sections import Satellite
from core.studies import Study
from core.studies.registry import STUDIES
from manual.columns import column_faults, table_sections
from manual.keys import KeyWriter, fresh_under, heading_of, model_in
from manual.parameters import parameter_page
from manual.runs import results_of
from manual.wording import code, escaped, grid, page, say, speaking

_EXPLAINED_IN = {
    "span": "scenarios",
    "satellites": "window",
    "stations": "window",
    "forces": "orbits",
    "imagers": "channels",
}


def generated_pages() -> dict[Path, str]:
    fresh, pages = _fresh_window(), {}
    for language in LANGUAGES:
        with speaking(language):
            writer = KeyWriter()
            texts = dict(_shared_pages(writer, fresh))
            texts |= {id: _study_page(writer, each, fresh) for id, each in STUDIES.items()}
            texts["index"] = _contents()
            folder = manual_folder(language)
            pages |= {folder / "reference" / f"{name}.md": text for name, text in texts.items()}
            pages[folder / "parameters.md"] = parameter_page()
    return pages


def write_reference() -> list[str]:
    pages = generated_pages()
    for path in _strays(pages):
        path.unlink()
    for path, text in pages.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8", newline="\n")
    return _gaps()


def reference_faults() -> list[str]:
    pages = generated_pages()
    stale = [path for path, text in pages.items() if _text_in(path) != text] + _strays(pages)
    return [f"{path} is stale: run `packaging/manual reference`" for path in stale] + _gaps()


def _gaps() -> list[str]:
    return [fault for id in STUDIES for fault in column_faults(id, results_of(id))]


def _text_in(path: Path) -> str:
    return path.read_text("utf-8") if path.exists() else ""


def _strays(pages: Mapping[Path, str]) -> list[Path]:
    return [each for each in manual_folder().glob("**/reference/*.md") if each not in pages]


def _fresh_window() -> dict[str, Any]:
    """Pages write values of their own when they are built."""
    session = Session()
    for each in [page_of(session, id) for id in STUDIES]:
        each.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    return session.document.data


def _titles() -> dict[str, str]:
    titles = {key: shown(label_of(Shared, key)) for key in SHARED_SECTIONS}
    parts = {"orbits": say("Orbits", "Орбиты"), "imagers": say("Imagers", "Имаджеры")}
    return {key: titles.pop(key) for key in ("span", "satellites")} | parts | titles


def _shared_pages(writer: KeyWriter, fresh: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    orbit_keys = [key for key in Spacecraft.model_fields if key != "name"]
    keys = {
        "satellites": [key for key in Satellite.model_fields if key not in orbit_keys],
        "orbits": orbit_keys,
    }
    writer.links |= {Satellite: "satellites.md", Imager: "imagers.md"}
    for name, title in _titles().items():
        section = name if name in SHARED_SECTIONS else "satellites"
        model, is_list = model_in(Shared.model_fields[section])
        heading, held = heading_of(section, is_list), fresh_under({"": fresh}, section)
        if name == "imagers":
            heading, model, held = "[satellites.imager]", Imager, fresh_under(held, "imager")
        assert model
        about = [_see(_EXPLAINED_IN.get(name, name))]
        if name == "satellites":
            about += [say("A satellite also has the keys of its", "У спутника есть ещё ключи")]
            about += [say("[orbit](orbits.md).", "[орбиты](orbits.md).")]
        if name == section and is_list:
            about.append(_listed(section, fresh))
        sections = writer.sections(name, heading, model, held, keys.get(name, ()))
        parts = [say("## Keys", "## Ключи"), *sections, *(_presets() if name == "forces" else ())]
        yield name, page(_title(title), " ".join(about), *parts)


def _presets() -> Iterator[str]:
    """The one key that is no field of a model."""
    yield say("### Presets", "### Готовые модели")
    yield say(
        "The key `preset` stands for several. Those given beside it take precedence.",
        "Ключ `preset` заменяет несколько других. Ключи, заданные рядом с ним, имеют приоритет.",
    )
    rows = ((code(id), shown(each.title), code(each.values)) for id, each in PRESETS.items())
    yield grid(("`preset`", say("In the form", "В форме"), say("Keys", "Ключи")), rows)


def _listed(section: str, fresh: Mapping[str, Any]) -> str:
    most = max(getattr(each, "max_length", 0) for each in Shared.model_fields[section].metadata)
    names = ", ".join(each["name"] for each in fresh.get(section, ())) or say("none", "пусто")
    return say("At most {}. In a fresh window: {}.", "Не больше {}. В новом окне: {}.").format(
        most, names
    )


def _study_page(writer: KeyWriter, study: Study, fresh: Mapping[str, Any]) -> str:
    titles = _titles() | {id: shown(each.title) for id, each in STUDIES.items()}
    about = [f'`study = "{study.id}"`.', _see(study.id)]
    if read := [f"[{titles[key]}]({key}.md)" for key in (*study.uses, *study.borrows)]:
        about.append(say("It also reads: {}.", "Читает также: {}.").format(", ".join(read)))
    if "span" in study.uses:
        own = say("It may have a span of its own, `[{}.span]`.", "Свой интервал — `[{}.span]`.")
        about.append(own.format(study.id))
    if study.usual_days:
        now = say("from the present time", "от текущего момента")
        start = now if study.starts_now else say("from the mission's start", "от начала миссии")
        days = say("In a fresh window that is {:g} d {}.", "В новом окне это {:g} сут {}.")
        about.append(days.format(study.usual_days, start))
    held = fresh_under({"": fresh}, study.id)
    return page(
        _title(titles[study.id]),
        " ".join(about),
        say("## Keys", "## Ключи"),
        *writer.sections(study.id, f"[{study.id}]", study.settings, held),
        say("## Tables", "## Таблицы"),
        say("The first is the main one.", "Первая таблица — главная."),
        *table_sections(study.id, results_of(study.id)),
    )


def _title(subject: str) -> str:
    return say("{}: reference", "{}: справочник").format(subject)


def _see(name: str) -> str:
    text = say(
        "See [the explanations](../{}.md) and [how to read this page](index.md).",
        "См. [пояснения](../{}.md) и [как читать справочник](index.md).",
    )
    return text.format(name)


def _contents() -> str:
    shared = ", ".join(f"[{title}]({name}.md)" for name, title in _titles().items())
    studies = (
        (f"[{shown(each.title)}]({id}.md)", f"`{id}`", escaped(shown(each.group)))
        for id, each in STUDIES.items()
    )
    how = say(
        "These pages are generated from the program. They give each key of a "
        "[scenario file](../scenarios.md) under the label that it has in its form, and each column "
        "under the id that it has in exports and [scripts](../scripting.md).\n\n"
        "- *If left out* is what a file gets without the key. A dash is no value.\n"
        "- *Fresh window* is what the form holds at the first start, where that differs: the "
        "window starts from the example `overlap-exact`.\n"
        "- A list's length is in brackets. In a column's id, `N` is a number from 1.",
        "Эти страницы созданы из самой программы. Каждый ключ "
        "[файла сценария](../scenarios.md) дан с его подписью в форме, а каждый столбец — с тем "
        "именем, которое он носит при экспорте и в [скриптах](../scripting.md).\n\n"
        "- *По умолчанию* — значение для файла, в котором ключа нет. Прочерк — значения нет.\n"
        "- *В новом окне* — значение в форме при первом запуске, если оно другое: окно "
        "открывается с примером `overlap-exact`.\n"
        "- Длина списка указана в скобках. `N` в имени столбца — номер, начиная с 1.",
    )
    return page(
        say("Keys and columns", "Справочник ключей и столбцов"),
        how,
        say("## Shared sections", "## Общие разделы"),
        f"{shared}.",
        say("## Studies", "## Задачи"),
        grid((say("Study", "Задача"), "`study`", say("Group", "Группа")), studies),
    )
