"""Returning an array from a function that usually returns one value.

Such a function is declared to return `any`, because one value must not go back as an array of one: Calc's MAX(0; array)
ignores an error in the array, and its text equals no other text. But Python cannot put into an `any` the exact type
that Calc wants of an array. A "volatile result" can carry it.

When Calc first takes a volatile result, it redraws that document, and so computes other cells while the calling cell is
still running; those that read it get Err:522. So a scratch document without a window takes the result first.
"""

from typing import Any

import uno  # type: ignore[import-not-found]
import unohelper  # type: ignore[import-not-found]
from com.sun.star.sheet import ResultEvent, XVolatileResult  # type: ignore[import-not-found]
from com.sun.star.util import XModifyListener  # type: ignore[import-not-found]

from .documents import has_sheets
from .formulas import PREFIX

Rows = tuple[tuple[float | str, ...], ...]


class _Result(unohelper.Base, XVolatileResult):  # type: ignore[misc]
    def __init__(self, rows: Rows) -> None:
        self._rows = rows

    def addResultListener(self, listener: Any) -> None:
        rows, self._rows = self._rows, ()  # Calc keeps this object, and its own copy, until the document is closed
        listener.modified(ResultEvent(self, uno.Any("[][]any", rows)))

    def removeResultListener(self, _: Any) -> None:
        """The result never changes, so no listener is kept."""


class Arrays(unohelper.Base, XModifyListener):  # type: ignore[misc]
    def __init__(self, services: Any) -> None:
        self.pending: _Result | None = None
        """What the scratch document's call must return."""
        self._services = services
        self._scratch: Any = None
        self._users: list[Any] = []

    def result(self, rows: Rows, document: Any) -> _Result:
        if self._scratch is None:
            self._scratch = self._services.createInstance("com.sun.star.sheet.SpreadsheetDocument")
            self._scratch.initNew()
            self._scratch.IsUndoEnabled = False
        if document not in self._users and has_sheets(document):
            document.addModifyListener(self)
            self._users.append(document)
        result = self.pending = _Result(rows)
        try:
            cell = self._scratch.Sheets[0].getCellByPosition(0, 0)
            cell.setFormula(f"={PREFIX}XLSTRUCT_VERSION()")
            cell.getValue()
        finally:
            self.pending = None
        return result

    def modified(self, _: Any) -> None:
        """Only the closing matters."""

    def disposing(self, event: Any) -> None:
        """A document is being closed. Its results are freed once the scratch document is closed too."""
        self._users = [document for document in self._users if document != event.Source]
        scratch, self._scratch = self._scratch, None
        if scratch is not None:
            scratch.close(True)
