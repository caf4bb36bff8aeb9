"""The page of the catalogue of parameters."""

from app.state.language import shown
from core.parameters.catalogue import CATALOGUE, GROUPS, OLD_CODES, SYNONYMS
from core.parameters.entry import Parameter
from manual.wording import escaped, grid, number, page, say

_ENGLISH = """\
These can be asked for [along the orbit](ephemeris.md) and [at points](points.md), by id or by
Vector-M code, whatever the case and the spaces. A code gives Vector-M's heading, unit and range.
The [magnetic field](magnetic.md) page has the models and their accuracy.

```toml
parameters = ["cgm_lat_deg", "mlt_h", "BX MAG"]
```

In the window, **Choose…** opens the catalogue. Search by name or code, and tick a name for the
modern unit or its code for the old one. Drag the columns on the right into order. Type a name and
press **Save** to keep the list; **Sets** brings it back on any page.

Under "Needs", *orbit* marks what a bare point does not have, and *tracing* what follows the field
line, which is far slower than the rest. A value that does not exist is empty; its cell's tooltip
says why.

## Of the observed place

All that a bare point has can also be had for [the place that an imager sees](observed-place.md).
Choose **Of the observed place** over the catalogue, or put `observed_` before the id, or `OBS`
before the code. A further prefix gives the observed place, a footpoint or the conjugate point a
height of its own.

```toml
parameters = ["observed_mlt_h", "OBS Z SUN", "at270km_observed_mlt_h", "at97p5km_foot_lat_deg"]
```"""
_RUSSIAN = """\
Эти параметры можно запросить [вдоль орбиты](ephemeris.md) и [в точках](points.md) по имени или по
коду «Вектора-М»; регистр и пробелы не важны. Код даёт заголовок, единицу и диапазон «Вектора-М».
Модели и их точность описаны на странице [о магнитном поле](magnetic.md).

```toml
parameters = ["cgm_lat_deg", "mlt_h", "BX MAG"]
```

В окне каталог открывает кнопка **Выбрать…**. Ищите по названию или коду; отметьте название, чтобы
получить современную единицу, или код, чтобы получить прежнюю. Порядок столбцов справа меняется
перетаскиванием. Чтобы запомнить список, введите имя и нажмите **Сохранить**; кнопка **Наборы**
вернёт его на любой странице.

В столбце «Нужно» слово *орбита* отмечает то, чего нет у отдельной точки, а *трассирование* — то,
что требует пройти по силовой линии и считается намного дольше остального. Если значения нет, ячейка
пуста, а подсказка к ней объясняет почему.

## Для наблюдаемой точки

Всё, что есть у отдельной точки, есть и у [точки, которую видит имаджер](observed-place.md).
Выберите **Для наблюдаемой точки** над каталогом или поставьте `observed_` перед именем либо `OBS`
перед кодом. Ещё одна приставка задаёт наблюдаемой точке, основанию силовой линии или сопряжённой
точке собственную высоту.

```toml
parameters = ["observed_mlt_h", "OBS Z SUN", "at270km_observed_mlt_h", "at97p5km_foot_lat_deg"]
```"""


def parameter_page() -> str:
    headings = (
        say("Id", "Имя"),
        say("Name", "Название"),
        say("Unit", "Единица"),
        say("Vector-M", "«Вектор-М»"),
        say("Needs", "Нужно"),
        say("Definition", "Определение"),
    )
    parts = [say(_ENGLISH, _RUSSIAN)]
    for group, title in GROUPS.items():
        rows = (_row(each) for each in CATALOGUE.values() if each.group == group)
        parts += [f"## {shown(title)}", grid(headings, rows)]
    others = (say("`{}` for `{}`", "`{}` вместо `{}`").format(*each) for each in SYNONYMS.items())
    parts += [say("## Other names of the codes", "## Другие имена кодов"), ", ".join(others) + "."]
    return page(say("Parameters", "Параметры"), *parts)


def _unit_text(parameter: Parameter) -> str:
    ends = [number(each) for each in parameter.wraps or ()]
    span = say("{} to {}", "от {} до {}").format(*ends) if ends else ""
    return ", ".join(filter(None, (shown(parameter.unit), span)))


def _row(parameter: Parameter) -> tuple[str, ...]:
    code, unit = parameter.code and f"`{parameter.code}`", _unit_text(parameter)
    if code and (old := _unit_text(OLD_CODES[parameter.code])) != unit:
        code += f" ({old})"
    definition = escaped(shown(parameter.definition))
    if parameter.choices:
        choices = ", ".join(f"`{each}`" for each in parameter.choices)
        definition += say(" One of {}.", " Одно из значений: {}.").format(choices)
    needs = say("tracing", "трассирование") if parameter.trace else ""
    needs = say("orbit", "орбита") if parameter.needs_orbit else needs
    return f"`{parameter.id}`", shown(parameter.label), unit, code, needs, definition
