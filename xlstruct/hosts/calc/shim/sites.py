"""Telling a blank cell from a 0, where Calc passes 0 for both.

Calc does not say which cell is calling. So every call in the document's formulas that could have given these arguments
is looked at, and the answer is known only if they all agree. The calling cell must never be ruled out by mistake:
whatever is not understood counts as possible.
"""

import enum
import functools
import re
from collections.abc import Mapping, Sequence
from typing import Any

from .formulas import PREFIX, Reference, arguments, calls, is_arithmetic, reference


class Source(enum.Enum):
    """Where a 0 comes from."""

    BLANK = enum.auto()
    VALUE = enum.auto()
    EITHER = enum.auto()
    NEVER = enum.auto()
    """The argument is text, a range, or left out."""


Sheet = Sequence[Sequence[str]]
"""What was typed into each cell, from A1."""
Index = dict[tuple[int, ...], dict[tuple[str, ...], set[tuple[Source, ...]]]]
"""One function's calls, by the positions of the arguments whose values are known, and then by those values."""

_NUMBER = re.compile(r"-?[0-9]+(?:\.[0-9]+)?(?:E[+-][0-9]+)?")
_WORD = re.compile(r"(?!TRUE$|FALSE$)[A-Za-z][A-Za-z0-9_ -]*")
"""Text that is sure to arrive letter for letter."""
_ABSOLUTE = re.compile(r"\$.*\.\$[A-Z]+\$[0-9]+(?::\$[A-Z]+\$[0-9]+)?")
_NEVER_BLANK = {"ABS", "AND", "AVERAGE", "COUNT", "MAX", "MIN", "N", "NOT", "OR", "ROUND", "SUM", "SUMPRODUCT"}
_READ_ANY_CELL = {"INDIRECT", "OFFSET"}
_OMITTED, _ZERO = "?", "0"


class Sites:
    """A document's calls. `names` gives what each defined name stands for, by its sheet (or None) and its name."""

    def __init__(self, sheets: Mapping[str, Sheet], names: Mapping[tuple[str | None, str], str]) -> None:
        self._sheets = sheets
        self._names = {(scope, name.upper()): content for (scope, name), content in names.items()}
        self._formulas: set[tuple[str | None, str]] = {
            (name, text) for name, sheet in sheets.items() for row in sheet for text in row if "(" in text
        }
        """Each with its sheet; with None where its references cannot be followed."""
        self._formulas.update((None, content) for content in names.values())
        if any("MULTIPLE.OPERATIONS(" in text for _, text in self._formulas):
            self._formulas.clear()  # it computes with other values than the cells hold
        self._index = functools.cache(self._build_index)
        self._holds_blank = functools.cache(self._find_blank)

    def sources(self, function: str, given: Sequence[Any], positions: Sequence[int]) -> list[Source]:
        """Where the 0 at each of these positions of a call comes from."""
        keys = {position: _key(value) for position, value in enumerate(given) if value is not None}
        matches = [
            sources
            for known, sites in self._index(function).items()
            for sources in sites.get(tuple(keys.get(position, _OMITTED) for position in known), ())
            if len(sources) > max(keys) and all(sources[position] is not Source.NEVER for position in positions)
        ]
        found = ({sources[position] for sources in matches} for position in positions)
        return [options.pop() if len(options) == 1 else Source.EITHER for options in found]

    def _build_index(self, function: str) -> Index:
        index: Index = {}
        for sheet, formula in self._formulas:
            for call in calls(formula, function):
                given = [self._argument(tokens, None if "LET(" in formula else sheet) for tokens in call]
                known = {position: key for position, (key, _) in enumerate(given) if key}
                sites = index.setdefault(tuple(known), {}).setdefault(tuple(known.values()), set())
                sites.add(tuple(source for _, source in given))
        return index

    def _argument(self, tokens: list[str], sheet: str | None) -> tuple[str | None, Source]:
        """The key of the argument's value, if that is known without computing, and where a 0 would come from."""
        text = "".join(tokens)
        if not text:
            return _OMITTED, Source.NEVER
        if cells := self._cells(text, sheet):
            if cells.is_range:
                return None, Source.NEVER
            return _constant(self._typed(cells, cells.rows[0], cells.columns[0]))
        if _NUMBER.fullmatch(text):
            return _constant(text)
        if len(tokens) == 1 and text[0] in '"{':
            return text[1:-1] if text[0] == '"' and _WORD.fullmatch(text[1:-1]) else None, Source.NEVER
        return None, Source.EITHER if self._may_be_blank(tokens, sheet) else Source.VALUE

    def _may_be_blank(self, tokens: list[str], sheet: str | None) -> bool:
        """Functions such as IF and VLOOKUP hand a blank cell on as it is."""
        if not tokens or is_arithmetic(tokens):
            return False
        first = tokens[0].upper()
        if tokens[1:2] == ["("] and (first in _NEVER_BLANK or first.startswith(PREFIX)):
            return False
        if first == "IF":
            _, *branches = given = arguments(tokens[1:])
            if sum(map(len, given)) + len(given) + 2 == len(tokens):  # nothing follows its bracket
                return any(self._may_be_blank(branch, sheet) for branch in branches)
        return any(
            token.upper() in _READ_ANY_CELL if following == "(" else self._holds_blank(token, sheet)
            for token, following in zip(tokens, [*tokens[1:], ""], strict=True)
        )

    def _find_blank(self, token: str, sheet: str | None) -> bool:
        if token[0] in '"{();+-*/^&=<>%' or _NUMBER.fullmatch(token):
            return False
        cells = self._cells(token, sheet)
        return not cells or not all(self._typed(cells, row, column) for row in cells.rows for column in cells.columns)

    def _cells(self, text: str, sheet: str | None) -> Reference | None:
        """The cells that a reference or a name means on `sheet`, if that is certain."""
        content = self._names.get((sheet, text.upper()), self._names.get((None, text.upper())))
        if sheet is None or (content is not None and not _ABSOLUTE.fullmatch(content)):
            return None
        cells = reference(content or text)
        if not cells or (cells.sheet or sheet) not in self._sheets:
            return None
        return cells._replace(sheet=cells.sheet or sheet)

    def _typed(self, cells: Reference, row: int, column: int) -> str:
        sheet = self._sheets[cells.sheet or ""]
        return sheet[row][column] if row < len(sheet) and column < len(sheet[row]) else ""


def _constant(typed: str) -> tuple[str | None, Source]:
    """What a cell gives. Calc puts an apostrophe before text that looks like a number."""
    if not typed:
        return _ZERO, Source.BLANK
    if _NUMBER.fullmatch(typed):
        return _key(float(typed)), Source.VALUE
    if _WORD.fullmatch(typed):
        return typed, Source.NEVER
    return None, Source.NEVER if typed.startswith("'") else Source.VALUE


def _key(value: Any) -> str:
    """What a value as it arrives has in common with the constant that gave it. A blank and 0 are one."""
    while isinstance(value, list) and len(value) == 1:
        value = value[0]
    if not value:
        return _ZERO
    return f"{value:.9g}" if isinstance(value, float) else value if isinstance(value, str) else ""
