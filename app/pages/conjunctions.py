"""The page of the conjunctions study."""

from app.pages.common.tracked_events import TrackedEventsPage
from app.state.session import Session
from core.base.errors import KeyPath
from core.base.text import msg
from core.results.result import Result


class Page(TrackedEventsPage):
    choices = (("hemisphere",),)
    opens_form = False

    def __init__(self, session: Session, study_id: str) -> None:
        super().__init__(session, study_id)
        self.document.changed.connect(self._sort_names)
        self._sort_names(())

    def curve_label(self, result: Result) -> str:
        return msg("Distance, km")

    def _sort_names(self, path: KeyPath) -> None:
        """A file may name stations among the satellites. Here they have a chip of their own."""
        document, own = self.document, self.study_id
        names = document.items((own, "satellites"))
        standing = set(document.names("stations")) - set(document.names("satellites"))
        if not path and (moved := [each for each in names if str(each) in standing]):
            with document.unprompted():
                stations = document.items((own, "stations"))
                document.set((own, "stations"), stations + [e for e in moved if e not in stations])
                document.set((own, "satellites"), [e for e in names if e not in moved] or None)
