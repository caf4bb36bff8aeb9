"""Write docs/parameters.md from the catalogue.

uv run python packaging/parameter_page.py           write it
uv run python packaging/parameter_page.py --check   fail if it is out of date
"""

import sys
from pathlib import Path

from core.parameters.catalogue import CATALOGUE, GROUPS, OLD_CODES, SYNONYMS
from core.parameters.entry import Parameter

PAGE = Path(__file__).parents[1] / "docs" / "parameters.md"
HEAD = """\
# Parameters

<!-- Written by packaging/parameter_page.py from core/parameters. Do not edit. -->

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
```
"""


def unit_text(parameter: Parameter) -> str:
    span = "{:g} to {:g}".format(*parameter.wraps) if parameter.wraps else ""
    return ", ".join(filter(None, (parameter.unit, span)))


def row(parameter: Parameter) -> str:
    code, definition = parameter.code and f"`{parameter.code}`", parameter.definition
    if code and (old := unit_text(OLD_CODES[parameter.code])) != unit_text(parameter):
        code += f" ({old})"
    if parameter.choices:
        definition += " One of " + ", ".join(f"`{each}`" for each in parameter.choices) + "."
    needs = "orbit" if parameter.needs_orbit else "tracing" if parameter.trace else ""
    cells = (f"`{parameter.id}`", parameter.label, unit_text(parameter), code, needs, definition)
    return f"| {' | '.join(cells)} |\n"


def page() -> str:
    text = HEAD
    for group, title in GROUPS.items():
        text += f"\n## {title}\n\n| Id | Name | Unit | Vector-M | Needs | Definition |\n"
        text += "|---" * 6 + "|\n"
        text += "".join(row(each) for each in CATALOGUE.values() if each.group == group)
    others = ", ".join(f"`{name}` for `{code}`" for name, code in SYNONYMS.items())
    return f"{text}\n## Other names of the codes\n\n{others}.\n"


if __name__ == "__main__":
    if sys.argv[1:] != ["--check"]:
        PAGE.write_text(page(), encoding="utf-8", newline="\n")
    elif PAGE.read_text(encoding="utf-8") != page():
        sys.exit("docs/parameters.md is out of date: run packaging/parameter_page.py")
