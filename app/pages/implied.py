"""Showing in a form the choices that a scenario file only implied."""

import contextlib
from collections.abc import Mapping

from PySide6.QtCore import QObject

from app.document import Document
from core.base.errors import InputError, KeyPath
from core.studies.implied import with_implied


class ImpliedChoices(QObject):
    """Writes them out whenever a file is opened."""

    def __init__(
        self,
        parent: QObject,
        document: Document,
        key: str | KeyPath,
        choices: Mapping[str, Mapping[str, str]],
    ) -> None:
        super().__init__(parent)
        self._document, self._choices = document, choices
        self._path = (key,) if isinstance(key, str) else key
        document.changed.connect(self._write_out)
        self._write_out(())

    def _write_out(self, path: tuple[str | int, ...]) -> None:
        if not path:
            with contextlib.suppress(InputError):  # the form will ask for the choice
                section = self._document.get(self._path)
                self._document.set(self._path, with_implied(section, self._choices))
