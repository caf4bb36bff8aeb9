"""What a page shows, gathered from its widgets for a report."""

from collections.abc import Iterator, Mapping

from PySide6.QtWidgets import QWidget

from app.export.screen import Screen, Snapshot
from app.pages.common.results import TableTabs
from app.scene.base import View
from app.scene.map.flat import FlatMap
from app.scene.view import MapView
from app.state.language import shown
from app.widgets.plots.pictures import encoded, png_of
from app.widgets.plots.plot import Plot
from app.widgets.plots.tools import PlotTools
from core.results.result import Result

_SHARPNESS = 2


def screen_of(
    page: QWidget, result: Result, tabs: TableTabs, pictured: Mapping[str, QWidget], colour: str
) -> Screen:
    """A plot behind another tab counts too. `pictured` widgets go in as they look."""
    scene = next(iter(page.findChildren(MapView)), None)
    tables = {each.id for each in result.tables}
    plots = filter(None, (each.for_paper() for each in page.findChildren(Plot)))
    snapshots = [
        Snapshot(title, _without_tools(each))
        for title, each in pictured.items()
        if each.isVisibleTo(page)
    ]
    return Screen(
        {each.model.table.id: each.state() for each in tabs.views},
        tabs.focus.row,
        scene.state(result, page) if scene else None,
        tuple(each for each in plots if each.table or each.chart.table in tables),
        (*_views_in_front(page), *snapshots),
        colour,
    )


def _views_in_front(page: QWidget) -> Iterator[Snapshot]:
    """The globe, the sky and the imager's view have no form for paper."""
    for view in page.findChildren(View):
        if view.widget.isVisibleTo(page) and not isinstance(view, FlatMap):
            scene = view.parent()
            source = scene.save_menu if isinstance(scene, MapView) else view
            title = shown(next(iter(view.titles.values())))
            yield Snapshot(title, encoded(source.picture(_SHARPNESS)))


def _without_tools(widget: QWidget) -> bytes:
    tools = [each for each in widget.findChildren(PlotTools) if not each.isHidden()]
    for each in tools:
        each.hide()
    png = png_of([widget])
    for each in tools:
        each.show()
    return png
